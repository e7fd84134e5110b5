package io.actino.formats.internal.profiles;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;

/** Numbers and names as messages show them. */
public final class Words {
    private static final int LONGEST = 60;

    private Words() {}

    /** Returns a number to six figures, without trailing zeros. */
    public static String number(double value) {
        return number(value, 6);
    }

    /** Returns a number to so many figures, without trailing zeros. */
    public static String number(double value, int figures) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(figures)).stripTrailingZeros();
        double size = Math.abs(value);
        if (size == 0 || (size >= 1e-4 && size < Math.pow(10, figures + 1))) {
            return rounded.toPlainString();
        }
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    static String amount(double value, String unit) {
        return number(value) + (unit.isEmpty() || unit.equals("1") ? "" : " " + unit);
    }

    /** Returns a pressure in the unit that people use. */
    public static String hectopascals(double pascals) {
        return number(pascals / 100) + " hPa";
    }

    /** Returns a file's text in quotes, cut short and with control characters replaced. */
    public static String quoted(String text) {
        String cut = text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
        return "'" + cut.replaceAll("\\p{Cc}", "?") + "'";
    }

    /** Returns up to 20 names, quoted and separated by commas. */
    public static String list(List<String> names) {
        return names.stream().limit(20).map(Words::quoted).collect(Collectors.joining(", "))
                + (names.size() > 20 ? ", …" : "");
    }
}
