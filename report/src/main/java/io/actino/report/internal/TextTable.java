package io.actino.report.internal;

import io.actino.api.Exhibit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table whose cells are already text.
 *
 * @param groups headings that span several columns, from the first; may be empty
 */
public record TextTable(
        String title, String caption, List<Group> groups, List<String> header, List<List<String>> rows) {
    private static final Pattern NUMERIC = Pattern.compile("[-+−–]?[0-9.]*|[-+−]?[0-9].*");
    private static final String GAP = "  ";
    private static final int TERMINAL_WIDTH = 100;

    public record Group(String label, int span) {}

    /** Returns a command's sheet with its numbers to four figures. */
    public static TextTable of(Exhibit.Sheet sheet) {
        List<String> header = new ArrayList<>(List.of(""));
        List<String> units =
                sheet.columns().stream().map(Exhibit.Series::unit).distinct().toList();
        // A unit that many columns share stands over them once.
        boolean shared =
                sheet.columns().size() > 3 && units.size() == 1 && !units.get(0).equals("1");
        sheet.columns()
                .forEach(column -> header.add(shared ? column.name() : Words.label(column.name(), column.unit())));
        List<Group> groups = shared
                ? List.of(
                        new Group("", 1),
                        new Group(
                                Words.label("All", units.get(0)),
                                sheet.columns().size()))
                : List.of();
        List<List<String>> rows = IntStream.range(0, sheet.labels().size())
                .mapToObj(row -> Stream.concat(
                                Stream.of(sheet.labels().get(row)),
                                sheet.columns().stream()
                                        .map(column ->
                                                Words.figures(column.values().get(row))))
                        .toList())
                .toList();
        return new TextTable(sheet.title(), sheet.caption(), groups, header, rows);
    }

    /** Returns a sheet for a terminal, with its caption below it. */
    public static String withCaption(Exhibit.Sheet sheet) {
        return (of(sheet).text() + wrapped(Words.plain(sheet.caption()), 0)).stripTrailing();
    }

    /** Returns whether a column holds numbers, which align to the right. The first names the rows. */
    public boolean numeric(int column) {
        return column > 0
                && rows.stream()
                        .allMatch(row -> NUMERIC.matcher(row.get(column)).matches());
    }

    /** Returns the table for a terminal. */
    public String text() {
        List<List<String>> lines = plain(Stream.concat(Stream.of(header), rows.stream()));
        int[] widths = widths(lines);
        String heading = Words.plain(title) + "\n" + (groups.isEmpty() ? "" : groupLine(widths) + "\n");
        List<Boolean> right =
                IntStream.range(0, widths.length).mapToObj(this::numeric).toList();
        return heading + aligned(lines, widths, right::get, "") + "\n";
    }

    /** Lines up bare rows, set in a little. The first so many columns hold text, and the rest numbers. */
    public static String indented(List<List<String>> rows, int textColumns) {
        List<List<String>> lines = plain(rows.stream());
        return aligned(lines, widths(lines), column -> column >= textColumns, GAP);
    }

    private static List<List<String>> plain(Stream<List<String>> rows) {
        return rows.map(row -> row.stream().map(Words::plain).toList()).toList();
    }

    private static int[] widths(List<List<String>> lines) {
        return IntStream.range(0, lines.isEmpty() ? 0 : lines.get(0).size())
                .map(i -> lines.stream()
                        .mapToInt(line -> line.get(i).length())
                        .max()
                        .orElse(0))
                .toArray();
    }

    private static String aligned(List<List<String>> lines, int[] widths, IntPredicate right, String indent) {
        StringJoiner text = new StringJoiner("\n");
        for (List<String> line : lines) {
            StringJoiner cells = new StringJoiner(GAP, indent, "");
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(widths[i] - line.get(i).length());
                cells.add(right.test(i) ? padding + line.get(i) : line.get(i) + padding);
            }
            text.add(cells.toString().stripTrailing());
        }
        return text.toString();
    }

    /** Breaks text that starts in some column into lines, with the later ones set in a little further. */
    public static String wrapped(String words, int start) {
        StringBuilder text = new StringBuilder();
        int column = start;
        for (String word : words.split(" ", -1)) {
            if (column + word.length() > TERMINAL_WIDTH) {
                column = start + 2;
                text.append('\n').append(" ".repeat(column));
            } else if (!text.isEmpty()) {
                text.append(' ');
            }
            text.append(word);
            column += word.length() + 1;
        }
        return text.toString();
    }

    /** Widens the first column of each group until the group's label fits, and returns the labels' line. */
    private String groupLine(int[] widths) {
        StringJoiner line = new StringJoiner(GAP);
        int first = 0;
        for (Group group : groups) {
            String label = Words.plain(group.label());
            int width = Arrays.stream(widths, first, first + group.span()).sum() + GAP.length() * (group.span() - 1);
            int wanted = Math.max(width, label.length()) + (first > 0 ? 1 : 0);
            widths[first] += wanted - width;
            line.add(" ".repeat(wanted - label.length()) + label);
            first += group.span();
        }
        return line.toString().stripTrailing();
    }
}
