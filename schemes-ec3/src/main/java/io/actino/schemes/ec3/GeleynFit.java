package io.actino.schemes.ec3;

import io.actino.api.Gas;
import io.actino.api.Range;
import io.actino.api.Table;
import java.util.List;

/**
 * Geleyn's (1977) transmission of one gas in one interval, for a plain amount u and a reduced amount u_r = ∫ (p/p₀) du,
 * both in kg m⁻²:
 *
 * <pre>−ln T = a u / √(1 + b u²/u_r) + c u_r</pre>
 *
 * <p>The coefficients are linear in the path's mean of 1/T. To make that mean additive a path has a third amount, the
 * integral of the {@link #warmth} over u.
 *
 * @param gas the gas
 * @param interval the interval's index, from 0
 * @param a the strength of weak lines, m² kg⁻¹
 * @param b their saturation, m² kg⁻¹
 * @param c the foreign continuum, m² kg⁻¹
 */
record GeleynFit(Gas gas, int interval, Coefficient a, Coefficient b, Coefficient c) {
    /** The gases, of which carbon dioxide stands for all the mixed ones. */
    static final List<Gas> GASES = List.of(Gas.H2O, Gas.CO2, Gas.O3);

    /** The pressure p₀, Pa. */
    static final double STANDARD_PRESSURE = 101_325;

    /** Colder and warmer layers count as these, K, so that no coefficient is extrapolated below zero. */
    static final Range TEMPERATURES = new Range(200, 320);

    // How much more of each amount diffuse light crosses than a vertical beam.
    static final double PLAIN_DIFFUSIVITY = 2;
    static final double REDUCED_DIFFUSIVITY = 25.0 / 16;

    /** Keeps 0/0 from an empty path, kg m⁻². */
    private static final double TRACE = 1e-100;

    /** A coefficient's values at the two ends of {@link #TEMPERATURES}. */
    record Coefficient(double cold, double warm) {
        static final Coefficient ZERO = new Coefficient(0, 0);

        static Coefficient of(Table.Row row, String name) {
            return new Coefficient(row.number(name + "_cold"), row.number(name + "_warm"));
        }

        Coefficient times(double factor) {
            return new Coefficient(factor * cold, factor * warm);
        }
    }

    static List<GeleynFit> all(Table table) {
        return table.rows().stream()
                .map(row -> new GeleynFit(
                        Gas.named(row.text("gas")),
                        (int) row.number("interval") - 1,
                        Coefficient.of(row, "a"),
                        Coefficient.of(row, "b"),
                        Coefficient.of(row, "c")))
                .toList();
    }

    /** Returns where a temperature lies, linearly in 1/T, from 0 at the cold end to 1 at the warm one. */
    static double warmth(double temperature) {
        double cold = 1 / TEMPERATURES.min();
        return (cold - 1 / TEMPERATURES.limit(temperature)) / (cold - 1 / TEMPERATURES.max());
    }

    /** Returns the fit in which the lines and the continuum each see so many times as much gas. */
    GeleynFit scaled(double lines, double continuum) {
        return new GeleynFit(gas, interval, a.times(lines), b.times(lines), c.times(continuum));
    }

    /** Gives the mean warmth of a row of paths. The limit guards against rounding in amounts found by subtraction. */
    static void meanWarmth(int size, double[] plain, double[] warm, double[] mean) {
        for (int i = 0; i < size; i++) {
            mean[i] = Math.min(warm[i] / (plain[i] + TRACE), 1);
        }
    }

    /** Adds −ln T to a row of paths. */
    void addDepth(int size, double[] plain, double[] reduced, double[] meanWarmth, double[] depth) {
        addLines(size, plain, reduced, meanWarmth, depth);
        if (c.cold > 0 || c.warm > 0) {
            addContinuum(size, reduced, meanWarmth, depth);
        }
    }

    private void addLines(int size, double[] plain, double[] reduced, double[] warmth, double[] depth) {
        double aCold = a.cold;
        double aRise = a.warm - a.cold;
        double bCold = b.cold;
        double bRise = b.warm - b.cold;
        for (int i = 0; i < size; i++) {
            double u = plain[i];
            double ur = reduced[i];
            double x = warmth[i];
            depth[i] += (aCold + aRise * x) * u * Math.sqrt(ur / (ur + (bCold + bRise * x) * u * u + TRACE));
        }
    }

    private void addContinuum(int size, double[] reduced, double[] warmth, double[] depth) {
        double cold = c.cold;
        double rise = c.warm - c.cold;
        for (int i = 0; i < size; i++) {
            depth[i] += (cold + rise * warmth[i]) * reduced[i];
        }
    }
}
