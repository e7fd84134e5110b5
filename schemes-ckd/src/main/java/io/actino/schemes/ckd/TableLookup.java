package io.actino.schemes.ckd;
import static io.actino.schemes.ckd.AbsorptionTable.GROUP;
import io.actino.kernels.Kernels;

import io.actino.api.Constants;
import io.actino.api.GPointRows;
import io.actino.api.Layers;
import io.actino.kernels.KernelMath;
import io.actino.kernels.Lane;
import java.util.Arrays;

/**
 * Looks layers up in a definition's absorption table. The optical depth is u Σ mσ, where u is a layer's moles of air, m
 * an absorber's share of them, and σ its molar absorption. An absorber that is tabulated against its amount gives two
 * terms of that sum, for the nodes on either side. This keeps scratch arrays, so it is for one thread.
 */
class TableLookup {
    final AbsorptionTable table;
    final Grid grid;

    /** The sums of a few layers, in one group of g-points. Going through several in turn lets each store finish. */
    final double[][] sums = new double[24][GROUP];

    final Grid.Places places;

    /** Each term's m, as {@code [term][layer]}. */
    final double[][] shares;

    /** Each term's row of the table, as {@code [term][layer]}. */
    final int[][] rows;

    private final double[] logarithms;

    TableLookup(Definition definition, int capacity) {
        table = definition.table();
        grid = definition.grid();
        int terms = table.absorbers.stream()
                .mapToInt(absorber -> absorber.logAmounts().isPresent() ? 2 : 1)
                .sum();
        shares = new double[terms][capacity];
        rows = new int[terms][capacity];
        places = new Grid.Places(capacity);
        logarithms = new double[capacity];
    }

    int capacity() {
        return logarithms.length;
    }

    /** Gives each layer's absorption optical depth. */
    void absorption(Layers layers, GPointRows depth) {
        takeLogarithms(layers.size(), layers.pressure(), logarithms);
        grid.locate(layers, logarithms, places);
        findTerms(layers);
        for (int first = 0; first < depth.gPoints(); first += GROUP) {
            for (int from = 0; from < layers.size(); from += sums.length) {
                int to = Math.min(from + sums.length, layers.size());
                for (int term = 0; term < shares.length; term++) {
                    addTerm(table.group(first), shares[term], rows[term], from, to);
                }
                takeSums(layers.mass(), first, from, to, depth);
            }
        }
    }

    private void findTerms(Layers layers) {
        int term = 0;
        int row = 0;
        for (Absorber absorber : table.absorbers) {
            absorber.shares(layers, shares[term]);
            Axis logAmounts = absorber.logAmounts().orElse(null);
            if (logAmounts == null) {
                Arrays.fill(rows[term++], row++);
            } else {
                divide(layers.size(), logAmounts, term, row);
                term += 2;
                row += logAmounts.size();
            }
        }
    }

    /** Divides a term's share with the next term, between the two nodes around the absorber's amount. */
    private void divide(int size, Axis logAmounts, int term, int firstRow) {
        double[] poorer = shares[term];
        double[] richer = shares[term + 1];
        takeLogarithms(size, poorer, logarithms);
        for (int layer = 0; layer < size; layer++) {
            double position = logAmounts.position(logarithms[layer]);
            int below = (int) position;
            rows[term][layer] = firstRow + below;
            rows[term + 1][layer] = firstRow + below + 1;
            richer[layer] = poorer[layer] * (position - below);
            poorer[layer] -= richer[layer];
        }
    }

    void takeLogarithms(int size, double[] values, double[] result) {
        for (@Lane int i = 0; i < size; i++) {
            result[i] = KernelMath.log(Math.abs(values[i]));
        }
    }

    /** Interpolates one term linearly in pressure and temperature, and adds it to the sums of some layers. */
    void addTerm(double[][][] sigma, double[] share, int[] row, int from, int to) {
        int warmer = grid.pressures();
        for (int layer = from; layer < to; layer++) {
            double[][] nodes = sigma[row[layer]];
            int node = places.node[layer];
            double[] coldThin = nodes[node];
            double[] coldDense = nodes[node + 1];
            double[] warmThin = nodes[node + warmer];
            double[] warmDense = nodes[node + warmer + 1];
            double a = share[layer] * places.coldThin[layer];
            double b = share[layer] * places.coldDense[layer];
            double c = share[layer] * places.warmThin[layer];
            double d = share[layer] * places.warmDense[layer];
            double[] sum = sums[layer - from];
            for (@Lane int g = 0; g < GROUP; g++) {
                sum[g] += (a * coldThin[g] + b * coldDense[g]) + (c * warmThin[g] + d * warmDense[g]);
            }
        }
    }

    /** Turns the sums into optical depths, and clears them. Single terms may be negative, but not their sum. */
    void takeSums(double[] air, int first, int from, int to, GPointRows depth) {
        int size = Math.min(GROUP, depth.stride() - first);
        for (int layer = from; layer < to; layer++) {
            double[] sum = sums[layer - from];
            double halfMoles = air[layer] * (0.5 / Constants.DRY_AIR_MOLAR_MASS);
            int start = depth.start(layer) + first;
            for (@Lane int g = 0; g < size; g++) {
                depth.values()[start + g] = halfMoles * (sum[g] + Math.abs(sum[g]));
            }
            Arrays.fill(sum, 0);
        }
    }
}
