package io.actino.formats.internal.profiles.text;

import io.actino.api.InputException;
import io.actino.formats.internal.profiles.Layout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cuts the lines below a header into rows, with one cell for each heading. */
final class Rows {
    private static final Pattern SUMMARY = Pattern.compile("(?i)(?:total|sum|mean|average):?");
    private static final Pattern WORD = Pattern.compile("\\S++");

    private final TextFile text;
    private final Header header;
    private final Layout layout;
    private final int width;
    private int firstRemark = -1;
    private int firstShort = -1;
    private int @Nullable [][] spans;

    Rows(TextFile text, Header header, Layout layout) {
        this.text = text;
        this.header = header;
        this.layout = layout;
        this.width = header.headings().size();
    }

    /** Returns a line's cells, or nothing if it is empty, a comment, a repeated header or a remark. */
    Optional<List<String>> on(int line) {
        String content = text.get(line);
        if (content.isBlank() || HeaderFinder.isComment(content)) {
            return Optional.empty();
        }
        List<String> cells = header.separator().split(content);
        if (line + 1 < text.size()
                && HeaderFinder.hasOpenQuote(content)
                && HeaderFinder.hasOpenQuote(text.get(line + 1))) {
            throw new InputException(
                    "a quoted cell runs on past the end of line " + (line + 1) + "; keep each row on one line");
        }
        if (!isData(cells) || isSummary(line, cells)) {
            boolean repeatsHeader = IntStream.range(Math.max(header.line(), 0), header.firstRow())
                    .anyMatch(i -> text.get(i).equals(content));
            if (firstRemark < 0
                    && !repeatsHeader
                    && content.chars().anyMatch(Character::isLetter)
                    && !cells.stream().allMatch(Numerals::isMissing)) {
                firstRemark = line;
            }
            return Optional.empty();
        }
        while (cells.size() > width && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        if (cells.size() > width) {
            throw miscount(
                    line,
                    cells.size(),
                    header.separator() == Separator.COMMA
                            ? "If it has decimal commas, separate the cells with semicolons"
                            : "Each cell needs a heading");
        }
        if (cells.size() < width) {
            if (text.isUnfinished(line) && header.separator() != Separator.SPACES && firstShort < 0) {
                throw miscount(line, cells.size(), "The file seems to be cut short");
            }
            return Optional.of(
                    header.separator() == Separator.SPACES ? aligned(line, cells.size()) : padded(line, cells));
        }
        return Optional.of(cells);
    }

    /** A row has a number under pressure or temperature, or mostly numbers; so damage to a row is never a remark. */
    private boolean isData(List<String> cells) {
        int pressure = layout.vertical().index();
        if (pressure < cells.size() && Numerals.isNumber(cells.get(pressure))) {
            return true;
        }
        long numbers = cells.stream().filter(Numerals::isNumber).count();
        long words = cells.stream().filter(cell -> !Numerals.isMissing(cell)).count() - numbers;
        boolean isUnits = pressure < cells.size()
                && HeaderFinder.isVerticalUnit(cells.get(pressure).replaceAll("[()\\[\\]]", ""))
                && !cells.get(pressure).matches(".*\\d.*");
        boolean startsLikeNumber =
                pressure < cells.size() && cells.get(pressure).matches("[-+]?\\d.*");
        return startsLikeNumber || (numbers > 0 && numbers >= words && !isUnits);
    }

    /** A spreadsheet may end in a row of totals or means. */
    private boolean isSummary(int line, List<String> cells) {
        return line > header.firstRow()
                && line >= text.size() - 3
                && SUMMARY.matcher(cells.get(0)).matches()
                && !text.get(line - 1).contains(cells.get(0));
    }

    private List<String> padded(int line, List<String> cells) {
        if (cells.size() < 2) {
            throw miscount(line, cells.size(), "Its separator may differ from the header's");
        }
        firstShort = firstShort < 0 ? line : firstShort;
        cells.addAll(Collections.nCopies(width - cells.size(), ""));
        return cells;
    }

    /** Where spaces separate cells, only its position tells which column a value belongs to. */
    private List<String> aligned(int line, int count) {
        int[][] columns = spans == null ? findSpans() : spans;
        spans = columns;
        List<String> cells = new ArrayList<>(Collections.nCopies(width, ""));
        int column = 0;
        for (Matcher word = WORD.matcher(text.get(line)); word.find(); column++) {
            while (column < columns.length && columns[column][1] <= word.start()) {
                column++;
            }
            if (column >= columns.length
                    || word.end() <= columns[column][0]
                    || (column + 1 < width && word.end() > columns[column + 1][0])) {
                throw miscount(line, count, "The columns are not aligned, so mark each missing value, as with NaN");
            }
            cells.set(column, word.group());
        }
        return cells;
    }

    /** Returns where each column starts and ends in the complete rows, or nothing unless they are plainly aligned. */
    private int[][] findSpans() {
        int[][] found = new int[width][];
        boolean padded = false;
        for (int line = header.firstRow(); line < text.size(); line++) {
            String content = text.get(line);
            List<MatchResult> words = WORD.matcher(content).results().toList();
            if (words.size() == width
                    && !HeaderFinder.isComment(content)
                    && isData(header.separator().split(content))) {
                padded |= content.contains("  ");
                for (int i = 0; i < width; i++) {
                    MatchResult word = words.get(i);
                    found[i] = found[i] == null
                            ? new int[] {word.start(), word.end()}
                            : new int[] {Math.min(found[i][0], word.start()), Math.max(found[i][1], word.end())};
                }
            }
        }
        return padded && IntStream.range(1, width).allMatch(i -> found[i - 1][1] <= found[i][0]) ? found : new int[0][];
    }

    private InputException miscount(int line, int count, String advice) {
        return new InputException("line " + (line + 1) + " has " + count + (count == 1 ? " cell" : " cells")
                + ", but there are " + width + " columns. " + advice);
    }

    List<String> assumptions() {
        List<String> sentences = new ArrayList<>();
        if (firstRemark >= 0) {
            sentences.add("Lines of text among the rows, such as line " + (firstRemark + 1)
                    + ", are skipped (start them with # to say so).");
        }
        if (firstShort >= 0) {
            sentences.add("Short rows, such as line " + (firstShort + 1)
                    + ", are taken to lack their last cells (write every separator to say otherwise).");
        }
        return sentences;
    }
}
