package io.actino.api;

/**
 * The saturation of air with water vapour, as the readers of files compute it. Temperatures are in K, pressures in Pa
 * and specific humidity in kg kg⁻¹. A relative humidity is a fraction: the vapour pressure over its value at saturation.
 */
public final class Saturation {
    private static final double EPSILON = Gas.H2O.molarMass() / Constants.DRY_AIR_MOLAR_MASS;
    private static final double TRIPLE_POINT = 273.16;
    private static final double ALL_ICE = 250.16;

    private Saturation() {}

    /** Returns the saturation pressure over liquid water (Murphy and Koop 2005, equation 10). */
    public static double overWater(double temperature) {
        double log = Math.log(temperature);
        double tanh = 1 - 2 / (Math.exp(2 * 0.0415 * (temperature - 218.8)) + 1);
        return Math.exp(54.842763
                - 6763.22 / temperature
                - 4.210 * log
                + 0.000367 * temperature
                + tanh * (53.878 - 1331.22 / temperature - 9.44523 * log + 0.014025 * temperature));
    }

    /** Returns the saturation pressure over ice (their equation 7), and over water where ice would melt. */
    public static double overIce(double temperature) {
        return temperature >= TRIPLE_POINT
                ? overWater(temperature)
                : Math.exp(
                        9.550426 - 5723.265 / temperature + 3.53068 * Math.log(temperature) - 0.00728332 * temperature);
    }

    /** Returns ECMWF's blend: water above 0 °C, ice below −23 °C, and quadratic between. */
    public static double overMixedPhase(double temperature) {
        double share = Math.min(Math.max((temperature - ALL_ICE) / (TRIPLE_POINT - ALL_ICE), 0), 1);
        return share * share * overWater(temperature) + (1 - share * share) * overIce(temperature);
    }

    /** Returns the partial pressure of the water vapour in air of a given specific humidity. */
    public static double vapourPressure(double specificHumidity, double pressure) {
        return pressure * specificHumidity / (EPSILON + (1 - EPSILON) * specificHumidity);
    }

    /** Returns the specific humidity of air with a given vapour pressure. It is 1 where that exceeds the pressure. */
    public static double specificHumidity(double vapourPressure, double pressure) {
        double moleFraction = Math.min(vapourPressure / pressure, 1);
        return EPSILON * moleFraction / (1 - moleFraction * (1 - EPSILON));
    }

    /** Returns the relative humidity over liquid water. */
    public static double relativeHumidity(double specificHumidity, double temperature, double pressure) {
        return vapourPressure(specificHumidity, pressure) / overWater(temperature);
    }

    /** Returns the specific humidity of air that has a given relative humidity over liquid water. */
    public static double specificHumidityAt(double relativeHumidity, double temperature, double pressure) {
        return specificHumidity(relativeHumidity * overWater(temperature), pressure);
    }
}
