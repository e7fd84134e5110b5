package io.actino.host.internal.config;

import io.actino.api.Gas;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.formats.internal.profiles.Words;
import java.util.Optional;

/** Writes numbers for messages. */
public final class Numbers {

    private Numbers() {}

    /** Returns a number to eight digits at most, without trailing zeros. */
    public static String plain(double value) {
        return Words.number(value, 8);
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

    /** Returns a value of a quantity with its unit; a gas's mole fraction is in ppm, ppb or ppt. */
    public static String of(Quantity quantity, double value) {
        if (!Gas.of(quantity).map(Gas::moleFraction).equals(Optional.of(quantity))) {
            return withUnit(value, quantity.unit());
        }
        return value >= 1e-5
                ? withUnit(value * 1e6, "ppm")
                : value >= 1e-8 ? withUnit(value * 1e9, "ppb") : value > 0 ? withUnit(value * 1e12, "ppt") : "0";
    }

    /** Returns a range of a quantity in words. */
    public static String of(Quantity quantity, Range range) {
        return range.max() < Double.MAX_VALUE
                ? of(quantity, range.min()) + " to " + of(quantity, range.max())
                : range(range, quantity.unit());
    }
}
