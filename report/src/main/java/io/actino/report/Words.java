package io.actino.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers, units and lists as the report writes them. */
final class Words {
    static final String FLUX = "W m⁻²";
    static final String HEATING = "K d⁻¹";
    static final String ABSENT = "–";

    private static final Pattern POWER = Pattern.compile("(?<=[A-Za-z])-([1-3])\\b");

    private Words() {}

    /** Writes a number with so many decimals. */
    static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return ABSENT;
        }
        String digits = String.format(Locale.ROOT, "%." + decimals + "f", Math.abs(value));
        return value < 0 && Double.parseDouble(digits) > 0 ? "−" + digits : digits;
    }

    /** Writes a difference, with its sign unless it rounds to zero. */
    static String signed(double value, int decimals) {
        String text = fixed(value, decimals);
        return value > 0 && !text.equals(fixed(0, decimals)) ? "+" + text : text;
    }

    /** Returns the decimals with which a sentence should give a flux. */
    static int decimals(double value) {
        return Math.abs(value) >= 1 ? 1 : Math.abs(value) >= 0.01 ? 2 : 3;
    }

    /** Writes a number with so many significant digits, without an exponent. */
    static String significant(double value, int digits) {
        return Double.isFinite(value)
                ? new BigDecimal(value)
                        .round(new MathContext(digits))
                        .toPlainString()
                        .replace('-', '−')
                : ABSENT;
    }

    static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    static String capital(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** Joins items as "a, b and c". */
    static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** Writes a unit such as {@code W m-2} with raised powers. */
    static String unit(String unit) {
        return POWER.matcher(unit)
                .replaceAll(power -> "⁻" + "¹²³".charAt(power.group(1).charAt(0) - '1'));
    }

    /** Writes a quantity's name with its unit, as for an axis. */
    static String label(String name, String unit) {
        return unit.equals("1") || unit.isEmpty() ? name : name + " (" + unit(unit) + ")";
    }

    /** Replaces the report's own typography for a terminal, and keeps a user's text from steering one. */
    static String plain(String text) {
        return text.replace("⁻²", "-2")
                .replace("⁻¹", "-1")
                .replace("→", "->")
                .replace('−', '-')
                .replace('–', '-')
                .replace("µs", "us")
                .replaceAll("\\p{Cc}", " ");
    }
}
