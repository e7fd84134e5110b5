package io.actino.schemes.m91;

import io.actino.api.LongwaveTransmission.Weighting;
import java.util.Arrays;

/** The transmission from the top and from the surface to each level, for the spectrum of the air at that boundary. */
final class BoundaryPaths {
    /** {@code [band][level]}. */
    final double[][] fromTop;

    /** {@code [band][level]}. */
    final double[][] fromSurface;

    private final EmissivityParts parts;
    private final ColumnAbsorbers absorbers;
    private final ColumnPlanck planck;
    private final int layers;
    private final double[][] below;
    private final double[][] factors;
    private final double[] source;

    BoundaryPaths(EmissivityParts parts, ColumnAbsorbers absorbers, ColumnPlanck planck, int layers) {
        this.parts = parts;
        this.absorbers = absorbers;
        this.planck = planck;
        this.layers = layers;
        fromTop = Rows.of(parts.factors().bands(), layers + 1);
        fromSurface = Rows.of(parts.factors().bands(), layers + 1);
        below = Rows.of(absorbers.above.length, layers + 1);
        factors = Rows.of(parts.factors().count(), layers + 1);
        source = Rows.of(layers + 1);
    }

    void compute() {
        for (int band = 0; band < fromTop.length; band++) {
            attenuate(absorbers.greyTransmittance[band], fromTop[band], fromSurface[band]);
        }
        for (int absorber = 0; absorber < below.length; absorber++) {
            subtract(absorbers.above[absorber], below[absorber]);
        }
        transmit(absorbers.above, planck.levelTemperature[0], fromTop);
        transmit(below, planck.levelTemperature[layers], fromSurface);
    }

    private void attenuate(double[] grey, double[] top, double[] surface) {
        double down = 1;
        double up = 1;
        top[0] = 1;
        surface[layers] = 1;
        for (int i = 0; i < layers; i++) {
            down *= grey[i];
            up *= grey[layers - 1 - i];
            top[i + 1] = down;
            surface[layers - 1 - i] = up;
        }
    }

    private void subtract(double[] above, double[] result) {
        double total = above[layers];
        for (int i = 0; i < layers; i++) {
            result[i] = total - above[i];
        }
    }

    private void transmit(double[][] amounts, double temperature, double[][] transmission) {
        Arrays.fill(source, temperature);
        parts.model().transmit(layers + 1, amounts, Weighting.PLANCK, source, factors);
        for (int band = 0; band < transmission.length; band++) {
            parts.factors().multiply(band, layers + 1, factors, transmission[band]);
        }
    }
}
