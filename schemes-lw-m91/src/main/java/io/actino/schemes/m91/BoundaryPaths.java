package io.actino.schemes.m91;

import io.actino.api.LongwaveTransmission.Weighting;
import java.util.Arrays;

/** The transmission from the top and from the surface to each level, for the spectrum of the air at that boundary. */
final class BoundaryPaths {
    /** {@code [band][level]}. */
    final double[][] fromTop;

    /** {@code [band][level]}. */
    final double[][] fromSurface;

    private final ColumnAbsorbers absorbers;
    private final ColumnPlanck planck;
    private final int layers;
    private final PathRows top;
    private final PathRows surface;

    BoundaryPaths(EmissivityParts parts, ColumnAbsorbers absorbers, ColumnPlanck planck, int layers) {
        this.absorbers = absorbers;
        this.planck = planck;
        this.layers = layers;
        top = new PathRows(parts, layers + 1);
        surface = new PathRows(parts, layers + 1);
        System.arraycopy(absorbers.above, 0, top.amounts, 0, top.amounts.length);
        fromTop = top.transmission;
        fromSurface = surface.transmission;
    }

    void compute() {
        for (int band = 0; band < fromTop.length; band++) {
            attenuate(absorbers.greyTransmittance[band], fromTop[band], fromSurface[band]);
        }
        for (int absorber = 0; absorber < surface.amounts.length; absorber++) {
            double[] above = absorbers.above[absorber];
            Rows.LOOPS.subtractFrom(layers + 1, above[layers], above, surface.amounts[absorber]);
        }
        Arrays.fill(top.source, planck.levelTemperature[0]);
        Arrays.fill(surface.source, planck.levelTemperature[layers]);
        top.transmit(layers + 1, Weighting.PLANCK);
        surface.transmit(layers + 1, Weighting.PLANCK);
    }

    private void attenuate(double[] grey, double[] fromAbove, double[] fromBelow) {
        double down = 1;
        double up = 1;
        fromAbove[0] = 1;
        fromBelow[layers] = 1;
        for (int i = 0; i < layers; i++) {
            down *= grey[i];
            up *= grey[layers - 1 - i];
            fromAbove[i + 1] = down;
            fromBelow[layers - 1 - i] = up;
        }
    }
}
