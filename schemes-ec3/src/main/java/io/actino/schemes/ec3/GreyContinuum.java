package io.actino.schemes.ec3;

import io.actino.api.Constants;
import io.actino.api.Gas;

/**
 * The water-vapour continuum of one interval, in the form of Roberts, Selby and Biberman (1976).
 *
 * @param self the absorption at 296 K for a vapour pressure of 101325 Pa, m² kg⁻¹
 * @param foreign the absorption for the same pressure of dry air, m² kg⁻¹
 */
record GreyContinuum(double self, double foreign) {
    private static final double LIGHTNESS = Constants.DRY_AIR_MOLAR_MASS / Gas.H2O.molarMass();

    /** Returns what multiplies {@link #self}, for a pressure (Pa), temperature (K) and specific humidity. */
    static double selfScaling(double pressure, double temperature, double humidity) {
        return pressure
                / ExponentialSum.STANDARD_PRESSURE
                * vapourShare(humidity)
                * Math.exp(6.08 * (296 / temperature - 1));
    }

    /** Returns what multiplies {@link #foreign}. */
    static double foreignScaling(double pressure, double humidity) {
        return pressure / ExponentialSum.STANDARD_PRESSURE * (1 - vapourShare(humidity));
    }

    private static double vapourShare(double humidity) {
        return LIGHTNESS * humidity / (1 + (LIGHTNESS - 1) * humidity);
    }
}
