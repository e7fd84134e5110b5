package io.actino.physics.internal.solaroptics;

import io.actino.api.Range;
import io.actino.api.Table;
import java.util.ArrayList;
import java.util.List;

/** What the shortwave tables have in common. */
public final class SolarTables {
    /** The table of each scheme's intervals. */
    public static final String INTERVALS = "sw-intervals.csv";

    private SolarTables() {}

    /** Returns the edges, m, of one scheme's intervals, which must be numbered in order and must rise. */
    public static List<Range> wavelengths(Table intervals) {
        List<Range> wavelengths = new ArrayList<>();
        double edge = Double.MIN_NORMAL;
        for (Table.Row row : intervals.rows()) {
            if (row.number("interval") != wavelengths.size() + 1) {
                throw row.refusal("interval", "interval " + (wavelengths.size() + 1));
            }
            double min = row.number("wavelength_min_um");
            double max = row.number("wavelength_max_um");
            if (min < edge) {
                throw row.refusal("wavelength_min_um", "a positive wavelength, from the end of the interval before");
            }
            if (max <= min) {
                throw row.refusal("wavelength_max_um", "more than wavelength_min_um");
            }
            wavelengths.add(new Range(min * 1e-6, max * 1e-6));
            edge = max;
        }
        return wavelengths;
    }

    /** Returns a cell that numbers one of so many things from 1, as an index from 0. */
    public static int index(Table.Row row, String column, int count) {
        double number = row.number(column);
        if (number != Math.rint(number) || number < 1 || number > count) {
            throw row.refusal(column, "a whole number from 1" + (count < Integer.MAX_VALUE ? " to " + count : ""));
        }
        return (int) number - 1;
    }

    /** Refuses a cell unless a condition holds. */
    public static void require(boolean holds, Table.Row row, String column, String expected) {
        if (!holds) {
            throw row.refusal(column, expected);
        }
    }

    /** Returns Σ cₙxⁿ. */
    public static double polynomial(double[] coefficients, double x) {
        double sum = coefficients[coefficients.length - 1];
        for (int n = coefficients.length - 2; n >= 0; n--) {
            sum = sum * x + coefficients[n];
        }
        return sum;
    }
}
