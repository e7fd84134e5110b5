package io.actino.schemes.m91;

import io.actino.api.LongwaveTransmission.LevelPairs;
import io.actino.api.LongwaveTransmission.Weighting;
import io.actino.kernels.Formulas;
import io.actino.schemes.m91.ThinLayers.Pair;
import java.util.Arrays;
import java.util.List;

/**
 * The transmission between one level and each level above it, arranged for the trapezoid rule. All rows are indexed by
 * the top of the path. A layer's far edge serves as the next one's near edge: for downward radiation that is the next
 * place in the row, and for upward radiation the same place in the row of the level before.
 */
@Formulas
final class LevelPaths {
    /** One factor that depends on the source, on the paths to the edges of the emitting layers. */
    static final class Edges {
        double[] downwardFar;
        double[] downwardNear;
        double[] upwardFar;
        double[] upwardNear;

        private Edges(double[] far, double[] near) {
            downwardFar = far;
            downwardNear = near;
            upwardFar = far;
            upwardNear = near;
        }

        /** Returns the sum over the two edges of layer k, as seen from this level. */
        double downward(int k) {
            return downwardFar[k] + downwardNear[k + 1];
        }

        /** Returns the sum over the two edges of the layer just above this level, as seen from level i. */
        double upward(int i) {
            return upwardFar[i] + upwardNear[i];
        }
    }

    /** One band's transmission as three factors: two that depend on the source, and the rest times the grey part. */
    final class Band {
        final Edges first;
        final Edges second;
        final boolean hasSecond;
        final boolean hasRest;

        /** Turns the product of the sums over two edges into that of the means. */
        final double halves;

        double[] rest = ones;
        double[] restBefore = ones;

        /** The transmittance of continuum and aerosol as far as this level, which the trapezoid rule fills in. */
        double[] grey = Rows.of(layers + 1);

        double[] greyBefore = Rows.of(layers + 1);
        double lastLayerGrey;

        private final int[] bySource;
        private final int[] others;
        private final double[] layerGrey;

        private Band(int band) {
            bySource = parts.factors().bySource(band);
            others = parts.factors().others(band);
            layerGrey = absorbers.greyTransmittance[band];
            hasSecond = bySource.length > 1;
            hasRest = others.length > 0;
            halves = Math.scalb(1.0, -bySource.length - 1);
            first = bySource.length > 0 ? factors[bySource[0]] : new Edges(ones, zeros);
            second = bySource.length == 2 ? factors[bySource[1]] : new Edges(ones, zeros);
            if (bySource.length > 2) {
                second.downwardFar = Rows.of(layers);
                second.upwardFar = Rows.of(layers);
            }
            if (others.length > 1) {
                rest = Rows.of(layers);
                restBefore = Rows.of(layers);
            }
        }

        double greyDownward(int k) {
            return greyBefore[k] + greyBefore[k + 1];
        }

        double greyUpward(int i) {
            return greyBefore[i] * (1 + lastLayerGrey);
        }

        double restDownward(int k) {
            return greyBefore[k] * rest[k] + greyBefore[k + 1] * rest[k + 1];
        }

        double restUpward(int i) {
            return greyBefore[i] * (restBefore[i] + lastLayerGrey * rest[i]);
        }

        private void descendTo(int level) {
            double[] spare = greyBefore;
            greyBefore = grey;
            grey = spare;
            greyBefore[level - 1] = 1;
            lastLayerGrey = layerGrey[level - 1];
            if (others.length > 0) {
                joinTheRest(level);
            }
            if (bySource.length > 2) {
                joinAllButTheFirst(level);
            }
        }

        private void joinTheRest(int level) {
            double[] spare = restBefore;
            restBefore = rest;
            rest = upward[others[0]];
            for (int n = 1; n < others.length; n++) {
                Rows.LOOPS.multiply(level, rest, upward[others[n]], spare);
                rest = spare;
            }
        }

