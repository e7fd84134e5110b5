package io.actino.schemes.ckd;

import java.util.ArrayList;
import java.util.List;

/**
 * The molar absorption of some absorbers. Immutable.
 *
 * <p>Rows of g-points alone are too short to vectorise well. So each row holds a group of 32 g-points for up to four
 * absorbers, end to end, and one loop interpolates them all. An absorber whose coefficient depends on its amount has a
 * table to itself.
 */
final class AbsorptionTable {
    /** The g-points in a group. */
    static final int GROUP = 32;

    /** The most absorbers in one table. */
    static final int STACK = 4;

    private final List<Absorber> absorbers;

    /** m² mol⁻¹ as {@code [group][node][absorber * GROUP + g-point]}. */
    private final double[][][] rows;

    private AbsorptionTable(TableFile file, List<Absorber> absorbers, Grid grid, int gPoints) {
        this.absorbers = absorbers;
        List<double[]> tables = absorbers.stream()
                .map(absorber -> absorber.readCoefficients(file, grid, gPoints))
                .toList();
        int nodes = tables.get(0).length / gPoints;
        rows = new double[(gPoints + GROUP - 1) / GROUP][nodes][absorbers.size() * GROUP];
        for (int absorber = 0; absorber < tables.size(); absorber++) {
            for (int first = 0; first < gPoints; first += GROUP) {
                for (int node = 0; node < nodes; node++) {
                    System.arraycopy(
                            tables.get(absorber),
                            node * gPoints + first,
                            rows[first / GROUP][node],
                            absorber * GROUP,
                            Math.min(GROUP, gPoints - first));
                }
            }
        }
    }

    /** Reads the coefficients of all a file's absorbers into as few tables as will hold them. */
    static List<AbsorptionTable> readAll(TableFile file, List<Absorber> absorbers, Grid grid, int gPoints) {
        List<AbsorptionTable> tables = new ArrayList<>();
        List<Absorber> proportional = new ArrayList<>();
        for (Absorber absorber : absorbers) {
            if (absorber.logAmounts().isPresent()) {
                tables.add(new AbsorptionTable(file, List.of(absorber), grid, gPoints));
            } else {
                proportional.add(absorber);
            }
        }
        for (int from = 0; from < proportional.size(); from += STACK) {
            List<Absorber> stack = proportional.subList(from, Math.min(from + STACK, proportional.size()));
            tables.add(new AbsorptionTable(file, List.copyOf(stack), grid, gPoints));
        }
        return List.copyOf(tables);
    }

    List<Absorber> absorbers() {
        return absorbers;
    }

    /** Returns a group's rows, by node: pressure varies fastest, then temperature, then any amount. */
    double[][] rows(int group) {
        return rows[group];
    }
}
