package io.actino.formats.internal.profiles;

import io.actino.api.Constants;
import io.actino.api.Gas;

/** The thermodynamics of water vapour. Temperatures are in K and pressures in Pa. */
final class Moisture {
    private static final double EPSILON = Gas.H2O.molarMass() / Constants.DRY_AIR_MOLAR_MASS;
    private static final double TRIPLE_POINT = 273.16;
    private static final double ALL_ICE = 250.16;

    private Moisture() {}

    /** Returns the saturation pressure over liquid water (Murphy and Koop 2005, equation 10). */
    static double overWater(double t) {
        double log = Math.log(t);
        double tanh = 1 - 2 / (Math.exp(2 * 0.0415 * (t - 218.8)) + 1);
        return Math.exp(54.842763
                - 6763.22 / t
                - 4.210 * log
                + 0.000367 * t
                + tanh * (53.878 - 1331.22 / t - 9.44523 * log + 0.014025 * t));
    }

    /** Returns the saturation pressure over ice (their equation 7), and over water where ice would melt. */
    static double overIce(double t) {
        return t >= TRIPLE_POINT
                ? overWater(t)
                : Math.exp(9.550426 - 5723.265 / t + 3.53068 * Math.log(t) - 0.00728332 * t);
    }

    /** Returns ECMWF's blend: water above 0 °C, ice below −23 °C, and quadratic between. */
    static double overMixedPhase(double t) {
        double share = Math.min(Math.max((t - ALL_ICE) / (TRIPLE_POINT - ALL_ICE), 0), 1);
        return share * share * overWater(t) + (1 - share * share) * overIce(t);
    }

    /** Returns the specific humidity of air in which a share of the molecules are water. */
    static double specificHumidity(double moleFraction) {
        double x = Math.min(moleFraction, 1);
        return EPSILON * x / (1 - x * (1 - EPSILON));
    }

    /** Returns the specific humidity of air saturated over water. */
    static double saturation(double temperature, double pressure) {
        return specificHumidity(overWater(temperature) / pressure);
    }

    /** Returns the density of moist air, kg m⁻³. */
    static double airDensity(double pressure, double temperature, double specificHumidity) {
        return pressure / (Constants.DRY_AIR_GAS_CONSTANT * temperature * (1 + (1 / EPSILON - 1) * specificHumidity));
    }
}
