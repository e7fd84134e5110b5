package io.actino.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Lines up rows of text for a terminal. */
final class TextTable {
    private static final int WIDTH = 100;

    private final List<List<String>> rows = new ArrayList<>();
    private final int textColumns;

    /** Starts a table whose first so many columns hold text, set left; the rest hold numbers, set right. */
    TextTable(int textColumns) {
        this.textColumns = textColumns;
    }

    TextTable add(List<String> cells) {
        rows.add(cells);
        return this;
    }

    TextTable add(String... cells) {
        return add(List.of(cells));
    }

    /** Returns a number to so many decimals, without a minus before zero, or a dash if it is missing. */
    static String number(double value, int decimals) {
        if (Double.isNaN(value)) {
            return "-";
        }
        String text = String.format(Locale.ROOT, "%." + decimals + "f", value);
        return value <= 0 && Double.parseDouble(text) == 0 ? text.replace("-", "") : text;
    }

    /** Breaks text that starts in some column into lines, with the later ones set in a little further. */
    static String wrapped(String words, int start) {
        StringBuilder text = new StringBuilder();
        int column = start;
        for (String word : words.split(" ", -1)) {
            if (column + word.length() > WIDTH) {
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

    @Override
    public String toString() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        StringJoiner text = new StringJoiner("\n");
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                String padding = " ".repeat(widths[i] - row.get(i).length());
                line.append("  ").append(i < textColumns ? row.get(i) + padding : padding + row.get(i));
            }
            text.add(line.toString().stripTrailing());
        }
        return text.toString();
    }
}
