package io.actino.host.internal.config;

import io.actino.api.Range;
import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers for messages. */
public final class Numbers {
    private static final MathContext DIGITS = new MathContext(8);

    private Numbers() {}

    /** Returns a number to eight digits at most, without trailing zeros. */
    public static String plain(double value) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
        double size = Math.abs(value);
        return size == 0 || (size >= 1e-4 && size < 1e9)
                ? rounded.toPlainString()
                : rounded.toString().replace('E', 'e');
    }

    /** Returns a number with its unit, unless that is 1. */
    public static String withUnit(double value, String unit) {
        return unit.equals("1") || unit.isEmpty() ? plain(value) : plain(value) + " " + unit;
    }

    /** Returns a range in words. */
    public static String range(Range range, String unit) {
        if (range.max() < Double.MAX_VALUE) {
            return plain(range.min()) + " to " + withUnit(range.max(), unit);
        }
        return range.min() > -Double.MAX_VALUE ? withUnit(range.min(), unit) + " or more" : "a finite number";
    }
}
