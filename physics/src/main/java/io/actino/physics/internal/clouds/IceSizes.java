package io.actino.physics.internal.clouds;

import io.actino.api.IceRadius;
import io.actino.api.ParticleSize;
import io.actino.api.Range;

/** Effective radii of ice crystals. The formulas are in micrometres, as published. */
final class IceSizes {
    private static final double MICROMETRE = 1e-6;
    private static final double TRIPLE_POINT = 273.16;

    private IceSizes() {}

    /** The cubic of Ou and Liou (1995), which holds below −23 °C. */
    private static double ouLiou(double temperature) {
        double celsius = Math.min(temperature - TRIPLE_POINT, -23);
        return 326.3 + celsius * (12.42 + celsius * (0.197 + celsius * 0.0012));
    }

    static final class Fixed implements IceRadius, ParticleSize.Simple {
        @Override
        public double radius(double pressure, double temperature, double waterContent) {
            return 40 * MICROMETRE;
        }
    }

    static final class OuLiou implements IceRadius, ParticleSize.Simple {
        @Override
        public double radius(double pressure, double temperature, double waterContent) {
            return Math.max(ouLiou(temperature), 40) * MICROMETRE;
        }
    }

    static final class OuLiouBounded implements IceRadius, ParticleSize.Simple {
        private static final Range LIMITS = new Range(30, 60);

        @Override
        public double radius(double pressure, double temperature, double waterContent) {
            return LIMITS.limit(ouLiou(temperature)) * MICROMETRE;
        }
    }

    /** Sun and Rikus (1999), as revised by Sun (2001). */
    static final class SunRikus implements IceRadius, ParticleSize.Simple {
        private static final Range LIMITS = new Range(22.5, 175);

        @Override
        public double radius(double pressure, double temperature, double waterContent) {
            double gramsPerCubicMetre = 1000 * waterContent;
            double size = 45.8966 * Math.pow(gramsPerCubicMetre, 0.2214)
                    + 0.7957 * Math.pow(gramsPerCubicMetre, 0.2535) * (temperature - 83.15);
            return LIMITS.limit(0.5 * (1.2351 + 0.0105 * (temperature - TRIPLE_POINT)) * size) * MICROMETRE;
        }
    }
}