        private void joinAllButTheFirst(int level) {
            Arrays.fill(second.downwardFar, 1);
            Arrays.fill(second.upwardFar, 1);
            for (int n = 1; n < bySource.length; n++) {
                for (int k = 0; k < level; k++) {
                    second.downwardFar[k] *= factors[bySource[n]].downward(k);
                    second.upwardFar[k] *= factors[bySource[n]].upward(k);
                }
            }
        }
    }

    private final EmissivityParts parts;
    private final ColumnAbsorbers absorbers;
    private final ColumnPlanck planck;
    private final List<Pair> close;
    private final int layers;
    private final double[] ones;
    private final double[] zeros;
    private final Edges[] factors;
    private final Band[] bands;
    private final double[][] downward;
    private double[][] upward;
    private double[][] upwardBefore;

    /** At index k, the path across layer k − 1 for radiation from layer k; then the same for the close pairs. */
    private PathRows ownSpectrum;

    private LevelPairs pairs = (level, down, up) -> {};

    LevelPaths(EmissivityParts parts, ColumnAbsorbers absorbers, ColumnPlanck planck, List<Pair> close, int layers) {
        this.parts = parts;
        this.absorbers = absorbers;
        this.planck = planck;
        this.close = close;
        this.layers = layers;
        ones = Rows.filled(layers, 1);
        zeros = Rows.of(layers);
        int count = parts.factors().count();
        downward = Rows.of(count, layers);
        upward = Rows.of(count, layers);
        upwardBefore = Rows.of(count, layers);
        ownSpectrum = new PathRows(parts, layers);
        factors = new Edges[count];
        Arrays.setAll(factors, factor -> new Edges(downward[factor], downward[factor]));
        bands = new Band[parts.factors().bands()];
        Arrays.setAll(bands, Band::new);
    }

    Band band(int band) {
        return bands[band];
    }

    /** Starts a column. Nothing else may use the transmission until the last level is done. */
    void start() {
        int size = layers + close.size();
        if (ownSpectrum.capacity < size) {
            ownSpectrum = new PathRows(parts, 2 * size);
        }
        double[][] amounts = ownSpectrum.amounts;
        System.arraycopy(planck.layerTemperature, 0, ownSpectrum.source, 0, layers);
        for (int absorber = 0; absorber < amounts.length; absorber++) {
            System.arraycopy(absorbers.inLayer[absorber], 0, amounts[absorber], 1, layers - 1);
        }
        for (int n = 0; n < close.size(); n++) {
            Pair pair = close.get(n);
            ownSpectrum.copy(Math.min(pair.lower(), layers - 1), layers + n);
            ownSpectrum.extend(layers + n, absorbers, pair.upper(), pair.lower() - 1);
        }
        parts.model().transmit(size, amounts, Weighting.GRADIENT, ownSpectrum.source, ownSpectrum.factors);
        pairs = parts.model().levelPairs(layers, absorbers.above, planck.layerTemperature);
    }

    /** Moves to the next level, whose number is given; the first is 1. */
    void descendTo(int level) {
        double[][] spare = upwardBefore;
        upwardBefore = upward;
        upward = spare;
        for (int factor = 0; factor < factors.length; factor++) {
            if (parts.factors().dependsOnSource(factor)) {
                factors[factor].upwardFar = upward[factor];
                factors[factor].upwardNear = upwardBefore[factor];
                useOwnSpectrum(level, upwardBefore[factor], ownSpectrum.factors[factor]);
            } else {
                downward[factor] = upward[factor];
            }
        }
        pairs.transmit(level, downward, upward);
        for (Band band : bands) {
            band.descendTo(level);
        }
    }

    /** The method's one exception: below a layer that takes Gauss's rule, both edges take the emitter's own spectrum. */
    private void useOwnSpectrum(int level, double[] near, double[] own) {
        if (level > 1) {
            near[level - 2] = own[level - 1];
        }
        for (int n = 0; n < close.size(); n++) {
            Pair pair = close.get(n);
            if (pair.lower() == level - 1) {
                near[pair.upper()] += pair.weight() * (own[layers + n] - near[pair.upper()]);
            }
        }
    }
}
