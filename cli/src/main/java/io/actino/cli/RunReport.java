package io.actino.cli;

import io.actino.api.Region;
import io.actino.host.internal.files.Headline;
import io.actino.host.internal.files.Summary;
import io.actino.host.internal.run.Run;
import io.actino.host.internal.wiring.RegionEngine;
import io.actino.host.internal.wiring.RegionPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A run's summary, as tables for a person or as data for a program. */
final class RunReport {
    /** What {@code run --json} prints. */
    record Data(long columns, long skipped, List<RegionData> regions, List<String> notices, List<String> written) {}

    record RegionData(String region, String scheme, Map<String, String> choices, List<Measure> measures) {}

    record Measure(String name, String unit, List<Value> columns, List<Value> statistics) {}

    record Value(String label, double value) {}

    private final Run run;
    private final Summary summary;

    RunReport(Run run, Summary summary) {
        this.run = run;
        this.summary = summary;
    }

    Data data(List<String> notices, List<String> written) {
        List<RegionData> regions = plans().map(plan -> new RegionData(
                        plan.region().key(), plan.scheme().name(), plan.choices(), measures(plan.region())))
                .toList();
        return new Data(summary.columns(), summary.skipped(), regions, notices, written);
    }

    String text() {
        if (summary.columns() == 0) {
            return "The input has no columns.";
        }
        String tables = plans().map(plan -> title(plan) + "\n" + table(measures(plan.region())))
                .collect(Collectors.joining("\n\n"));
        String count = String.format(
                Locale.ROOT,
                "%,d columns%s\n\n",
                summary.columns(),
                summary.skipped() > 0 ? ", " + summary.skipped() + " of them skipped" : "");
        return summary.eachColumn().isEmpty() ? count + tables : tables;
    }

    private Stream<RegionPlan> plans() {
        return run.engines().stream().map(RegionEngine::plan);
    }

    private List<Measure> measures(Region region) {
        List<Headline> headlines = summary.headlines();
        return IntStream.range(0, headlines.size())
                .filter(i -> headlines.get(i).region() == region)
                .mapToObj(i -> new Measure(
                        headlines.get(i).name(),
                        headlines.get(i).unit(),
                        values(summary.eachColumn(), i),
                        values(summary.statistics(), i)))
                .toList();
    }

    private static List<Value> values(List<Summary.Line> lines, int index) {
        return lines.stream()
                .map(line -> new Value(line.label(), line.values().get(index)))
                .toList();
    }

    /** Names the scheme, and every part in which the run departs from it. */
    private static String title(RegionPlan plan) {
        List<String> departures = plan.departures();
        return (plan.region() == Region.SHORTWAVE ? "Shortwave: " : "Longwave: ")
                + Descriptions.label(plan.scheme())
                + (departures.isEmpty() ? "" : ", with " + String.join(", ", departures));
    }

    private static TextTable table(List<Measure> all) {
        boolean cloudless = all.stream()
                .filter(measure -> measure.name().equals(Headline.COVER))
                .flatMap(measure -> measure.statistics().stream())
                .allMatch(value -> value.value() == 0);
        List<Measure> measures = all.stream()
                .filter(measure -> !cloudless
                        || !List.of(Headline.COVER, Headline.CLOUD_EFFECT).contains(measure.name()))
                .toList();
        TextTable table = new TextTable(1);
        table.add(Stream.concat(Stream.of(""), measures.stream().map(Measure::name))
                .toList());
        table.add(Stream.concat(
                        Stream.of(""),
                        measures.stream().map(measure -> measure.unit().equals("1") ? "" : measure.unit()))
                .toList());
        for (int row = 0; row < shown(measures.get(0)).size(); row++) {
            List<String> cells =
                    new ArrayList<>(List.of(shown(measures.get(0)).get(row).label()));
            for (Measure measure : measures) {
                cells.add(TextTable.number(
                        shown(measure).get(row).value(), measure.unit().equals("1") ? 3 : 2));
            }
            table.add(cells);
        }
        return table;
    }

    private static List<Value> shown(Measure measure) {
        return measure.columns().isEmpty() ? measure.statistics() : measure.columns();
    }
}
