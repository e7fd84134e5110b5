package io.actino.schemes.m91;

import io.actino.api.ConfigurationException;
import io.actino.api.LongwaveTransmission.Weighting;
import io.actino.api.Table;

/**
 * One absorber's transmission in one band, (a₀ + a₁s) / (a₀ + b₁s + s²) with s the root of its amount. There is a fit
 * for each weighting and each of eleven source temperatures (Morcrette, Smith and Fouquart 1986). Amounts are in kg m⁻².
 */
final class PadeFits {
    /** The fit for one source. */
    record Fit(double a0, double a1, double b1) {
        /** Returns the amount at which the transmission turns negative, or infinity. */
        double firstZero() {
            double root = -a0 / a1;
            return root > 0 ? root * root : Double.POSITIVE_INFINITY;
        }

        /** Returns the least amount at which the denominator vanishes, or infinity. */
        double firstPole() {
            double spread = Math.sqrt(b1 * b1 - 4 * a0);
            double root = -b1 - spread > 0 ? (-b1 - spread) / 2 : (-b1 + spread) / 2;
            return root > 0 ? root * root : Double.POSITIVE_INFINITY;
        }
    }

    private static final int SOURCES = 11;
    private static final double COLDEST = 187.5;
    private static final double STEP = 12.5;

    /** The tables' amounts are in g cm⁻², and one of those is this many kg m⁻². */
    private static final double TABLE_UNIT = 10;

    /** Fits that have a pole are used up to this amount, and up to this share of the pole's. */
    private static final double LARGEST_NEAR_POLE = 40 * TABLE_UNIT;

    private static final double SHARE_OF_POLE = 0.8;

    private final Fit[][] fits = new Fit[Weighting.values().length][SOURCES];
    private final double largestAmount;
    private final double largestPlainAmount;

    /** Reads one absorber's rows in one band; the description is for messages. */
    PadeFits(Table rows, String description) {
        for (Table.Row row : rows.rows()) {
            read(row);
        }
        double pole = Double.POSITIVE_INFINITY;
        double zero = Double.POSITIVE_INFINITY;
        for (Weighting weighting : Weighting.values()) {
            for (int source = 0; source < SOURCES; source++) {
                Fit fit = fit(weighting, source);
                if (fit == null) {
                    throw new ConfigurationException(rows.name() + " has no row for " + description + ", weighting "
                            + nameOf(weighting) + ", temperature_K " + (COLDEST + STEP * source));
                }
                pole = Math.min(pole, fit.firstPole());
                zero = Math.min(zero, fit.firstZero());
            }
        }
        largestAmount = Double.isFinite(pole) ? Math.min(LARGEST_NEAR_POLE, SHARE_OF_POLE * pole) : pole;
        largestPlainAmount = Math.min(largestAmount, zero);
    }

    private void read(Table.Row row) {
        double temperature = row.number("temperature_K");
        int source = sourceAt(temperature);
        if (temperature != COLDEST + STEP * source) {
            throw row.refusal("temperature_K", "187.5 to 312.5 in steps of 12.5");
        }
        if (row.number("a0") == 0) {
            throw row.refusal("a0", "a number other than 0, so that an empty path transmits everything");
        }
        Fit[] family = fits[familyOf(weightingOf(row))];
        if (family[source] != null) {
            throw row.refusal("temperature_K", "each temperature once for an interval and weighting");
        }
        double root = Math.sqrt(TABLE_UNIT);
        family[source] = new Fit(TABLE_UNIT * row.number("a0"), root * row.number("a1"), root * row.number("b1"));
    }

    private static Weighting weightingOf(Table.Row row) {
        for (Weighting weighting : Weighting.values()) {
            if (nameOf(weighting).equals(row.text("weighting"))) {
                return weighting;
            }
        }
        throw row.refusal("weighting", "planck or gradient");
    }

    private static String nameOf(Weighting weighting) {
        return weighting == Weighting.PLANCK ? "planck" : "gradient";
    }

    private static int familyOf(Weighting weighting) {
        return weighting == Weighting.PLANCK ? 0 : 1;
    }

    /** Returns the number of the tabulated source nearest a temperature. The method does not interpolate. */
    static int sourceAt(double temperature) {
        return Math.min(Math.max((int) ((temperature - COLDEST) / STEP + 0.5), 0), SOURCES - 1);
    }

    Fit fit(Weighting weighting, int source) {
        return fits[familyOf(weighting)][source];
    }

    /** Returns the amount to which paths are limited, to keep them from a pole; it may be infinite. */
    double largestAmount() {
        return largestAmount;
    }

    /** Returns the amount up to which neither that limit nor the floor at zero is needed. */
    double largestPlainAmount() {
        return largestPlainAmount;
    }
}
