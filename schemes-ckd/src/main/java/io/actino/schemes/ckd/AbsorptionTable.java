package io.actino.schemes.ckd;

import java.util.Arrays;
import java.util.List;

/** The molar absorption of all a definition's absorbers, m² mol⁻¹. It is immutable. */
final class AbsorptionTable {
    /** The g-points in a group. Rows of a fixed length spare the kernels most checks of bounds. */
    static final int GROUP = 32;

    final List<Absorber> absorbers;
    private final int nodes;
    private final double[][] flat;
    private final double[][][] rows;

    AbsorptionTable(TableFile file, List<Absorber> absorbers, Grid grid, int gPoints) {
        this.absorbers = absorbers;
        nodes = grid.pressures() * grid.temperatures();
        double[] values = absorbers.stream()
                .flatMapToDouble(absorber -> Arrays.stream(absorber.readCoefficients(file, grid, gPoints)))
                .toArray();
        int count = values.length / gPoints;
        flat = new double[(gPoints + GROUP - 1) / GROUP][count * GROUP];
        for (int first = 0; first < gPoints; first += GROUP) {
            for (int row = 0; row < count; row++) {
                System.arraycopy(
                        values, row * gPoints + first, flat(first), row * GROUP, Math.min(GROUP, gPoints - first));
            }
        }
        rows = Arrays.stream(flat).map(group -> TableFile.rows(group, GROUP)).toArray(double[][][]::new);
    }

    /**
     * Returns the group that begins at a g-point, as {@code [row][g-point]}. An absorber has one slab of rows, or one
     * for each of its amounts. Within a slab pressure varies faster than temperature.
     */
    double[][] rows(int first) {
        return rows[first / GROUP];
    }

    /** Returns the same rows end to end. */
    double[] flat(int first) {
        return flat[first / GROUP];
    }

    /** Returns the row at which a slab starts. */
    int start(int slab) {
        return slab * nodes;
    }
}
