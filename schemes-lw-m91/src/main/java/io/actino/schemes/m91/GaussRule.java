package io.actino.schemes.m91;

import io.actino.api.LongwaveTransmission.Weighting;
import io.actino.kernels.Lane;
import io.actino.schemes.m91.ColumnAbsorbers.Slab;
import io.actino.schemes.m91.ThinLayers.Pair;
import java.util.Arrays;
import java.util.List;

/**
 * The integral of transmission over the change of black-body flux through a layer, for the levels near it on one side.
 * The transmission changes fastest there, so this takes a two-point Gauss rule. Each node counts for its half of the
 * layer's change.
 *
 * <p>The rows hold every layer as seen from its own edge, and then the {@link ThinLayers close pairs}.
 */
class GaussRule {
    /** The rule's nodes lie this share of the half-thickness from the middle. */
    private static final double NODE = 0.577350269;

    private final EmissivityParts parts;
    private final ColumnAbsorbers absorbers;
    private final ColumnPlanck planck;
    private final List<Pair> close;
    private final boolean downward;
    private final int layers;
    private PathRows fromUpperNode;
    private PathRows fromLowerNode;

    /** {@code [band][place]}, W m⁻², and last their sum over the bands. */
    private double[][] terms;

    GaussRule(
            EmissivityParts parts, ColumnAbsorbers absorbers, ColumnPlanck planck, List<Pair> close, boolean downward) {
        this.parts = parts;
        this.absorbers = absorbers;
        this.planck = planck;
        this.close = close;
        this.downward = downward;
        layers = absorbers.size;
        fromUpperNode = new PathRows(parts, layers);
        fromLowerNode = new PathRows(parts, layers);
        terms = Rows.of(parts.factors().bands() + 1, layers);
    }

    void compute() {
        int size = layers + close.size();
        if (fromUpperNode.capacity < size) {
            fromUpperNode = new PathRows(parts, 2 * size);
            fromLowerNode = new PathRows(parts, 2 * size);
            terms = Rows.of(terms.length, 2 * size);
        }
        transmit((1 - NODE) / 2, fromUpperNode);
        transmit((1 + NODE) / 2, fromLowerNode);
        double[] sum = terms[terms.length - 1];
        Arrays.fill(sum, 0);
        for (int band = 0; band < terms.length - 1; band++) {
            double[] edge = planck.atLevel[band];
            double[] middle = planck.inLayer[band];
            double[] upper = fromUpperNode.transmission[band];
            double[] lower = fromLowerNode.transmission[band];
            integrate(layers, edge, middle, upper, lower, terms[band]);
            for (int place = layers; place < size; place++) {
                int k = layerOf(close.get(place - layers));
                terms[band][place] = term(edge[k], middle[k], edge[k + 1], upper[place], lower[place]);
            }
            Rows.LOOPS.add(size, terms[band], sum);
        }
    }

    void integrate(int size, double[] edge, double[] middle, double[] upper, double[] lower, double[] result) {
        for (@Lane int k = 0; k < size; k++) {
            result[k] = term(edge[k], middle[k], edge[k + 1], upper[k], lower[k]);
        }
    }

    private static double term(double top, double middle, double bottom, double fromUpperNode, double fromLowerNode) {
        return (middle - top) * fromUpperNode + (bottom - middle) * fromLowerNode;
    }

    private int layerOf(Pair pair) {
        return downward ? pair.upper() : pair.lower() - 1;
    }

    private void transmit(double node, PathRows paths) {
        absorbers.cut(downward ? new Slab(node, 1) : new Slab(0, node), paths.amounts, paths.transmission);
        System.arraycopy(planck.layerTemperature, 0, paths.source, 0, layers);
        for (int n = 0; n < close.size(); n++) {
            Pair pair = close.get(n);
            paths.copy(layerOf(pair), layers + n);
            int from = downward ? pair.upper() + 1 : pair.upper();
            paths.extend(layers + n, absorbers, from, downward ? pair.lower() : pair.lower() - 1);
        }
        paths.transmit(layers + close.size(), Weighting.GRADIENT);
    }

    /**
     * Puts this rule's terms in the place of the trapezoid rule's.
     *
     * @param level the bottom of the paths
     * @param band the band, or the number of bands for their sum
     * @param trapezoids the terms by the top of their path
     */
    void replace(int level, int band, double[] trapezoids) {
        trapezoids[level - 1] = terms[band][level - 1];
        for (int n = 0; n < close.size(); n++) {
            Pair pair = close.get(n);
            if (pair.lower() == level) {
                trapezoids[pair.upper()] += pair.weight() * (terms[band][layers + n] - trapezoids[pair.upper()]);
            }
        }
    }
}
