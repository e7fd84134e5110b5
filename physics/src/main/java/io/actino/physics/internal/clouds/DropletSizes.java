package io.actino.physics.internal.clouds;

import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.LiquidRadius;
import io.actino.api.ParticleSize;
import io.actino.api.Quantity;
import io.actino.api.Range;
import java.util.Set;

/** Effective radii of cloud droplets. The formulas are in micrometres, as published. */
final class DropletSizes {
    private static final double MICROMETRE = 1e-6;

    private DropletSizes() {}

    private static boolean isLand(double landFraction) {
        return landFraction >= 0.5;
    }

    /** Grows with height, in place of any distinction between liquid and ice. */
    static final class ByPressure implements LiquidRadius, ParticleSize.Simple {
        @Override
        public double radius(double pressure, double temperature, double waterContent) {
            return (10 + 3.5e-4 * (100_000 - pressure)) * MICROMETRE;
        }
    }

    /** Smaller over land, where there are more nuclei. */
    static final class LandSea implements LiquidRadius {
        @Override
        public Set<Quantity> inputs() {
            return Set.of(Inputs.LAND_FRACTION);
        }

        @Override
        public void radius(Layers layers, double[] waterContent, double[] radius) {
            double[] land = layers.get(Inputs.LAND_FRACTION);
            for (int i = 0; i < layers.size(); i++) {
                radius[i] = (isLand(land[i]) ? 10 : 13) * MICROMETRE;
            }
        }
    }

    /** Martin et al. (1994): the cube of the radius is proportional to the water per droplet. */
    static final class Martin implements LiquidRadius {
        private static final double OVER_LAND = volumePerContent(0.43, 313.2);
        private static final double OVER_SEA = volumePerContent(0.33, 123.875);
        private static final Range LIMITS = new Range(4, 16);

        /** ECMWF's codes round the cube root's exponent. */
        private static final double EXPONENT = 0.333;

        private static double volumePerContent(double dispersion, double dropletsPerCubicCentimetre) {
            double variance = dispersion * dispersion;
            return 3
                    * Math.pow(1 + 3 * variance, 2)
                    / (4 * Math.PI * dropletsPerCubicCentimetre * Math.pow(1 + variance, 3));
        }

        @Override
        public Set<Quantity> inputs() {
            return Set.of(Inputs.LAND_FRACTION);
        }

        @Override
        public void radius(Layers layers, double[] waterContent, double[] radius) {
            double[] land = layers.get(Inputs.LAND_FRACTION);
            for (int i = 0; i < layers.size(); i++) {
                double gramsPerCubicMetre = 1000 * waterContent[i];
                double volume = gramsPerCubicMetre * (isLand(land[i]) ? OVER_LAND : OVER_SEA);
                radius[i] = LIMITS.limit(100 * Math.pow(volume, EXPONENT)) * MICROMETRE;
            }
        }
    }
}
