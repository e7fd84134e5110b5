package io.actino.schemes.m91;

import io.actino.schemes.m91.DistantLayers.Edges;

/**
 * One band's trapezoid rule for {@link DistantLayers}. A term is the product of the layer's change of black-body flux,
 * the mean of each factor that depends on the source, and the mean of the rest. The rest is the product of the other
 * factors and of the grey transmittance of continuum and aerosol.
 *
 * <p>The grey transmittance between two levels is the ratio of those from a reference level to each. So it needs no
 * loop of its own: one end is kept in a row, and the other is a single number.
 */
final class DistantBand {
    static final int SCRATCH_ROWS = 3;

    /** The reference level moves down when less than this gets through from it, so that no ratio becomes 0/0. */
    private static final double FAINT = 1e-150;

    private final int[] bySource;
    private final int[] others;
    private final double[] emission;
    private final double[] grey;
    private final double[] partial;
    private final double[] mergedNear;
    private final double[] mergedFar;

    /** Turns the product of the sums of near and far values into that of their means. */
    private final double halves;

    /** At index i, the reciprocal of the grey transmittance from the reference level to level i. */
    private final double[] upwardWeight;

    /** At index k, the same for the bottom of layer k, times all else in a downward term that is that layer's own. */
    private final double[] downwardWeight;

    private PairLoops loops = LoopProvider.loops();
    private int size;
    private double toLayerTop;
    private double toLevel;

    /** The band's black-body flux at the levels and its layers' grey transmittance are read afresh for each column. */
    DistantBand(int[] bySource, int[] others, double[] emission, double[] grey, double[][] scratch) {
        this.bySource = bySource.clone();
        this.others = others.clone();
        this.emission = emission;
        this.grey = grey;
        partial = scratch[0];
        mergedNear = scratch[1];
        mergedFar = scratch[2];
        halves = Math.scalb(1.0, -bySource.length - 1);
        upwardWeight = new double[partial.length];
        downwardWeight = new double[partial.length];
    }

    /** Moves to the next level, whose number is given; the first is 1. */
    void descendTo(int level) {
        int layer = level - 1;
        size = layer;
        if (layer == 0) {
            loops = LoopProvider.loops();
            toLevel = 1;
        } else if (toLevel < FAINT) {
            Rows.scale(size, toLevel, upwardWeight);
            Rows.scale(size, toLevel, downwardWeight);
            toLevel = 1;
        }
        toLayerTop = toLevel;
        toLevel *= grey[layer];
        upwardWeight[layer] = 1 / toLayerTop;
        downwardWeight[layer] = ownFactor(layer) / toLevel;
    }

    /** Returns what a layer brings to all its terms. Where the rest is only grey, that includes the rest's mean. */
    private double ownFactor(int layer) {
        double change = halves * (emission[layer + 1] - emission[layer]);
        return others.length == 0 ? change * (1 + grey[layer]) : change;
    }

    void addDownward(Edges edges, double[] terms) {
        if (others.length == 0) {
            add(toLevel, downwardWeight, edges, terms);
        } else {
            loops.weigh(size, downwardWeight, rest(edges.near, mergedNear), grey, rest(edges.far, mergedFar), partial);
            add(toLevel, partial, edges, terms);
        }
    }

    void addUpward(Edges edges, double[] terms) {
        double scale = toLayerTop * ownFactor(size);
        if (others.length == 0) {
            add(scale, upwardWeight, edges, terms);
        } else {
            loops.weigh(
                    size, upwardWeight, rest(edges.near, mergedNear), grey[size], rest(edges.far, mergedFar), partial);
            add(scale, partial, edges, terms);
        }
    }

    private double[] rest(double[][] factors, double[] merged) {
        if (others.length == 1) {
            return factors[others[0]];
        }
        System.arraycopy(factors[others[0]], 0, merged, 0, size);
        for (int n = 1; n < others.length; n++) {
            Rows.multiply(size, factors[others[n]], merged);
        }
        return merged;
    }

    /** Adds the weights times the sums of the factors that depend on the source, up to two of them in the last loop. */
    private void add(double scale, double[] weight, Edges edges, double[] terms) {
        double[] product = weight;
        for (int n = 2; n < bySource.length; n++) {
            loops.weigh(size, product, edges.near[bySource[n]], 1, edges.far[bySource[n]], partial);
            product = partial;
        }
        if (bySource.length == 0) {
            addProduct(size, scale, product, terms);
        } else if (bySource.length == 1) {
            loops.addTrapezoid(size, scale, product, edges.near[bySource[0]], edges.far[bySource[0]], terms);
        } else {
            int a = bySource[0];
            int b = bySource[1];
            loops.addTrapezoid(size, scale, product, edges.near[a], edges.far[a], edges.near[b], edges.far[b], terms);
        }
    }

    private static void addProduct(int size, double scale, double[] weight, double[] terms) {
        for (int i = 0; i < size; i++) {
            terms[i] += scale * weight[i];
        }
    }
}
