package io.actino.formats.internal.profiles.text;

import io.actino.api.InputException;
import io.actino.formats.internal.profiles.Options;
import io.actino.formats.internal.profiles.Words;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as people, spreadsheets and Fortran write them. */
final class Numerals {
    private static final int LONGEST = 64;
    private static final Pattern MISSING =
            Pattern.compile("(?i)|[*/_–—?-]++|\\.|[-+]?nan|n\\.?/?a\\.?|#n/a|<na>|null|none|nil|missing|m|n\\.?d\\.?");
    private static final Pattern PLAIN = Pattern.compile("[-+]?(?:\\d++[.,]?+\\d*+|[.,]\\d++)(?:[eEdD][-+]?\\d{1,4})?");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.,' ’])\\d{3}(?:\\1\\d{3})*+(?:(?!\\1)[.,]\\d++)?");
    private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final Optional<Character> decimalMark;

    /** Takes the file's decimal mark, if that is known; it matters only to numbers such as 1,013. */
    Numerals(Optional<Character> decimalMark) {
        this.decimalMark = decimalMark;
    }

    static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    static boolean isNumber(String cell) {
        String text = tidy(cell);
        return text.length() <= LONGEST
                && (PLAIN.matcher(text).matches() || GROUPED.matcher(text).matches());
    }

    /** Returns the decimal mark that a cell proves its file to use. */
    static Optional<Character> provenMark(String cell) {
        String text = tidy(cell);
        int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        boolean proves = last >= 0
                && text.indexOf(text.charAt(last)) == last
                && isNumber(text)
                && !EITHER.matcher(text).matches();
        return proves ? Optional.of(text.charAt(last)) : Optional.empty();
    }

    private static boolean hasFullWidth(String cell) {
        return !cell.isEmpty() && cell.charAt(cell.length() - 1) >= '！';
    }

    private static String tidy(String cell) {
        String text = (hasFullWidth(cell) ? Normalizer.normalize(cell, Normalizer.Form.NFKC) : cell)
                .replace('−', '-')
                .replace('–', '-');
        // A spreadsheet keeps a number as text with a leading apostrophe.
        return text.startsWith("'")
                ? text.substring(1, text.length() - (text.length() > 1 && text.endsWith("'") ? 1 : 0))
                : text;
    }

    /**
     * Returns a cell's number, or NaN if it is marked as missing.
     *
     * @param name the name of its column, for messages
     * @param line its line, from 0
     */
    double parse(String cell, String name, int line) {
        String text = tidy(cell);
        if (text.length() <= LONGEST) {
            if (EITHER.matcher(text).matches()) {
                char mark = text.charAt(text.length() - 4);
                if (mark == ',' && decimalMark.isEmpty()) {
                    throw refusal(
                            cell,
                            name,
                            line,
                            "its comma could mark decimals or thousands. Set " + Options.DECIMAL_MARK
                                    + " to comma or point");
                }
                return Double.parseDouble(
                        mark == decimalMark.orElse('.')
                                ? text.replace(',', '.')
                                : text.replace(String.valueOf(mark), ""));
            }
            if (PLAIN.matcher(text).matches()) {
                return Double.parseDouble(
                        text.replace(',', '.').replace('d', 'e').replace('D', 'e'));
            }
            Matcher grouped = GROUPED.matcher(text);
            if (grouped.matches()) {
                return Double.parseDouble(text.replace(grouped.group(1), "").replace(',', '.'));
            }
        }
        if (isMissing(cell)) {
            return Double.NaN;
        }
        throw refusal(cell, name, line, "expected a number, or a blank where the value is missing");
    }

    private static InputException refusal(String cell, String name, int line, String reason) {
        return new InputException(
                Words.quoted(name) + " is " + Words.quoted(cell) + " " + TextFile.place(line) + "; " + reason);
    }
}
