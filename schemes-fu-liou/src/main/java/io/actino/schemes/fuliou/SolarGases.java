package io.actino.schemes.fuliou;

import io.actino.api.Cache;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Settings;
import io.actino.api.ShortwaveGasOptics;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Set;

/** The 54 solar terms. */
final class SolarGases extends Gases implements ShortwaveGasOptics {
    /** Each band's Rayleigh scattering; that of the first depends on the sun. */
    private static final double[] RAYLEIGH = {0, 5.282e-7, 5.722e-8, 1.433e-8, 4.526e-9, 1.529e-9};

    /** Turns those coefficients into an optical depth per Pa. */
    private static final double RAYLEIGH_PER_PASCAL = 0.292674;

    @Inject
    SolarGases(Settings settings, Cache cache) {
        super(GasTables.of(Bands.SOLAR, settings, cache));
    }

    SolarGases(GasTables tables) {
        super(tables);
    }

    @Override
    public Set<Quantity> inputs() {
        Set<Quantity> inputs = super.inputs();
        inputs.add(Inputs.COS_SOLAR_ZENITH_ANGLE);
        return inputs;
    }

    @Override
    public double[] solarShares() {
        double total = Arrays.stream(tables.sunlight).sum();
        double[] shares = new double[gPoints().size()];
        Arrays.setAll(shares, g -> tables.weights[g] * tables.sunlight[gPoints().band(g)] / total);
        return shares;
    }

    @Override
    public void rayleigh(Layers layers, double[][] depth) {
        double sun = new Range(0, 1).limit(layers.get(Inputs.COS_SOLAR_ZENITH_ANGLE)[0]);
        double visible = (4.17744 + sun * (6.12007 - 3.90286 * sun)) * 1e-6;
        double[] scattering = new double[gPoints().size()];
        Arrays.setAll(
                scattering,
                g -> gPoints().band(g) == 0 ? visible : RAYLEIGH[gPoints().band(g)]);
        for (int i = 0; i < layers.size(); i++) {
            double air = RAYLEIGH_PER_PASCAL * (layers.pressureBottom()[i] - layers.pressureTop()[i]);
            for (int g = 0; g < scattering.length; g++) {
                depth[i][g] = air * scattering[g];
            }
        }
    }
}
