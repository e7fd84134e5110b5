package io.actino.schemes.m91;

import java.util.Arrays;

/**
 * The factors of the paths to the near and the far edges of a row of layers. It shows any one band as three pairs of
 * rows: two factors that depend on the source, and the product of all those that do not.
 */
final class Edges {
    /** {@code [factor][layer]}. */
    double[][] near;

    /** {@code [factor][layer]}. */
    double[][] far;

    // The selected band.
    double[] firstNear;
    double[] firstFar;
    double[] secondNear;
    double[] secondFar;
    double[] restNear;
    double[] restFar;

    private final BandFactors factors;
    private final double[] ones;
    private final double[] mergedMeans;
    private final double[] mergedNear;
    private final double[] mergedFar;

    Edges(BandFactors factors, int layers) {
        this.factors = factors;
        near = Rows.of(factors.count(), layers);
        far = Rows.of(factors.count(), layers);
        ones = Rows.filled(layers, 1);
        mergedMeans = Rows.of(layers);
        mergedNear = Rows.of(layers);
        mergedFar = Rows.of(layers);
        firstNear = firstFar = secondNear = secondFar = restNear = restFar = ones;
    }

    /** Steps one layer outward. The far edges are then to be filled in. */
    void makeFarEdgesNear() {
        double[][] spare = near;
        near = far;
        far = spare;
    }

    void select(int band, int size) {
        int[] bySource = factors.bySource(band);
        firstNear = bySource.length > 0 ? near[bySource[0]] : ones;
        firstFar = bySource.length > 0 ? far[bySource[0]] : ones;
        if (bySource.length > 2) {
            secondNear = secondFar = productOfMeans(bySource, size);
        } else {
            secondNear = bySource.length > 1 ? near[bySource[1]] : ones;
            secondFar = bySource.length > 1 ? far[bySource[1]] : ones;
        }
        restNear = product(factors.others(band), near, size, mergedNear);
        restFar = product(factors.others(band), far, size, mergedFar);
    }

    /** Merges all the factors but the first. */
    private double[] productOfMeans(int[] chosen, int size) {
        double[] product = mergedMeans;
        Arrays.fill(product, 0, size, 1);
        for (int n = 1; n < chosen.length; n++) {
            double[] nearEdge = near[chosen[n]];
            double[] farEdge = far[chosen[n]];
            for (int i = 0; i < size; i++) {
                product[i] *= 0.5 * (nearEdge[i] + farEdge[i]);
            }
        }
        return product;
    }

    private double[] product(int[] chosen, double[][] rows, int size, double[] merged) {
        if (chosen.length < 2) {
            return chosen.length == 0 ? ones : rows[chosen[0]];
        }
        System.arraycopy(rows[chosen[0]], 0, merged, 0, size);
        for (int n = 1; n < chosen.length; n++) {
            Rows.multiply(size, rows[chosen[n]], merged);
        }
        return merged;
    }
}
