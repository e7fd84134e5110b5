package io.actino.schemes.ckd;

import io.actino.api.Constants;
import io.actino.api.GPointRows;
import io.actino.api.Layers;
import io.actino.kernels.KernelMath;
import io.actino.kernels.Lane;

/** Looks layers up in a definition's absorption tables. It keeps scratch arrays, so it is for one thread. */
class TableLookup {
    /** The interpolated coefficients σ of one layer. A table with an axis of amounts gives one row for each of two nodes. */
    final GPointRows terms;

    /** The factor m on each of those rows, in moles per mole of air, as {@code [term][layer]}. */
    final double[][] shares;

    private final Definition definition;
    private final Grid.Places places;

    /** The first node of the amount below each layer's, as {@code [table][layer]}. */
    private final int[][] amountNodes;

    private final double[] logarithms;

    TableLookup(Definition definition, int capacity) {
        this.definition = definition;
        int count = definition.tables().stream()
                .mapToInt(table -> hasAmounts(table) ? 2 : table.absorbers().size())
                .sum();
        terms = new GPointRows(count, definition.gPoints().size());
        shares = new double[count][capacity];
        places = new Grid.Places(capacity);
        amountNodes = new int[definition.tables().size()][capacity];
        logarithms = new double[capacity];
    }

    private static boolean hasAmounts(AbsorptionTable table) {
        return table.absorbers().get(0).logAmounts().isPresent();
    }

    int capacity() {
        return logarithms.length;
    }

    /** Gives each layer's absorption optical depth, u Σ mσ, where u is its moles of air. */
    void absorption(Layers layers, GPointRows depth) {
        takeLogarithms(layers.size(), layers.pressure(), logarithms);
        definition.grid().locate(layers, logarithms, places);
        findShares(layers);
        double[] air = layers.mass();
        int nodesOfAmount = definition.grid().pressures() * definition.grid().temperatures();
        for (int layer = 0; layer < layers.size(); layer++) {
            int term = 0;
            for (int i = 0; i < amountNodes.length; i++) {
                AbsorptionTable table = definition.tables().get(i);
                int node = places.node[layer] + amountNodes[i][layer];
                term += interpolate(table, node, places, definition.grid().pressures(), layer, term);
                if (hasAmounts(table)) {
                    term += interpolate(
                            table,
                            node + nodesOfAmount,
                            places,
                            definition.grid().pressures(),
                            layer,
                            term);
                }
            }
            sum(layer, air[layer] / Constants.DRY_AIR_MOLAR_MASS, depth.values(), depth.start(layer));
        }
    }

    private void findShares(Layers layers) {
        int term = 0;
        for (int i = 0; i < amountNodes.length; i++) {
            for (Absorber absorber : definition.tables().get(i).absorbers()) {
                absorber.shares(layers, shares[term++]);
                if (absorber.logAmounts().isPresent()) {
                    divide(layers.size(), absorber.logAmounts().get(), amountNodes[i], shares[term - 1], shares[term]);
                    term++;
                }
            }
        }
    }

    /** Divides an absorber's share between the two nodes around its amount. */
    private void divide(int size, Axis logAmounts, int[] nodes, double[] poorer, double[] richer) {
        takeLogarithms(size, poorer, logarithms);
        for (int layer = 0; layer < size; layer++) {
            double position = logAmounts.position(logarithms[layer]);
            int below = (int) position;
            nodes[layer] =
                    below * definition.grid().pressures() * definition.grid().temperatures();
            richer[layer] = poorer[layer] * (position - below);
            poorer[layer] -= richer[layer];
        }
    }

    void takeLogarithms(int size, double[] values, double[] result) {
        for (@Lane int i = 0; i < size; i++) {
            result[i] = KernelMath.log(Math.abs(values[i]));
        }
    }

    /** Interpolates a table in pressure and temperature into the terms from a given one on, and returns their number. */
    int interpolate(AbsorptionTable table, int node, Grid.Places at, int pressures, int layer, int term) {
        double[] coldThin = table.at(node);
        double[] coldDense = table.at(node + 1);
        double[] warmThin = table.at(node + pressures);
        double[] warmDense = table.at(node + pressures + 1);
        double a = at.coldThin[layer];
        double b = at.coldDense[layer];
        double c = at.warmThin[layer];
        double d = at.warmDense[layer];
        double[] result = terms.values();
        int shift = term * terms.stride();
        for (@Lane int i = terms.start(0); i < coldThin.length; i++) {
            result[shift + i] = (a * coldThin[i] + b * coldDense[i]) + (c * warmThin[i] + d * warmDense[i]);
        }
        return table.absorbers().size();
    }

    /** Single absorbers may be negative, but not their sum. */
    void sum(int layer, double moles, double[] depth, int start) {
        double[] sigma = terms.values();
        for (@Lane int g = 0; g < terms.stride(); g++) {
            double sum = 0;
            for (int term = 0; term < shares.length; term++) {
                sum += shares[term][layer] * sigma[terms.start(term) + g];
            }
            depth[start + g] = sum > 0 ? moles * sum : 0;
        }
    }
}
