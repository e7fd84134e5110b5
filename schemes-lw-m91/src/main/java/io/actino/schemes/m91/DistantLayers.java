package io.actino.schemes.m91;

import io.actino.api.LongwaveTransmission.LevelPairs;
import io.actino.api.LongwaveTransmission.Weighting;

/**
 * The terms of the layers that do not touch a level, by the trapezoid rule: the change of black-body flux across the
 * layer, times each factor's mean over the paths to the layer's near and far edges. This is the N² part of the method.
 *
 * <p>It visits the levels from the top down, and each pair of levels once. The paths from a level to all those above
 * give the level's downward terms, and the upward terms of the layer just above it.
 */
final class DistantLayers {
    private final EmissivityParts parts;
    private final BandFactors factors;
    private final ColumnAbsorbers absorbers;
    private final ColumnPlanck planck;
    private final int layers;
    private final Edges downward;
    private final Edges upward;
    private final DistantBand[] bands;

    /** At index k, the factors of layer k − 1 for radiation from layer k. */
    private final double[][] acrossNeighbour;

    private final double[][] neighbourAmounts;
    private LevelPairs pairs = (level, down, up) -> {};

    DistantLayers(EmissivityParts parts, ColumnAbsorbers absorbers, ColumnPlanck planck, int layers) {
        this.parts = parts;
        this.absorbers = absorbers;
        this.planck = planck;
        this.layers = layers;
        factors = parts.factors();
        downward = new Edges(factors.count(), layers);
        upward = new Edges(factors.count(), layers);
        bands = new DistantBand[factors.bands()];
        double[][] scratch = Rows.of(DistantBand.SCRATCH_ROWS, layers);
        for (int band = 0; band < bands.length; band++) {
            bands[band] = new DistantBand(
                    factors.bySource(band),
                    factors.others(band),
                    planck.atLevel[band],
                    absorbers.greyTransmittance[band],
                    scratch);
        }
        acrossNeighbour = Rows.of(factors.count(), layers);
        neighbourAmounts = Rows.of(absorbers.above.length, layers);
    }

    /** Starts a column. Nothing else may use the transmission until the last level is done. */
    void start() {
        LoopProvider.count(layers);
        for (int absorber = 0; absorber < neighbourAmounts.length; absorber++) {
            System.arraycopy(absorbers.inLayer[absorber], 0, neighbourAmounts[absorber], 1, layers - 1);
        }
        parts.model().transmit(layers, neighbourAmounts, Weighting.GRADIENT, planck.layerTemperature, acrossNeighbour);
        pairs = parts.model().levelPairs(layers, absorbers.above, planck.layerTemperature);
    }

    /** Moves to the next level, whose number is given; the first is 1. */
    void descendTo(int level) {
        upward.makeFarEdgesNear();
        for (int factor = 0; factor < factors.count(); factor++) {
            if (!factors.dependsOnSource(factor)) {
                downward.far[factor] = upward.far[factor];
            } else if (level > 1) {
                // The method's one exception: for the second layer below a level, both edges take its own spectrum.
                upward.near[factor][level - 2] = acrossNeighbour[factor][level - 1];
            }
        }
        pairs.transmit(level, downward.far, upward.far);
        for (int factor = 0; factor < factors.count(); factor++) {
            System.arraycopy(downward.far[factor], 1, downward.near[factor], 0, level - 1);
        }
        for (DistantBand band : bands) {
            band.descendTo(level);
        }
    }

    /** Adds, at index k, one band's term at this level for each layer k above the adjacent one. */
    void addDownward(int band, double[] terms) {
        bands[band].addDownward(downward, terms);
    }

    /** Adds, at index i, one band's term of the layer just above at each level i beyond that layer's top. */
    void addUpward(int band, double[] terms) {
        bands[band].addUpward(upward, terms);
    }

    /** The factors of the paths to the near and the far edges of the emitting layers, {@code [factor][path]}. */
    static final class Edges {
        double[][] near;
        double[][] far;

        private Edges(int factors, int layers) {
            near = Rows.of(factors, layers);
            far = Rows.of(factors, layers);
        }

        private void makeFarEdgesNear() {
            double[][] spare = near;
            near = far;
            far = spare;
        }
    }
}
