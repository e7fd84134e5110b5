package io.actino.schemes.ckd;

import io.actino.api.GPointRows;
import java.util.Arrays;
import java.util.List;

/** The molar absorption of all a definition's absorbers, m² mol⁻¹. It is immutable. */
final class AbsorptionTable {
    /** The g-points in a group. Rows of a fixed length spare the kernels most checks of bounds. */
    static final int GROUP = 32;

    final List<Absorber> absorbers;
    private final int nodes;
    private final GPointRows[] groups;

    AbsorptionTable(TableFile file, List<Absorber> absorbers, Grid grid, int gPoints) {
        this.absorbers = absorbers;
        nodes = grid.pressures() * grid.temperatures();
        double[] values = absorbers.stream()
                .flatMapToDouble(absorber -> Arrays.stream(absorber.readCoefficients(file, grid, gPoints)))
                .toArray();
        groups = new GPointRows[(gPoints + GROUP - 1) / GROUP];
        for (int first = 0; first < gPoints; first += GROUP) {
            GPointRows group = new GPointRows(values.length / gPoints, GROUP);
            for (int row = 0; row < group.rows(); row++) {
                System.arraycopy(
                        values,
                        row * gPoints + first,
                        group.values(),
                        group.start(row),
                        Math.min(GROUP, gPoints - first));
            }
            groups[first / GROUP] = group;
        }
    }

    /**
     * Returns the group that begins at a g-point. An absorber has one slab in it, or one for each of its amounts. Within
     * a slab the g-points vary fastest, then pressure, then temperature.
     */
    double[] group(int first) {
        return groups[first / GROUP].values();
    }

    /** Returns the index at which a slab starts. */
    int start(int slab) {
        return groups[0].start(slab * nodes);
    }
}
