package io.actino.schemes.ec3;

import io.actino.api.Gas;
import io.actino.api.Settings;
import io.actino.api.Table;

/**
 * The calibration of the shortwave, which EC1 and EC2 share.
 *
 * @param waterVapour multiplies the amount of water vapour
 * @param ozone multiplies the amount of ozone
 * @param rayleigh multiplies the Rayleigh optical depth
 */
record ShortwaveFactors(double waterVapour, double ozone, double rayleigh) {
    static final String TABLE = "calibration-sw.csv";
    static final ShortwaveFactors NONE = new ShortwaveFactors(1, 1, 1);

    static ShortwaveFactors of(Reconstruction scheme, Settings settings) {
        if (!settings.get(scheme.calibrated())) {
            return NONE;
        }
        Table.Row row = Reconstruction.TABLES.get(TABLE).rows().get(0);
        return new ShortwaveFactors(row.number("water_vapour"), row.number("ozone"), row.number("rayleigh"));
    }

    /** Returns the factor on a gas's amount. */
    double on(Gas gas) {
        if (gas.equals(Gas.H2O)) {
            return waterVapour;
        }
        return gas.equals(Gas.O3) ? ozone : 1;
    }
}
