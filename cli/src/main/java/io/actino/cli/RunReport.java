package io.actino.cli;

import io.actino.host.Summary;
import io.actino.report.internal.TextTable;
import io.actino.report.internal.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A run's summary, as tables for a person or as data for a program. */
final class RunReport {
    private static final String COVER = "cloud cover";

    /** What {@code run --json} prints. */
    record Data(
            long columns,
            long skipped,
            List<RegionData> regions,
            List<String> notices,
            List<String> warnings,
            List<String> written) {}

    record RegionData(String region, String scheme, Map<String, String> choices, List<Summary.Measure> measures) {}

    private RunReport() {}

    static Data data(Summary summary) {
        return new Data(
                summary.columnCount(),
                summary.skippedCount(),
                summary.tables().stream()
                        .map(table ->
                                new RegionData(table.region().key(), table.scheme(), table.choices(), table.measures()))
                        .toList(),
                summary.notices(),
                summary.warnings(),
                summary.written().stream().map(Path::toString).toList());
    }

    static String text(Summary summary) {
        if (summary.columnCount() == 0) {
            return "The input has no columns.";
        }
        String tables = summary.tables().stream()
                .map(table ->
                        Words.capital(table.region().key()) + ": " + table.title() + "\n" + table(table.measures()))
                .collect(Collectors.joining("\n\n"));
        String count = Words.count(summary.columnCount(), "column")
                + (summary.skippedCount() > 0 ? ", " + summary.skippedCount() + " of them skipped" : "");
        return summary.tables().get(0).measures().get(0).columns().isEmpty() ? count + "\n\n" + tables : tables;
    }

    private static String table(List<Summary.Measure> all) {
        boolean cloudless = all.stream()
                .filter(measure -> measure.name().equals(COVER))
                .flatMap(measure -> measure.statistics().stream())
                .allMatch(value -> value.value() == 0);
        List<Summary.Measure> measures = all.stream()
                .filter(measure ->
                        !cloudless || !List.of(COVER, "cloud effect at top").contains(measure.name()))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("", measures, Summary.Measure::name));
        rows.add(row("", measures, measure -> measure.unit().equals("1") ? "" : measure.unit()));
        IntStream.range(0, shown(measures.get(0)).size())
                .forEach(i -> rows.add(row(
                        shown(measures.get(0)).get(i).label(),
                        measures,
                        measure -> number(shown(measure).get(i).value(), measure.unit()))));
        return TextTable.indented(rows, 1);
    }

    /** A plugin's output may be of any size. */
    private static String number(double value, String unit) {
        return value != 0 && Math.abs(value) < 0.1 && !List.of("W m-2", "1").contains(unit)
                ? Words.significant(value, 3)
                : Words.fixed(value, unit.equals("1") ? 3 : 2);
    }

    private static List<String> row(
            String label, List<Summary.Measure> measures, Function<Summary.Measure, String> cell) {
        return Stream.concat(Stream.of(label), measures.stream().map(cell)).toList();
    }

    private static List<Summary.Value> shown(Summary.Measure measure) {
        return measure.columns().isEmpty() ? measure.statistics() : measure.columns();
    }
}
