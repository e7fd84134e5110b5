package io.actino.schemes.m91;

import io.actino.api.Table;
import io.actino.kernels.Formulas;

/**
 * A band of lines in the statistical model of Malkmus (1967). With the strength σ, the width η, the plain amount X and
 * the pressure-weighted amount Y, its optical depth is
 *
 * <pre>τ = ½η (√(q² + 4σY/η) − q),   q = Y/X</pre>
 *
 * <p>That is σX where the lines are weak, and √(σηY) where they are strong.
 *
 * @param halfWidth ½η
 * @param saturation 4σ/η, m² kg⁻¹
 * @param share the band's share of its interval
 */
@Formulas
record Malkmus(double halfWidth, double saturation, double share) {
    /** Keeps 0/0 from a path without the gas, kg m⁻². It adds under 10⁻¹⁴ to a depth. */
    static final double TRACE = 1e-17;

    /** Reads a row of {@code lw-malkmus.csv}, whose strength is in cm² g⁻¹. */
    static Malkmus of(Table.Row row) {
        double width = row.number("width");
        return new Malkmus(width / 2, 0.4 * row.number("strength") / width, row.number("share"));
    }

    /** Returns q, which all the bands of a gas share, from a path's amounts. */
    static double meanPressure(double plain, double weighted) {
        return weighted / (plain + TRACE);
    }

    /** Returns the optical depth of a path, from q and the weighted amount in kg m⁻². */
    double depth(double q, double weighted) {
        return halfWidth() * (Math.sqrt(q * q + saturation() * weighted) - q);
    }
}
