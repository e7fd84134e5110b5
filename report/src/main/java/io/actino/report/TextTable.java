package io.actino.report;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table whose cells are already text.
 *
 * @param groups headings that span several columns, from the first; may be empty
 */
record TextTable(String title, String caption, List<Group> groups, List<String> header, List<List<String>> rows) {
    private static final Pattern NUMERIC = Pattern.compile("[-+−–]?[0-9.]*|[-+−]?[0-9].*");
    private static final String GAP = "  ";

    record Group(String label, int span) {}

    /** Returns whether a column holds numbers, which align to the right. The first names the rows. */
    boolean numeric(int column) {
        return column > 0
                && rows.stream()
                        .allMatch(row -> NUMERIC.matcher(row.get(column)).matches());
    }

    /** Returns the table for a terminal. */
    String text() {
        List<List<String>> lines = Stream.concat(Stream.of(header), rows.stream())
                .map(row -> row.stream().map(Words::plain).toList())
                .toList();
        int[] widths = new int[header.size()];
        Arrays.setAll(
                widths,
                i -> lines.stream().mapToInt(line -> line.get(i).length()).max().orElse(0));
        StringBuilder text = new StringBuilder(Words.plain(title)).append('\n');
        if (!groups.isEmpty()) {
            text.append(groupLine(widths)).append('\n');
        }
        List<Boolean> right =
                IntStream.range(0, widths.length).mapToObj(this::numeric).toList();
        for (List<String> line : lines) {
            StringJoiner cells = new StringJoiner(GAP);
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(widths[i] - line.get(i).length());
                cells.add(right.get(i) ? padding + line.get(i) : line.get(i) + padding);
            }
            text.append(cells.toString().stripTrailing()).append('\n');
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
