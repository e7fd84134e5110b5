package io.actino.schemes.ec3;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A table that the fitting program is writing. */
final class TableText {
    private final String fileName;
    private final List<String> comments = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();

    TableText(String fileName, String columns, String... comments) {
        this.fileName = fileName;
        this.comments.add("A reconstruction, written by the program Refit; see docs/ec-series.md. Do not edit.");
        this.comments.addAll(List.of(comments));
        lines.add(columns);
    }

    /** Adds a row. Doubles keep five digits, and arrays give a cell for each value. */
    void row(Object... cells) {
        lines.add(Stream.of(cells).map(TableText::cell).collect(Collectors.joining(",")));
    }

    private static String cell(Object value) {
        if (value instanceof double[] values) {
            return DoubleStream.of(values).mapToObj(TableText::cell).collect(Collectors.joining(","));
        }
        return value instanceof Double number ? digits(number, 5) : value.toString();
    }

    static String digits(double value, int count) {
        return value == 0 ? "0" : String.format(Locale.ROOT, "%." + count + "g", value);
    }

    Path write(Path folder) throws IOException {
        return Files.writeString(
                folder.resolve(fileName),
                Stream.concat(comments.stream().map(comment -> "# " + comment), lines.stream())
                        .collect(Collectors.joining("\n", "", "\n")));
    }
}
