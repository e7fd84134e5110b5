package io.actino.cli;

import io.actino.api.Table;
import io.actino.report.internal.TextTable;
import io.actino.report.internal.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A paper's table with this program's values beside it.
 *
 * @param title what it shows, with the unit
 * @param caption what a reader must know
 * @param source where it was published
 * @param rows its rows
 */
record PublishedTable(String title, String caption, String source, List<Row> rows) {
    private static final List<String> LABELS = List.of("case", "atmosphere", "tropopause_hPa", "model", "run", "use");

    /**
     * One model in one case.
     *
     * @param use {@code fitted} if a calibration used the case, {@code test} if it was held out of one, or empty
     */
    record Row(String name, String model, String use, List<Value> values) {}

    /** A published number, and ours, which is NaN for a model that Actino does not have. */
    record Value(String quantity, double published, double computed) {}

    /**
     * Computes a table's rows. A row's run is empty, a name, a difference "a - b" or a relative change "a / b" in %.
     * Names joined by "+" stand for their mean, and so does an empty atmosphere.
     */
    static PublishedTable compute(Table data, Papers papers) {
        List<String> quantities = data.columns().stream()
                .filter(column -> !LABELS.contains(column))
                .toList();
        String experiment = data.notes("Experiment").get(0);
        List<Row> rows = new ArrayList<>();
        for (Table.Row row : data.rows()) {
            List<Value> values = quantities.stream()
                    .map(quantity ->
                            new Value(quantity, row.number(quantity), computed(papers, experiment, row, quantity)))
                    .toList();
            rows.add(new Row(row.text("case"), row.text("model"), row.text("use"), values));
        }
        return new PublishedTable(
                data.notes("Title").get(0),
                data.notes("Caption").get(0),
                data.notes("Source").get(0),
                rows);
    }

    private static double computed(Papers papers, String experiment, Table.Row row, String quantity) {
        if (row.text("run").isEmpty()) {
            return Double.NaN;
        }
        ToDoubleFunction<String> value = runs -> Stream.of(runs.split("\\+", -1))
                .flatMap(run -> papers.columns(experiment, run, row.text("atmosphere")).stream())
                .mapToDouble(column -> column.measure(quantity, () -> 100 * row.number("tropopause_hPa")))
                .average()
                .orElse(Double.NaN);
        String[] words = row.text("run").split(" ", -1);
        double first = value.applyAsDouble(words[0]);
        if (words.length == 1) {
            return first;
        }
        double second = value.applyAsDouble(words[2]);
        return words[1].equals("-") ? first - second : 100 * (first / second - 1);
    }

    List<String> header() {
        List<String> header = new ArrayList<>(List.of("case", "model"));
        rows.get(0)
                .values()
                .forEach(value -> Collections.addAll(
                        header, value.quantity().replace('_', ' ') + ": published", "Actino", "difference"));
        return header;
    }

    List<List<String>> cells() {
        List<List<String>> lines = new ArrayList<>();
        for (Row row : rows) {
            List<String> cells = new ArrayList<>(
                    List.of(row.name(), row.use().isEmpty() ? row.model() : row.model() + " (" + row.use() + ")"));
            for (Value value : row.values()) {
                int decimals = value.quantity().equals("cloud_cover") ? 3 : 1;
                DoubleStream.of(value.published(), value.computed(), value.computed() - value.published())
                        .forEach(number -> cells.add(Words.plain(Words.fixed(number, decimals))));
            }
            lines.add(cells);
        }
        return lines;
    }

    /** Returns the table for a terminal, where a quantity's words stand over its three narrow columns. */
    String text() {
        List<String> names = new ArrayList<>(List.of("", ""));
        List<String> kinds = new ArrayList<>(List.of("", ""));
        for (Value value : rows.get(0).values()) {
            List<String> words = List.of(value.quantity().split("_", 2));
            Collections.addAll(
                    names, words.get(0), words.size() > 1 ? words.get(1).replace('_', ' ') : "", "");
            Collections.addAll(kinds, "paper", "Actino", "diff");
        }
        List<List<String>> lines =
                Stream.concat(Stream.of(names, kinds), cells().stream()).toList();
        return title + "\n" + TextTable.indented(lines, 2) + "\n  " + TextTable.wrapped(caption, 2);
    }
}
