package io.actino.schemes.ckd;

import static io.actino.schemes.ckd.AbsorptionTable.GROUP;
import static io.actino.schemes.ckd.AbsorptionTable.STACK;

import io.actino.api.Layers;
import org.jspecify.annotations.Nullable;

/**
 * Looks layers up in one absorption table. It keeps scratch arrays, so it is for one thread.
 *
 * <p>Each step goes through a few layers before the next begins, because a processor stalls when it reads a row that it
 * has only just written with another alignment.
 */
final class TableLookup {
    /** The most layers in one call. */
    static final int LAYERS = 8;

    private final AbsorptionTable table;
    private final @Nullable Axis logAmounts;
    private final Grid.Places places;
    private final int pressures;
    private final int nodes;
    private final double[][] interpolated = new double[LAYERS][STACK * GROUP];

    /** Moles per mole of air, as {@code [absorber][layer]}; zero for the places that the table leaves empty. */
    private final double[][] share;

    private final double[] alongAmount;

    /** The number of absorbers up to the last that is present. */
    private int present;

    TableLookup(AbsorptionTable table, Grid grid, Grid.Places places) {
        this.table = table;
        this.places = places;
        logAmounts = table.absorbers().get(0).logAmounts().orElse(null);
        pressures = grid.pressures();
        nodes = pressures * grid.temperatures();
        share = new double[STACK][places.node.length];
        alongAmount = new double[places.node.length];
    }

    /** Moves to a row of layers. */
    void select(Layers layers) {
        int size = layers.size();
        present = table.absorbers().size();
        for (int absorber = 0; absorber < present; absorber++) {
            table.absorbers().get(absorber).shares(layers, share[absorber]);
        }
        while (present > 0 && isZero(size, share[present - 1])) {
            present--;
        }
        if (logAmounts != null) {
            for (int i = 0; i < size; i++) {
                alongAmount[i] = logAmounts.position(Math.log(share[0][i]));
            }
        }
    }

    private static boolean isZero(int size, double[] row) {
        for (int i = 0; i < size; i++) {
            if (row[i] != 0) {
                return false;
            }
        }
        return true;
    }

    /** Adds the absorption per mole of air, m² mol⁻¹, of some layers in one group of g-points to a row for each. */
    void add(int from, int count, int group, double[][] sums) {
        double[][] rows = table.rows(group);
        if (present > 1) {
            for (int i = 0; i < count; i++) {
                interpolate(rows, from + i, interpolated[i], present * GROUP);
            }
            for (int i = 0; i < count; i++) {
                addShares(from + i, interpolated[i], sums[i]);
            }
        } else if (present == 1) {
            for (int i = 0; i < count; i++) {
                int layer = from + i;
                int below = (int) alongAmount[layer];
                double richer = share[0][layer] * (alongAmount[layer] - below);
                addInterpolated(rows, layer, below * nodes, share[0][layer] - richer, sums[i]);
                if (richer != 0) {
                    addInterpolated(rows, layer, (below + 1) * nodes, richer, sums[i]);
                }
            }
        }
    }

    private void interpolate(double[][] rows, int layer, double[] result, int size) {
        int node = places.node[layer];
        double[] coldThin = rows[node];
        double[] coldDense = rows[node + 1];
        double[] warmThin = rows[node + pressures];
        double[] warmDense = rows[node + pressures + 1];
        double a = places.coldThin[layer];
        double b = places.coldDense[layer];
        double c = places.warmThin[layer];
        double d = places.warmDense[layer];
        for (int i = 0; i < size; i++) {
            result[i] = (a * coldThin[i] + b * coldDense[i]) + (c * warmThin[i] + d * warmDense[i]);
        }
    }

    private void addInterpolated(double[][] rows, int layer, int offset, double weight, double[] sum) {
        int node = places.node[layer] + offset;
        double[] coldThin = rows[node];
        double[] coldDense = rows[node + 1];
        double[] warmThin = rows[node + pressures];
        double[] warmDense = rows[node + pressures + 1];
        double a = weight * places.coldThin[layer];
        double b = weight * places.coldDense[layer];
        double c = weight * places.warmThin[layer];
        double d = weight * places.warmDense[layer];
        for (int g = 0; g < sum.length; g++) {
            sum[g] += (a * coldThin[g] + b * coldDense[g]) + (c * warmThin[g] + d * warmDense[g]);
        }
    }

    /** Written out, because the compiler vectorises a loop only if its offsets are constants. */
    private void addShares(int layer, double[] k, double[] sum) {
        double a = share[0][layer];
        double b = share[1][layer];
        double c = share[2][layer];
        double d = share[3][layer];
        for (int g = 0; g < sum.length; g++) {
            sum[g] += (a * k[g] + b * k[g + GROUP]) + (c * k[g + 2 * GROUP] + d * k[g + 3 * GROUP]);
        }
    }
}
