package io.actino.schemes.m91;

import io.actino.schemes.m91.GasTables.MalkmusBand;

/** The formulas of {@link MinorGases} for one path. */
final class ThinGases {
    /** Keeps 0/0 from a path without the gas, kg m⁻². It adds under 10⁻¹⁴ to a depth. */
    static final double TRACE = 1e-17;

    // The minimax polynomial for exp(−τ) from 0 to 1 that is exact at 0.
    static final double EXP1 = -0.999999958666;
    static final double EXP2 = 0.49999892947;
    static final double EXP3 = -0.16665726814;
    static final double EXP4 = 0.0416273715984;
    static final double EXP5 = -0.00824470882956;
    static final double EXP6 = 0.00127706864355;
    static final double EXP7 = -0.000121993406507;

    private ThinGases() {}

    /** Returns the depth of one path. */
    static double malkmus(MalkmusBand band, double plain, double weighted) {
        return malkmus(band.width() / 2, band.saturation(), weighted / (plain + TRACE), weighted);
    }

    /** Returns ½η (√(q² + 4σY/η) − q), in which Y is the weighted amount and q is its ratio to the plain one. */
    static double malkmus(double halfWidth, double saturation, double q, double weighted) {
        return halfWidth * (Math.sqrt(q * q + saturation * weighted) - q);
    }

    /** Returns exp(−depth) within 6×10⁻¹⁰, up to a depth of 1. */
    static double transmittance(double depth) {
        double high = EXP4 + depth * (EXP5 + depth * (EXP6 + depth * EXP7));
        return 1 + depth * (EXP1 + depth * (EXP2 + depth * (EXP3 + depth * high)));
    }
}
