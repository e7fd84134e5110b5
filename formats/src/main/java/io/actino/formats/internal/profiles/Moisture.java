package io.actino.formats.internal.profiles;

import io.actino.api.Constants;
import io.actino.api.Gas;
import io.actino.api.Saturation;

/** What the path needs to know of moist air beyond {@link Saturation}. Temperatures are in K and pressures in Pa. */
final class Moisture {
    private static final double EPSILON = Gas.H2O.molarMass() / Constants.DRY_AIR_MOLAR_MASS;

    private Moisture() {}

    /** Returns the specific humidity of air in which a share of the molecules are water. */
    static double specificHumidity(double moleFraction) {
        return Saturation.specificHumidity(moleFraction, 1);
    }

    /** Returns the specific humidity of air saturated over water. */
    static double saturation(double temperature, double pressure) {
        return Saturation.specificHumidityAt(1, temperature, pressure);
    }

    /** Returns the density of moist air, kg m⁻³. */
    static double airDensity(double pressure, double temperature, double specificHumidity) {
        return pressure / (Constants.DRY_AIR_GAS_CONSTANT * virtualTemperature(temperature, specificHumidity));
    }

    static double virtualTemperature(double temperature, double specificHumidity) {
        return temperature * (1 + (1 / EPSILON - 1) * specificHumidity);
    }
}
