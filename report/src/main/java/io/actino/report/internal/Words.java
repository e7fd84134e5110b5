package io.actino.report.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers, units and lists as the report writes them. */
public final class Words {
    public static final String FLUX = "W m⁻²";
    public static final String HEATING = "K d⁻¹";
    public static final String ABSENT = "–";

    private static final Pattern POWER = Pattern.compile("(?<=[A-Za-z])-([1-3])\\b");

    private Words() {}

    /** Writes a number with so many decimals. */
    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return ABSENT;
        }
        String digits = String.format(Locale.ROOT, "%." + decimals + "f", Math.abs(value));
        return value < 0 && Double.parseDouble(digits) > 0 ? "−" + digits : digits;
    }

    /** Writes a difference, with its sign unless it rounds to zero. */
    public static String signed(double value, int decimals) {
        String text = fixed(value, decimals);
        return value > 0 && !text.equals(fixed(0, decimals)) ? "+" + text : text;
    }

    /** Returns the decimals with which a sentence should give a flux. */
    public static int decimals(double value) {
        return Math.abs(value) >= 1 ? 1 : Math.abs(value) >= 0.01 ? 2 : 3;
    }

    /** Writes a number with so many significant digits, without an exponent. */
    public static String significant(double value, int digits) {
        return Double.isFinite(value)
                ? new BigDecimal(value)
                        .round(new MathContext(digits))
                        .toPlainString()
                        .replace('-', '−')
                : ABSENT;
    }

    /** Writes a number of any size to four figures. */
    public static String figures(double value) {
        double size = Math.abs(value);
        return Double.isFinite(value) && size > 0 && (size < 1e-4 || size >= 1e7)
                ? String.format(Locale.ROOT, "%.3e", value).replace('-', '−')
                : size >= 1000 ? fixed(value, 0) : significant(value, 4);
    }

    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    public static String capital(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** Joins items as "a, b and c". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** Writes a unit such as {@code W m-2} with raised powers. */
    public static String unit(String unit) {
        return POWER.matcher(unit)
                .replaceAll(power -> "⁻" + "¹²³".charAt(power.group(1).charAt(0) - '1'));
    }

    /** Writes a quantity's name with its unit, as for an axis. */
    public static String label(String name, String unit) {
        return unit.equals("1") || unit.isEmpty() ? name : name + " (" + unit(unit) + ")";
    }

    /** Replaces the report's own typography for a terminal, and keeps a user's text from steering one. */
    public static String plain(String text) {
        return text.replace("⁻²", "-2")
                .replace("⁻¹", "-1")
                .replace("⁻³", "-3")
                .replace("→", "->")
                .replace('−', '-')
                .replace('–', '-')
                .replace("µs", "us")
                .replaceAll("\\p{Cc}", " ");
    }
}
