package io.actino.schemes.ec3;

import io.actino.api.IceRadius;
import io.actino.api.Layers;
import io.actino.api.LiquidRadius;
import java.util.Arrays;

/** The small droplets of Zdunkowski et al. (1967), which EC1 and EC2 took for all cloud. */
final class FogRadius implements LiquidRadius, IceRadius {
    private static final double RADIUS = 2.25e-6;

    @Override
    public void radius(Layers layers, double[] waterContent, double[] radius) {
        Arrays.fill(radius, 0, layers.size(), RADIUS);
    }

    @Override
    public boolean overridesInput() {
        return true;
    }
}
