package io.actino.formats.internal.profiles.text;

import io.actino.api.InputException;
import io.actino.api.Settings;
import io.actino.formats.Units;
import io.actino.formats.internal.profiles.Heading;
import io.actino.formats.internal.profiles.Options;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a table's header, its separator and its row of units among titles and comments. */
final class HeaderFinder {
    static final int MAX_COLUMNS = 2000;

    private static final Pattern COMMENT = Pattern.compile("\\s*+\"?(?:#(?!N/A)|[!%]|//(?!/))++");
    private static final Pattern WORD_OR_UNIT = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|\\([^)]*+\\)|[^\\s\\[(]++");
    private static final int MOST_WORDS_IN_A_NAME = 5;
    private static final int CONVINCING_ROWS = 4;

    /** The columns of libRadtran's atmosphere files, which need not name them. */
    private static final List<String> LIBRADTRAN = List.of(
            "z(km)", "p(mb)", "T(K)", "air(cm-3)", "o3(cm-3)", "o2(cm-3)", "h2o(cm-3)", "co2(cm-3)", "no2(cm-3)");

    private final TextFile text;
    private final Settings settings;
    private final int end;

    HeaderFinder(TextFile text, Settings settings) {
        this.text = text;
        this.settings = settings;
        this.end = Math.min(text.size(), TextFile.MAX_PREAMBLE);
    }

    static boolean isComment(String line) {
        return COMMENT.matcher(line).lookingAt();
    }

    static boolean isLibRadtran(List<Heading> headings) {
        return headings.size() >= 4
                && headings.get(0).name().equals("z")
                && headings.get(3).equals(Heading.parse(LIBRADTRAN.get(3)));
    }

    Header find() {
        Optional<List<String>> given = settings.find(Options.COLUMNS);
        if (given.isPresent()) {
            return stated(given.get().stream().map(Heading::parse).toList());
        }
        List<Header> candidates = new ArrayList<>();
        Header chosen = null;
        int rows = 0;
        // A title that speaks of pressure may have numbers below it, so the search goes on until rows are seen.
        for (int line = 0; line < end && rows < CONVINCING_ROWS; line++) {
            int row = line;
            Optional<Header> best = candidates.stream()
                    .filter(candidate -> isRowOf(candidate, row))
                    .max(Comparator.<Header>comparingLong(candidate -> fit(candidate, row))
                            .thenComparingInt(Header::line));
            if (best.isPresent() && (chosen == null || fit(best.get(), row) > fit(chosen, chosen.firstRow()))) {
                chosen = new Header(
                        best.get().headings(),
                        best.get().separator(),
                        best.get().line(),
                        row);
                rows = 0;
            }
            if (chosen != null && isRowOf(chosen, row)) {
                rows++;
                candidates.clear();
                continue;
            }
            candidates.addAll(candidatesOn(line));
            // Only the latest can be the header, and a long preamble must not take quadratic time.
            candidates.subList(0, Math.max(0, candidates.size() - 40)).clear();
        }
        if (chosen != null) {
            return withUnits(chosen, chosen.firstRow());
        }
        if (!candidates.isEmpty()) {
            throw new InputException("the header "
                    + TextFile.place(candidates.get(candidates.size() - 1).line())
                    + " has no rows of numbers below it");
        }
        return withoutPressure();
    }

    private List<Header> candidatesOn(int line) {
        String content = headerText(line);
        if (content.chars().filter(Character::isLetter).limit(2).count() < 2) {
            return List.of();
        }
        List<Header> found = new ArrayList<>();
        for (Separator separator : Separator.values()) {
            for (List<String> cells :
                    separator == Separator.SPACES ? spacedHeadings(content) : List.of(separator.split(content))) {
                if (cells.size() > MAX_COLUMNS && separator != Separator.SPACES) {
                    throw new InputException(
                            "line " + (line + 1) + " has " + cells.size() + " columns; the limit is " + MAX_COLUMNS);
                }
                if (cells.size() > 1 && cells.size() <= MAX_COLUMNS) {
                    List<Heading> headings = cells.stream().map(Heading::parse).toList();
                    if (headings.stream().anyMatch(heading -> heading.isVertical(settings))) {
                        found.add(new Header(headings, separator, line, -1));
                    }
                }
            }
        }
        return found;
    }

    /** Returns a line without its comment mark, joined to the next where a spreadsheet broke a quoted heading. */
    private String headerText(int line) {
        StringBuilder joined = new StringBuilder(text.get(line));
        for (int next = line + 1;
                next < Math.min(end, line + 50)
                        && hasOpenQuote(joined.toString())
                        && joined.length() < TextFile.MAX_LINE_LENGTH;
                next++) {
            joined.append(' ').append(text.get(next));
        }
        String content = hasOpenQuote(joined.toString()) ? text.get(line) : joined.toString();
        Matcher comment = COMMENT.matcher(content);
        return comment.lookingAt()
                ? (comment.group().contains("\"") ? "\"" : "") + content.substring(comment.end())
                : content;
    }

    static boolean hasOpenQuote(String line) {
        return line.indexOf('"') >= 0 && line.chars().filter(c -> c == '"').count() % 2 == 1;
    }

    /** Headings may hold spaces themselves, so this gives each way of cutting them; the rows tell which is right. */
    private static List<List<String>> spacedHeadings(String content) {
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD_OR_UNIT.matcher(content); word.find() && words.size() <= MAX_COLUMNS; ) {
            if (!words.isEmpty() && "[(".indexOf(word.group().charAt(0)) >= 0) {
                words.set(words.size() - 1, words.get(words.size() - 1) + " " + word.group());
            } else {
                words.add(word.group().replace("\"", ""));
            }
        }
        List<String> phrases = new ArrayList<>();
        for (int from = 0, to; from < words.size(); from = to) {
            to = Math.min(words.size(), from + MOST_WORDS_IN_A_NAME);
            while (to > from + 1 && !isOnePhrase(words.subList(from, to))) {
                to--;
            }
            phrases.add(String.join(" ", words.subList(from, to)));
        }
        String line = content.strip();
        return Stream.of(
                        phrases,
                        words,
                        List.of(line.split("\\s{2,}+|\\t", -1)),
                        List.of(line.split("(?<=[)\\]])\\s++", -1)))
                .distinct()
                .toList();
    }

    private static boolean isOnePhrase(List<String> words) {
        boolean unitInside =
                words.subList(0, words.size() - 1).stream().anyMatch(word -> word.endsWith(")") || word.endsWith("]"));
        return !unitInside && Heading.parse(String.join(" ", words)).isKnown();
    }

    private boolean isRowOf(Header header, int line) {
        List<String> cells = header.separator().split(text.get(line));
        boolean wordUnderPressure = IntStream.range(
                        0, Math.min(cells.size(), header.headings().size()))
                .anyMatch(i ->
                        header.headings().get(i).isVertical(settings) && isVerticalUnit(unbracketed(cells.get(i))));
        return !isComment(text.get(line)) && isNumeric(cells) && !wordUnderPressure;
    }

    /** Returns whether a cell is a unit of pressure or height. A lone M marks a missing value. */
    static boolean isVerticalUnit(String cell) {
        return !cell.equals("M")
                && (Units.converts(cell, "Pa") || (!cell.matches(".*\\d.*") && Units.converts(cell, "m")));
    }

    private static boolean isNumeric(List<String> cells) {
        long numbers = cells.stream().filter(Numerals::isNumber).count();
        long gaps = cells.stream().filter(Numerals::isMissing).count();
        return numbers >= 1 && numbers + gaps >= 2 && 3 * (numbers + gaps) >= cells.size();
    }

    /** A header that has a heading for each cell beats any that has not; then the more known names the better. */
    private long fit(Header header, int row) {
        boolean matches = header.separator().split(text.get(row)).size()
                == header.headings().size();
        long known = header.headings().stream().filter(Heading::isKnown).count();
        long withUnit = header.headings().stream()
                .filter(heading -> heading.isKnown() && !heading.unit().isEmpty())
                .count();
        return (matches && known > 1 ? 4L * MAX_COLUMNS : 0) + 2 * known + withUnit + (matches ? 1 : 0);
    }

    private Header withUnits(Header header, int firstRow) {
        List<Heading> headings = new ArrayList<>(header.headings());
        for (int line = header.line() + 1; line < firstRow; line++) {
            List<String> units = units(header, line);
            boolean complete = units.size() == headings.size() || header.separator() != Separator.SPACES;
            boolean isUnits = IntStream.range(0, Math.min(units.size(), headings.size()))
                    .anyMatch(i -> headings.get(i).isVertical(settings)
                            && headings.get(i).unit().isEmpty()
                            && isVerticalUnit(units.get(i)));
            if (isUnits && !complete) {
                throw new InputException("line " + (line + 1) + " has " + units.size() + " units for " + headings.size()
                        + " columns; write - for a column that has none");
            }
            for (int i = 0; isUnits && i < Math.min(units.size(), headings.size()); i++) {
                if (headings.get(i).unit().isEmpty()) {
                    headings.set(i, new Heading(headings.get(i).name(), units.get(i)));
                }
            }
        }
        return new Header(headings, header.separator(), header.line(), firstRow);
    }

    private List<String> units(Header header, int line) {
        List<String> cells = header.separator() == Separator.SPACES
                ? WORD_OR_UNIT
                        .matcher(headerText(line))
                        .results()
                        .map(word -> word.group().replace("\"", ""))
                        .toList()
                : header.separator().split(headerText(line));
        return cells.stream().map(HeaderFinder::unbracketed).toList();
    }

    private static String unbracketed(String cell) {
        boolean bracketed =
                (cell.startsWith("(") && cell.endsWith(")")) || (cell.startsWith("[") && cell.endsWith("]"));
        return bracketed ? cell.substring(1, cell.length() - 1).strip() : cell;
    }

    /** Returns the first row of numbers with so many cells, and the separator that makes it one. */
    private Optional<Header> firstRow(IntPredicate cellCount) {
        for (int line = 0; line < end; line++) {
            for (Separator separator : Separator.values()) {
                List<String> cells = separator.split(text.get(line));
                if (!isComment(text.get(line))
                        && 2 * cells.stream().filter(Numerals::isNumber).count() > cells.size()
                        && isNumeric(cells)
                        && cellCount.test(cells.size())) {
                    return Optional.of(new Header(
                            cells.stream().map(cell -> new Heading(cell, "")).toList(), separator, -1, line));
                }
            }
        }
        return Optional.empty();
    }

    private Header stated(List<Heading> headings) {
        Header row = firstRow(count -> count == headings.size())
                .orElseThrow(() -> new InputException(Options.COLUMNS + " names " + headings.size() + " columns, but "
                        + firstRow(count -> true)
                                .map(first -> "line " + (first.firstRow() + 1) + " has "
                                        + first.headings().size() + ". Write \"-\" for a column that is not to be read")
                                .orElse("there are no rows of numbers")));
        return new Header(headings, row.separator(), -1, row.firstRow());
    }

    /** No line names a pressure. Either the header calls it something else, or there is none. */
    private Header withoutPressure() {
        Header row = firstRow(count -> true)
                .orElseThrow(() -> new InputException(
                        text.size() == 0
                                ? "it is empty"
                                : "it is text, but neither a Wyoming sounding, an RFM atmosphere nor a table: its first "
                                        + end + " lines hold no header with rows of numbers below it"));
        int columns = row.headings().size();
        if (columns >= 7 && columns <= LIBRADTRAN.size() && isIdealGas(row)) {
            return new Header(
                    LIBRADTRAN.subList(0, columns).stream().map(Heading::parse).toList(),
                    row.separator(),
                    -1,
                    row.firstRow());
        }
        for (int line = row.firstRow() - 1; line >= Math.max(0, row.firstRow() - 4); line--) {
            List<String> cells = row.separator() == Separator.SPACES
                    ? spacedHeadings(headerText(line)).get(0)
                    : row.separator().split(headerText(line));
            if (cells.size() == columns && cells.stream().allMatch(cell -> !Numerals.isNumber(cell))) {
                return new Header(cells.stream().map(Heading::parse).toList(), row.separator(), line, row.firstRow());
            }
        }
        throw new InputException(
                "there is no header to say what its " + columns
                        + " columns are. Add one, such as 'pressure (hPa), temperature (degC), dew point (degC)', or name them all: "
                        + Options.COLUMNS
                        + " = [\"pressure (hPa)\", \"temperature (degC)\", \"dew point (degC)\", \"-\", …], with one entry for each column in the file's order; \"-\" skips one");
    }

    /** libRadtran's second to fourth columns obey p = n k T, to the one figure that its top pressures have. */
    private static boolean isIdealGas(Header row) {
        List<String> cells =
                row.headings().subList(1, 4).stream().map(Heading::name).toList();
        if (!cells.stream().allMatch(Numerals::isNumber)) {
            return false;
        }
        double[] values = cells.stream()
                .mapToDouble(cell -> new Numerals(Optional.of('.')).parse(cell, "", 0))
                .toArray();
        double ratio = 100 * values[0] / (1e6 * values[2] * 1.380649e-23 * values[1]);
        return ratio > 0.6 && ratio < 1.6;
    }
}
