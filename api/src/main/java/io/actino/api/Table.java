package io.actino.api;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An immutable table of coefficients: comment lines that start with {@code #}, a line of column names, then rows of
 * cells separated by commas, tabs or semicolons, which cells cannot hold. Between semicolons, the decimal mark may be a
 * comma throughout. Excel's first line {@code sep=;} is understood, and column names may be in any case. A fault is reported with its file, line and column.
 */
public final class Table {
    /** A row that starts with a cell such as #N/A or #DIV/0! is no comment. */
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("\"?#(N/A|[A-Z/0]+[!?])\"?[,;\\t]");

    private static final long MOST_BYTES = 1_000_000;
    private static final Pattern DECIMAL_POINT = Pattern.compile("\\.\\d");
    private static final Pattern SEPARATOR_LINE = Pattern.compile("\"?sep=(.)\"?[,; ]*", Pattern.CASE_INSENSITIVE);

    private final String name;
    private final List<String> comments;
    private final List<String> columns;
    private final List<Row> rows;

    private Table(String name, List<String> comments, List<String> columns, List<Row> rows) {
        this.name = name;
        this.comments = comments;
        this.columns = columns;
        this.rows = rows;
    }

    /** Reads a table from its text; the name is for messages. */
    public static Table parse(String name, String text) {
        List<String> comments = new ArrayList<>();
        List<String> columns = List.of();
        List<Row> rows = new ArrayList<>();
        List<String> lines = text.replace("\uFEFF", "").lines().toList();
        List<String> data = lines.stream().filter(Table::isData).toList();
        Stream<String> stated = lines.stream()
                .map(SEPARATOR_LINE::matcher)
                .filter(Matcher::matches)
                .map(line -> line.group(1));
        String separator = Stream.concat(stated, Stream.of(",", ";", "\t"))
                .filter(mark -> !data.isEmpty() && data.get(0).contains(mark))
                .findFirst()
                .orElse(",");
        boolean decimalCommas = separator.equals(";")
                && data.stream().noneMatch(line -> DECIMAL_POINT.matcher(line).find());
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (isComment(line)) {
                comments.add(line.substring(line.indexOf('#') + 1)
                        .replaceFirst("[,;\\s]++$", "")
                        .strip());
            } else if (isData(line)) {
                List<String> cells = cells(decimalCommas ? line.replace(',', '.') : line, separator);
                if (columns.isEmpty()) {
                    columns = cells;
                } else if (cells.size() == columns.size()) {
                    rows.add(new Row(name, i + 1, columns, cells));
                } else {
                    throw new ConfigurationException(name + ", line " + (i + 1) + " has " + cells.size()
                            + " cells; expected " + columns.size() + ", for " + columns);
                }
            }
        }
        return new Table(name, List.copyOf(comments), columns, List.copyOf(rows));
    }

    /**
     * Reads a table of at most 1 MB from a user's file, in UTF-8 or UTF-16.
     *
     * @throws ConfigurationException if it cannot
     */
    public static Table read(Path file) {
        try {
            if (!Files.isRegularFile(file) || Files.size(file) > MOST_BYTES) {
                throw new ConfigurationException(file
                        + (Files.isRegularFile(file) ? " is over the limit of 1 MB for a table" : " is not a file"));
            }
            byte[] bytes = Files.readAllBytes(file);
            boolean markedAsWide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
            return parse(
                    file.toString(),
                    new String(bytes, markedAsWide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new ConfigurationException("Cannot read " + file + ": " + e, e);
        }
    }

    private static boolean isComment(String line) {
        String text = line.strip();
        return (text.startsWith("#") || text.startsWith("\"#"))
                && !SPREADSHEET_ERROR.matcher(text).lookingAt();
    }

    private static boolean isData(String line) {
        return !isComment(line)
                && !SEPARATOR_LINE.matcher(line).matches()
                && !line.replace(',', ' ').replace(';', ' ').isBlank();
    }

    private static List<String> cells(String line, String separator) {
        String[] cells = line.split(Pattern.quote(separator), -1);
        Arrays.setAll(cells, i -> cells[i].replace("\"", "").strip());
        return List.of(cells);
    }

    /** Returns the table's file name. */
    public String name() {
        return name;
    }

    /** Returns the names of the columns. */
    public List<String> columns() {
        return columns;
    }

    /** Returns whether there is a column of this name, in any case. */
    public boolean has(String column) {
        return indexOf(columns, column) >= 0;
    }

    /** Prefers the exact spelling, because a table may have both {@code T} and {@code t}. */
    private static int indexOf(List<String> columns, String column) {
        int index = columns.indexOf(column);
        for (int i = 0; index < 0 && i < columns.size(); i++) {
            index = columns.get(i).equalsIgnoreCase(column) ? i : -1;
        }
        return index;
    }

    /** Returns the rows in the file's order. */
    public List<Row> rows() {
        return rows;
    }

    /** Returns the rest of every comment that starts with a label and a colon, such as {@code # Source: …}. */
    public List<String> notes(String label) {
        return comments.stream()
                .filter(comment -> comment.regionMatches(true, 0, label + ":", 0, label.length() + 1))
                .map(comment -> comment.substring(label.length() + 1).strip())
                .toList();
    }

    /** Returns the comment {@code # Summary: …}, if there is one. */
    public Optional<String> summary() {
        return notes("Summary").stream().findFirst();
    }

    /** Gives a part the comments labelled Source, Valid, Limit and Quirk, and returns it. */
    public Registration describe(Registration part) {
        if (!notes("Source").isEmpty()) {
            part.source(String.join(" ", notes("Source")));
        }
        if (!notes("Valid").isEmpty()) {
            part.validity(String.join(" ", notes("Valid")));
        }
        notes("Limit").forEach(part::limit);
        notes("Quirk").forEach(note -> part.quirk(note.replaceFirst(":.*", ""), note.replaceFirst(".*?: *", "")));
        return part;
    }

    /** Returns the table of the rows whose cell in a column is the given text. */
    public Table where(String column, String text) {
        return new Table(
                name,
                comments,
                columns,
                rows.stream().filter(row -> row.text(column).equals(text)).toList());
    }

    /** Returns the different texts in a column, in order of first appearance. */
    public List<String> distinct(String column) {
        return rows.stream().map(row -> row.text(column)).distinct().toList();
    }

    /** Returns a column of numbers. */
    public double[] numbers(String column) {
        return rows.stream().mapToDouble(row -> row.number(column)).toArray();
    }

    /** One line of a table. */
    public static final class Row {
        private final String table;
        private final int line;
        private final List<String> columns;
        private final List<String> cells;

        private Row(String table, int line, List<String> columns, List<String> cells) {
            this.table = table;
            this.line = line;
            this.columns = columns;
            this.cells = cells;
        }

        /** Returns a cell as text. */
        public String text(String column) {
            int index = indexOf(columns, column);
            if (index < 0) {
                throw new ConfigurationException(table + " has no column '" + column + "'; it has " + columns);
            }
            return cells.get(index);
        }

        /** Returns a cell as a finite number. */
        public double number(String column) {
            double value;
            try {
                value = Double.parseDouble(text(column));
            } catch (NumberFormatException e) {
                value = Double.NaN;
            }
            if (!Double.isFinite(value)) {
                throw refusal(column, "a number");
            }
            return value;
        }

        /** Returns the numbers in the columns whose names are the prefix followed by 0, 1 and so on. */
        public double[] series(String prefix) {
            int count = 1;
            while (indexOf(columns, prefix + count) >= 0) {
                count++;
            }
            return IntStream.range(0, count)
                    .mapToDouble(i -> number(prefix + i))
                    .toArray();
        }

        /** Returns an exception to throw, which names a cell, its value and what was expected there. */
        public ConfigurationException refusal(String column, String expected) {
            return new ConfigurationException(
                    table + ", line " + line + ": " + column + " is '" + text(column) + "'; expected " + expected);
        }
    }
}
