package io.actino.schemes.ckd;

import static io.actino.schemes.ckd.AbsorptionTable.GROUP;

import io.actino.api.Constants;
import io.actino.api.GPointRows;
import io.actino.api.Layers;
import io.actino.kernels.KernelMath;
import io.actino.kernels.Kernels;
import io.actino.kernels.Lane;
import java.util.Arrays;

/**
 * Looks layers up in a definition's absorption table. The optical depth is u Σ mσ, where u is a layer's moles of air, m
 * an absorber's share of them, and σ its molar absorption. An absorber that is tabulated against its amount gives two
 * terms of that sum, for the nodes on either side. This keeps scratch arrays, so it is for one thread.
 */
class TableLookup {
    private static final boolean PLAIN = Kernels.form().equals("plain");

    final AbsorptionTable table;
    final Grid grid;

    final Grid.Places places;

    /** Each term's m, as {@code [term][layer]}. */
    final double[][] shares;

    /** Where each term's slab starts in the table, as {@code [term][layer]}. */
    final int[][] slabs;

    private final double[] logarithms;
    private final double[] sums = new double[GROUP];

    /** The rows of the colder and the warmer node below a layer, and each of four nodes' weight times the term's m. */
    private record Corners(int cold, int warm, double coldThin, double coldDense, double warmThin, double warmDense) {
        double interpolate(double a, double b, double c, double d) {
            return (coldThin * a + coldDense * b) + (warmThin * c + warmDense * d);
        }

        double interpolate(double[][] rows, int g) {
            return interpolate(rows[cold][g], rows[cold + 1][g], rows[warm][g], rows[warm + 1][g]);
        }

        double interpolate(double[] flat, int g) {
            int a = cold * GROUP;
            int c = warm * GROUP;
            return interpolate(flat[a + g], flat[a + g + GROUP], flat[c + g], flat[c + g + GROUP]);
        }
    }

    TableLookup(Definition definition, int capacity) {
        table = definition.table();
        grid = definition.grid();
        int terms = table.absorbers.stream()
                .mapToInt(absorber -> absorber.logAmounts().isPresent() ? 2 : 1)
                .sum();
        shares = new double[terms][capacity];
        slabs = new int[terms][capacity];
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
        double[] air = layers.mass();
        for (int first = 0; first < depth.gPoints(); first += GROUP) {
            int size = Math.min(GROUP, depth.stride() - first);
            for (int layer = 0; layer < layers.size(); layer++) {
                if (PLAIN) {
                    sumTermByTerm(table.rows(first), layer, sums);
                } else {
                    sumAcrossTerms(table.flat(first), layer, sums);
                }
                toDepth(
                        size,
                        air[layer] / Constants.DRY_AIR_MOLAR_MASS,
                        sums,
                        depth.values(),
                        depth.start(layer) + first);
            }
        }
    }

    private void findTerms(Layers layers) {
        int term = 0;
        int slab = 0;
        for (Absorber absorber : table.absorbers) {
            absorber.shares(layers, shares[term]);
            Axis logAmounts = absorber.logAmounts().orElse(null);
            if (logAmounts == null) {
                Arrays.fill(slabs[term++], table.start(slab++));
            } else {
                divide(layers.size(), logAmounts, term, slab);
                term += 2;
                slab += logAmounts.size();
            }
        }
    }

    /** Divides a term's share with the next term, between the two nodes around the absorber's amount. */
    private void divide(int size, Axis logAmounts, int term, int firstSlab) {
        double[] poorer = shares[term];
        double[] richer = shares[term + 1];
        takeLogarithms(size, poorer, logarithms);
        for (int layer = 0; layer < size; layer++) {
            double position = logAmounts.position(logarithms[layer]);
            int below = (int) position;
            slabs[term][layer] = table.start(firstSlab + below);
            slabs[term + 1][layer] = table.start(firstSlab + below + 1);
            richer[layer] = poorer[layer] * (position - below);
            poorer[layer] -= richer[layer];
        }
    }

    void takeLogarithms(int size, double[] values, double[] result) {
        for (@Lane int i = 0; i < size; i++) {
            result[i] = KernelMath.log(Math.abs(values[i]));
        }
    }

    /** Returns the corners around a layer, for one of its terms. */
    private Corners corners(int term, int layer) {
        int cold = slabs[term][layer] + places.node[layer];
        double share = shares[term][layer];
        return new Corners(
                cold,
                cold + grid.pressures(),
                share * places.coldThin[layer],
                share * places.coldDense[layer],
                share * places.warmThin[layer],
                share * places.warmDense[layer]);
    }

    /** Sums a layer's terms in registers, a quarter of the group in each, which is fastest with vectors. */
    void sumAcrossTerms(double[] sigma, int layer, double[] sum) {
        for (@Lane int g = 0; g < GROUP / 4; g++) {
            double first = 0;
            double second = 0;
            double third = 0;
            double fourth = 0;
            for (int term = 0; term < shares.length; term++) {
                Corners corners = corners(term, layer);
                first += corners.interpolate(sigma, g);
                second += corners.interpolate(sigma, g + GROUP / 4);
                third += corners.interpolate(sigma, g + GROUP / 2);
                fourth += corners.interpolate(sigma, g + 3 * GROUP / 4);
            }
            sum[g] = first;
            sum[g + GROUP / 4] = second;
            sum[g + GROUP / 2] = third;
            sum[g + 3 * GROUP / 4] = fourth;
        }
    }

    /** Gives the same bits one term at a time and from separate rows, which is fastest in plain loops. */
    void sumTermByTerm(double[][] sigma, int layer, double[] sum) {
        Arrays.fill(sum, 0);
        for (int term = 0; term < shares.length; term++) {
            for (@Lane int g = 0; g < GROUP; g++) {
                sum[g] += corners(term, layer).interpolate(sigma, g);
            }
        }
    }

    /** Single terms may be negative, but not their sum. */
    void toDepth(int size, double moles, double[] sum, double[] depth, int start) {
        for (@Lane int g = 0; g < size; g++) {
            depth[start + g] = moles * KernelMath.positivePart(sum[g]);
        }
    }
}
