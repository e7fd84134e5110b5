package io.actino.schemes.ckd;
import java.util.stream.Stream;
import java.util.ArrayList;
import io.actino.kernels.Kernels;

import io.actino.api.GPointRows;
import java.util.List;

/** The molar absorption of all a definition's absorbers, m² mol⁻¹. It is immutable. */
final class AbsorptionTable {
    /** The g-points in a group. A loop of this fixed length over separate arrays is the fastest, plain or in vectors. */
    static final int GROUP = 32;

    final List<Absorber> absorbers;
    private final double[][][][] groups;

    AbsorptionTable(TableFile file, List<Absorber> absorbers, Grid grid, int gPoints) {
        this.absorbers = absorbers;
        int nodes = grid.pressures() * grid.temperatures();
        List<double[]> rows = absorbers.stream()
                .flatMap(absorber -> Stream.of(TableFile.rows(absorber.readCoefficients(file, grid, gPoints), nodes * gPoints)))
                .toList();
        groups = new double[(gPoints + GROUP - 1) / GROUP][rows.size()][nodes][GROUP];
        for (int first = 0; first < gPoints; first += GROUP) {
            for (int row = 0; row < rows.size(); row++) {
                for (int node = 0; node < nodes; node++) {
                    System.arraycopy(rows.get(row), node * gPoints + first, group(first)[row][node], 0, Math.min(GROUP, gPoints - first));
                }
            }
        }
    }

    /**
     * Returns the group that begins at a g-point, as {@code [row][node][g-point]}. An absorber has one row, or one for
     * each of its amounts. Among the nodes pressure varies faster than temperature.
     */
    double[][][] group(int first) {
        return groups[first / GROUP];
    }
}
