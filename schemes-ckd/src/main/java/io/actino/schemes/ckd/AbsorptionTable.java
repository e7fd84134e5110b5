package io.actino.schemes.ckd;

import io.actino.api.GPointRows;
import java.util.ArrayList;
import java.util.List;

/**
 * The molar absorption of some absorbers, m² mol⁻¹. It is immutable. Those that absorb in proportion to their amount
 * share one table, so that one loop interpolates them all. Any other has a table to itself.
 */
final class AbsorptionTable {
    private final List<Absorber> absorbers;

    /** For each node, a row of g-points for each absorber. */
    private final GPointRows[] nodes;

    private AbsorptionTable(TableFile file, List<Absorber> absorbers, Grid grid, int gPoints) {
        this.absorbers = absorbers;
        List<double[]> tables = absorbers.stream()
                .map(absorber -> absorber.readCoefficients(file, grid, gPoints))
                .toList();
        nodes = new GPointRows[tables.get(0).length / gPoints];
        for (int node = 0; node < nodes.length; node++) {
            nodes[node] = new GPointRows(tables.size(), gPoints);
            for (int absorber = 0; absorber < tables.size(); absorber++) {
                System.arraycopy(tables.get(absorber), node * gPoints, at(node), nodes[node].start(absorber), gPoints);
            }
        }
    }

    /** Reads the coefficients of all a file's absorbers. */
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
        if (!proportional.isEmpty()) {
            tables.add(new AbsorptionTable(file, List.copyOf(proportional), grid, gPoints));
        }
        return List.copyOf(tables);
    }

    List<Absorber> absorbers() {
        return absorbers;
    }

    /** Returns the values of a node's {@link GPointRows}. Pressure varies fastest, then temperature, then any amount. */
    double[] at(int node) {
        return nodes[node].values();
    }
}
