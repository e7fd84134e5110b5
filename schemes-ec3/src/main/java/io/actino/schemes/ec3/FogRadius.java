package io.actino.schemes.ec3;

import io.actino.api.IceRadius;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.LiquidRadius;
import io.actino.api.Notices;
import jakarta.inject.Inject;
import java.util.Arrays;

/** The small droplets of Zdunkowski et al. (1967), which EC1 and EC2 took for all cloud. */
final class FogRadius implements LiquidRadius, IceRadius {
    private static final double RADIUS = 2.25e-6;

    private final Notices notices;

    @Inject
    FogRadius(Notices notices) {
        this.notices = notices;
    }

    @Override
    public void radius(Layers layers, double[] waterContent, double[] radius) {
        Arrays.fill(radius, 0, layers.size(), RADIUS);
        if (layers.has(Inputs.LIQUID_RADIUS) || layers.has(Inputs.ICE_RADIUS)) {
            notices.add("Where the radius is fog, cloud has 2.25 um in place of the input's effective radius");
        }
    }

    @Override
    public boolean overridesInput() {
        return true;
    }
}
