package io.actino.schemes.ec3;

import io.actino.api.Gas;
import io.actino.api.Settings;
import io.actino.api.Table;

/**
 * The calibration of one scheme's longwave.
 *
 * @param waterLines multiplies the amount of water vapour that its lines see
 * @param foreignContinuum multiplies the optical depth of the foreign continuum
 */
record LongwaveFactors(double waterLines, double foreignContinuum) {
    static final String TABLE = "calibration-lw.csv";
    static final LongwaveFactors NONE = new LongwaveFactors(1, 1);

    static LongwaveFactors of(Reconstruction scheme, Settings settings) {
        if (!settings.get(scheme.calibrated())) {
            return NONE;
        }
        Table.Row row = Reconstruction.TABLES
                .get(TABLE)
                .where("scheme", scheme.key())
                .rows()
                .get(0);
        return new LongwaveFactors(row.number("water_lines"), row.number("foreign_continuum"));
    }

    /** Returns the factor on the amount that a gas's lines see. */
    double on(Gas gas) {
        return gas.equals(Gas.H2O) ? waterLines : 1;
    }
}
