package io.actino.report;

import io.actino.api.Exhibit;
import io.actino.formats.internal.results.AtomicFile;
import io.actino.formats.internal.results.Folders;
import io.actino.host.Comparison;
import io.actino.host.internal.scores.result.Layout;
import io.actino.host.internal.scores.result.Outcome;
import io.actino.report.internal.TextTable;
import io.actino.report.internal.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A comparison for people to read: tables for a terminal, CSV files, and one HTML page that needs no network. A report
 * is immutable; each {@code with} method returns another.
 *
 * <pre>{@code
 * Report.of(comparison).write(Path.of("comparison"));
 * }</pre>
 */
public final class Report {
    /** One line in a figure of profiles. */
    public static final class Curve {
        private final String name;
        private final double[] hectopascals;
        private final double[] values;

        /**
         * Makes a line. If a run has the same name, the line takes its colour.
         *
         * @param pressure Pa, one for each value
         */
        public Curve(String name, double[] pressure, double[] values) {
            if (pressure.length != values.length) {
                throw new IllegalArgumentException(
                        name + " has " + values.length + " values for " + pressure.length + " pressures");
            }
            this.name = name;
            this.hectopascals =
                    Arrays.stream(pressure).map(pascals -> pascals / 100).toArray();
            this.values = values.clone();
        }
    }

    private static final String PAGE = "report.html";

    private final Outcome outcome;
    private final String title;
    private final List<Consumer<Page>> additions;

    private Report(Outcome outcome, String title, List<Consumer<Page>> additions) {
        this.outcome = outcome;
        this.title = title;
        this.additions = additions;
    }

    /** Returns the report of a comparison that an experiment made. */
    public static Report of(Comparison comparison) {
        Outcome outcome = Outcome.of(comparison);
        return new Report(outcome, outcome.layout().title(), List.of());
    }

    /** Returns this report under another title. */
    public Report withTitle(String title) {
        return new Report(outcome, title, additions);
    }

    /** Returns this report with a section that holds one table. Such sections follow the findings, in order. */
    public Report withTable(String title, String caption, List<String> header, List<List<String>> rows) {
        if (header.isEmpty() || rows.stream().anyMatch(row -> row.size() != header.size())) {
            throw new IllegalArgumentException("Every row of '" + title + "' needs a cell for each of " + header);
        }
        TextTable table = new TextTable(
                "",
                caption,
                List.of(),
                List.copyOf(header),
                rows.stream().map(List::copyOf).toList());
        return withSection(title, page -> page.table(table));
    }

    /**
     * Returns this report with a section that holds one figure of profiles, against the logarithm of pressure.
     *
     * @param label what the values are, with their unit
     */
    public Report withProfiles(String title, String caption, String label, List<Curve> curves) {
        Layout layout = outcome.layout();
        List<Figure.Key> legend = new ArrayList<>();
        List<Figure.Curve> lines = new ArrayList<>();
        for (Curve curve : curves) {
            int run = outcome.runs().indexOf(curve.name);
            int style = run >= 0
                    ? RegionRuns.style(layout, layout.runs().get(run))
                    : layout.runs().size() + lines.size();
            legend.add(new Figure.Key(curve.name, style));
            lines.add(new Figure.Curve(style, curve.values, null, curve.hectopascals));
        }
        double[] pressures = curves.stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.hectopascals))
                .filter(pressure -> pressure > 0)
                .sorted()
                .toArray();
        if (pressures.length == 0) {
            throw new IllegalArgumentException("'" + title + "' has no values at a pressure above zero");
        }
        Figure.Panel panel = new Figure.Profiles(
                "",
                label,
                false,
                pressures[0],
                pressures[pressures.length - 1],
                pressures[pressures.length - 1],
                new double[0],
                lines);
        return withSection(title, page -> page.figure(Figure.of(title, caption, legend, List.of(panel))));
    }

    private Report withSection(String heading, Consumer<Page> content) {
        List<Consumer<Page>> more = new ArrayList<>(additions);
        more.add(page -> {
            page.section(heading);
            content.accept(page);
        });
        return new Report(outcome, title, List.copyOf(more));
    }

    /** Returns the findings, in a few sentences. */
    public List<String> findings() {
        return Findings.of(outcome);
    }

    /** Returns the comparison's main tables, for a terminal. */
    public String text() {
        List<TextTable> tables = new ArrayList<>();
        RegionRuns.of(outcome).forEach(regionRuns -> tables.add(ScoreTables.summary(regionRuns)));
        ScoreTables.forcing(outcome).ifPresent(tables::add);
        tables.addAll(ScoreTables.experiments(outcome));
        tables.addAll(AttributionFigures.tables(outcome));
        Stream<String> twins = RegionRuns.of(outcome).stream()
                .flatMap(regionRuns -> regionRuns.twins().stream())
                .map(Words::plain);
        return Stream.concat(tables.stream().map(TextTable::text), twins)
                .collect(Collectors.joining("\n", Words.plain(subtitle()) + "\n\n", ""));
    }

    /** Returns the page. */
    public String html() {
        Page page = new Page();
        Sections.opening(page, outcome);
        additions.forEach(addition -> addition.accept(page));
        Sections.evidence(page, outcome);
        return page.html(title, subtitle());
    }

    private String subtitle() {

        return Words.count(outcome.runs().size(), "run") + " on " + Words.count(outcome.columnCount(), "column")
                + " of "
                + outcome.layout().input() + (outcome.weighted() ? ", with the input's weights" : "")
                + (outcome.skippedCount() > 0
                        ? "; " + Words.count(outcome.skippedCount(), "bad column") + " left out"
                        : "");
    }

    /**
     * Writes {@code report.html}, {@code summary.csv}, {@code attribution.csv} and {@code cost.csv} into a folder, which
     * is made if need be. Each replaces an earlier file only when it is complete.
     */
    public void write(Path folder) {
        Map<String, String> files = new LinkedHashMap<>();
        files.put("summary.csv", CsvFiles.summary(outcome));
        files.put("attribution.csv", CsvFiles.attribution(outcome));
        files.put("cost.csv", CsvFiles.cost(outcome));
        files.put(PAGE, html());
        files.keySet().forEach(name -> outcome.guard().accept(folder.resolve(name)));
        Folders.create(folder);
        files.forEach((name, text) -> AtomicFile.writeString(folder.resolve(name), text));
    }

    /** Writes a page of tables and figures as {@code report.html} in a folder, and returns that file. */
    public static Path write(Path folder, String title, List<Exhibit> exhibits, List<String> warnings) {
        Folders.create(folder);
        AtomicFile.writeString(
                folder.resolve(PAGE), ExhibitPage.of(exhibits, warnings).html(title, ""));
        return folder.resolve(PAGE);
    }
}
