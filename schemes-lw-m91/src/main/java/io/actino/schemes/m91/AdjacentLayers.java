package io.actino.schemes.m91;

import io.actino.api.LongwaveTransmission.Weighting;
import io.actino.schemes.m91.ColumnAbsorbers.Slab;

/**
 * The integral of transmission over the change of black-body flux through each layer, as seen from its own two edges.
 * The transmission changes fastest there, so this takes a two-point Gauss rule.
 */
final class AdjacentLayers {
    /** The rule's nodes lie this share of the half-thickness from the middle. */
    private static final double NODE = 0.577350269;

    private static final double UPPER_NODE = (1 - NODE) / 2;
    private static final double LOWER_NODE = (1 + NODE) / 2;
    private static final Slab UPPER_NODE_TO_BOTTOM = new Slab(UPPER_NODE, 1);
    private static final Slab LOWER_NODE_TO_BOTTOM = new Slab(LOWER_NODE, 1);
    private static final Slab UPPER_NODE_TO_TOP = new Slab(0, UPPER_NODE);
    private static final Slab LOWER_NODE_TO_TOP = new Slab(0, LOWER_NODE);

    /** The term seen from each layer's bottom, {@code [band][layer]}, W m⁻². */
    final double[][] downward;

    /** The term seen from each layer's top, {@code [band][layer]}, W m⁻². */
    final double[][] upward;

    private final EmissivityParts parts;
    private final ColumnAbsorbers absorbers;
    private final ColumnPlanck planck;
    private final int layers;
    private final double[][] amounts;
    private final double[][] factors;
    private final double[][] lowerNode;

    AdjacentLayers(EmissivityParts parts, ColumnAbsorbers absorbers, ColumnPlanck planck, int layers) {
        this.parts = parts;
        this.absorbers = absorbers;
        this.planck = planck;
        this.layers = layers;
        int bands = parts.factors().bands();
        downward = Rows.of(bands, layers);
        upward = Rows.of(bands, layers);
        lowerNode = Rows.of(bands, layers);
        amounts = Rows.of(absorbers.above.length, layers);
        factors = Rows.of(parts.factors().count(), layers);
    }

    void compute() {
        integrate(UPPER_NODE_TO_BOTTOM, LOWER_NODE_TO_BOTTOM, downward);
        integrate(UPPER_NODE_TO_TOP, LOWER_NODE_TO_TOP, upward);
    }

    private void integrate(Slab fromUpperNode, Slab fromLowerNode, double[][] terms) {
        transmit(fromUpperNode, terms);
        transmit(fromLowerNode, lowerNode);
        for (int band = 0; band < terms.length; band++) {
            weigh(planck.atLevel[band], planck.inLayer[band], lowerNode[band], terms[band]);
        }
    }

    /** The terms come holding the upper node's transmission. Each node counts for its half of the layer's change. */
    private void weigh(double[] edge, double[] middle, double[] lower, double[] term) {
        for (int k = 0; k < layers; k++) {
            term[k] = (middle[k] - edge[k]) * term[k] + (edge[k + 1] - middle[k]) * lower[k];
        }
    }

    private void transmit(Slab slab, double[][] transmission) {
        absorbers.cut(slab, amounts, transmission);
        parts.model().transmit(layers, amounts, Weighting.GRADIENT, planck.layerTemperature, factors);
        for (int band = 0; band < transmission.length; band++) {
            parts.factors().multiply(band, layers, factors, transmission[band]);
        }
    }
}
