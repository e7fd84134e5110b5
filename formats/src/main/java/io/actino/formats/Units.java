package io.actino.formats;

import io.actino.api.InputException;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Converts between units written as UDUNITS writes them or as people do: {@code W m-2}, {@code g/m²}, {@code °C},
 * {@code mb}, {@code ppmv}.
 *
 * <p>It is stricter than dimensional analysis. A ratio of masses does not convert to a ratio of moles, nor an angle to
 * a pure number. A temperature is a reading, not a difference: 15 °C is 288.15 K.
 */
public final class Units {
    /** What a dimensionless amount is a ratio of. */
    public enum Basis {
        /** Masses, as in {@code g/kg} and {@code ppmm}. */
        MASS,
        /** Moles or volumes, as in {@code mol/mol}, {@code ppmv} and {@code ppb}. */
        MOLE,
        /** Neither, as in {@code 1}, {@code %} and every unit with a dimension. */
        NEITHER
    }

    private static final Pattern AMOUNT =
            Pattern.compile("([-+]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d++)?+)[\\s\\h]*+([^\\d.,+-].*+)?+");

    private Units() {}

    /**
     * Returns a value in another unit.
     *
     * @throws InputException if a unit is unknown, or the two measure different things
     */
    public static double convert(double value, String from, String to) {
        return from.equals(to) ? value : converter(from, to).applyAsDouble(value);
    }

    /** Returns the conversion of {@link #convert} as a function, for many values. */
    public static DoubleUnaryOperator converter(String from, String to) {
        String source = UnitSpelling.standard(from);
        String target = UnitSpelling.standard(to);
        if (source.equals(target) && !source.equals("?")) {
            return value -> value;
        }
        Basis given = basis(from);
        Basis wanted = basis(to);
        if (given != wanted && given != Basis.NEITHER && wanted != Basis.NEITHER) {
            throw new InputException("'" + from + "' is a ratio by " + (given == Basis.MASS ? "mass" : "volume")
                    + ", but a ratio by " + (wanted == Basis.MASS ? "mass" : "volume") + " is expected, such as " + to
                    + (wanted == Basis.MASS ? " or ng/g" : ""));
        }
        return UnitLibrary.conversion(from, to);
    }

    /** Returns whether one unit is known and converts to another. */
    public static boolean converts(String from, String to) {
        try {
            return !Double.isNaN(convert(1, from, to));
        } catch (InputException e) {
            return false;
        }
    }

    /**
     * Returns the value, in {@code unit}, of text such as {@code 560 ppm} or {@code 2km}. A bare number is taken to be
     * in that unit already.
     *
     * @throws InputException if the text is not a finite number with an optional unit that converts
     */
    public static double parse(String text, String unit) {
        Matcher amount = AMOUNT.matcher(text.strip().replace('−', '-'));
        if (amount.matches()) {
            double number = Double.parseDouble(amount.group(1));
            double value = amount.group(2) == null ? number : convert(number, amount.group(2), unit);
            if (Double.isFinite(value)) {
                return value;
            }
        }
        throw new InputException("'" + text + "' is not a number with an optional unit; expected something like "
                + (unit.isBlank() || unit.equals("1") ? "0.5" : "'2.5 " + unit + "'"));
    }

    /** Returns whether a unit is a ratio of masses, of moles, or neither. Plain {@code ppm} counts moles. */
    public static Basis basis(String unit) {
        return UnitSpelling.basis(UnitSpelling.standard(unit));
    }
}
