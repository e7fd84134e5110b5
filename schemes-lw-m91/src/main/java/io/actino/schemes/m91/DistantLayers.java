package io.actino.schemes.m91;

import io.actino.api.LongwaveTransmission.LevelPairs;
import io.actino.api.LongwaveTransmission.Weighting;
import java.util.Arrays;

/**
 * The terms of the layers that do not touch a level, by the trapezoid rule: the change of black-body flux across the
 * layer, times each factor's mean over the paths to the layer's near and far edges. This is the N² part of the method.
 *
 * <p>It visits the levels from the top down, and each pair of levels once. The paths from a level to all those above
 * give the level's downward terms, and the upward terms of the layer just above it.
 */
final class DistantLayers {
    /** Each of three factors is a sum of two values where their mean is meant. */
    private static final double MEANS = 1.0 / 8;

    private final EmissivityParts parts;
    private final BandFactors factors;
    private final ColumnAbsorbers absorbers;
    private final ColumnPlanck planck;
    private final int layers;
    private final Edges downward;
    private final Edges upward;

    /** At index k, the change of black-body flux across layer k times the grey transmittance from there to here. */
    private final double[][] downwardWeight;

    /** At index i, the grey transmittance from level i to the top of the emitting layer. */
    private final double[][] upwardWeight;

    /** At index k, the factors of layer k − 1 for radiation from layer k. */
    private final double[][] acrossNeighbour;

    private final double[][] neighbourAmounts;
    private LevelPairs pairs = (level, down, up) -> {};
    private int level;

    DistantLayers(EmissivityParts parts, ColumnAbsorbers absorbers, ColumnPlanck planck, int layers) {
        this.parts = parts;
        this.absorbers = absorbers;
        this.planck = planck;
        this.layers = layers;
        factors = parts.factors();
        downward = new Edges(factors, layers);
        upward = new Edges(factors, layers);
        downwardWeight = Rows.of(factors.bands(), layers);
        upwardWeight = Rows.of(factors.bands(), layers);
        acrossNeighbour = Rows.of(factors.count(), layers);
        neighbourAmounts = Rows.of(absorbers.above.length, layers);
    }

    /** Starts a column. Nothing else may use the transmission until the last level is done. */
    void start() {
        for (int absorber = 0; absorber < neighbourAmounts.length; absorber++) {
            System.arraycopy(absorbers.inLayer[absorber], 0, neighbourAmounts[absorber], 1, layers - 1);
        }
        parts.model().transmit(layers, neighbourAmounts, Weighting.GRADIENT, planck.layerTemperature, acrossNeighbour);
        for (int band = 0; band < factors.bands(); band++) {
            Arrays.fill(upwardWeight[band], 1);
            for (int layer = 0; layer < layers; layer++) {
                downwardWeight[band][layer] = change(band, layer);
            }
        }
        pairs = parts.model().levelPairs(layers, absorbers.above, planck.layerTemperature);
    }

    private double change(int band, int layer) {
        return MEANS * (planck.atLevel[band][layer + 1] - planck.atLevel[band][layer]);
    }

    /** Moves to the next level, whose number is given; the first is 1. */
    void descendTo(int level) {
        this.level = level;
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
    }

    /** Adds, at index k, one band's term at this level for each layer k above the adjacent one. Ask once a level. */
    void addDownward(int band, double[] terms) {
        int size = level - 1;
        double[] grey = absorbers.greyTransmittance[band];
        downward.select(band, size);
        addDownward(size, downward, grey[level - 1], grey, downwardWeight[band], terms);
    }

    /** Adds, at index i, one band's term of the layer just above at each level i beyond its top. Ask once a level. */
    void addUpward(int band, double[] terms) {
        int size = level - 1;
        if (size > 0) {
            double[] grey = absorbers.greyTransmittance[band];
            upward.select(band, size);
            addUpward(
                    size, upward, grey[level - 2], grey[level - 1], change(band, level - 1), upwardWeight[band], terms);
        }
    }

    private static void addDownward(
            int size, Edges edges, double newGrey, double[] sourceGrey, double[] weight, double[] terms) {
        double[] firstNear = edges.firstNear;
        double[] firstFar = edges.firstFar;
        double[] secondNear = edges.secondNear;
        double[] secondFar = edges.secondFar;
        double[] restNear = edges.restNear;
        double[] restFar = edges.restFar;
        for (int k = 0; k < size; k++) {
            double attenuated = weight[k] * newGrey;
            double means = (firstNear[k] + firstFar[k])
                    * (secondNear[k] + secondFar[k])
                    * (restNear[k] + sourceGrey[k] * restFar[k]);
            terms[k] += attenuated * means;
            weight[k] = attenuated;
        }
    }

    private static void addUpward(
            int size, Edges edges, double newGrey, double sourceGrey, double change, double[] weight, double[] terms) {
        double[] firstNear = edges.firstNear;
        double[] firstFar = edges.firstFar;
        double[] secondNear = edges.secondNear;
        double[] secondFar = edges.secondFar;
        double[] restNear = edges.restNear;
        double[] restFar = edges.restFar;
        for (int i = 0; i < size; i++) {
            double attenuated = weight[i] * newGrey;
            double means = (firstNear[i] + firstFar[i])
                    * (secondNear[i] + secondFar[i])
                    * (restNear[i] + sourceGrey * restFar[i]);
            terms[i] += change * attenuated * means;
            weight[i] = attenuated;
        }
    }
}
