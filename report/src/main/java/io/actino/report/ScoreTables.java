package io.actino.report;

import io.actino.api.Region;
import io.actino.host.internal.scores.result.HeatingMeasure;
import io.actino.host.internal.scores.result.Layout;
import io.actino.host.internal.scores.result.Measure;
import io.actino.host.internal.scores.result.Outcome;
import io.actino.host.internal.scores.result.Scores;
import io.actino.host.internal.scores.result.Statistic;
import io.actino.report.internal.TextTable;
import io.actino.report.internal.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables of a comparison's measures. */
final class ScoreTables {
    /** The input's own experiments get a table for so many runs; summary.csv has them all. */
    private static final int MAX_EXPERIMENT_TABLES = 6;

    private static final List<Measure> DETAILED = List.of(
            Measure.TOP_UP,
            Measure.SURFACE_DOWN,
            Measure.ABSORPTION,
            Measure.TOP_CLOUD_EFFECT,
            Measure.SURFACE_CLOUD_EFFECT);

    private ScoreTables() {}

    /** Returns a region's main figures, a row for each run. */
    static TextTable summary(RegionRuns regionRuns) {
        List<List<String>> rows = new ArrayList<>();
        for (Layout.Run run : regionRuns.inTableOrder()) {
            Scores scores = regionRuns.scores(run);
            double unlessReference = run.equals(regionRuns.reference()) ? Double.NaN : 0;
            List<String> row = new ArrayList<>(List.of(regionRuns.label(run)));
            for (Measure measure : List.of(Measure.TOP_UP, Measure.SURFACE_DOWN)) {
                row.add(Words.fixed(scores.of(measure).mean(), 2));
                row.add(Words.signed(scores.of(measure).bias() + unlessReference, 2));
                row.add(Words.fixed(scores.of(measure).rmse() + unlessReference, 2));
            }
            row.add(Words.signed(scores.of(Measure.ABSORPTION).bias() + unlessReference, 2));
            row.add(Words.fixed(scores.of(HeatingMeasure.LOWER_WEIGHTED).rmse() + unlessReference, 3));
            row.add(Words.fixed(scores.of(HeatingMeasure.UPPER_WEIGHTED).rmse() + unlessReference, 3));
            row.add(Words.fixed(regionRuns.cost(run), regionRuns.cost(run) < 10 ? 1 : 0));
            rows.add(row);
        }
        return new TextTable(
                regionRuns.heading()
                        + (regionRuns.differs()
                                ? ", against " + regionRuns.reference().name()
                                : "") + " (fluxes in " + Words.FLUX
                        + ", heating in " + Words.HEATING + ")",
                Stream.concat(
                                Stream.of(
                                        "Bias is the run minus the reference. Heating errors are weighted as in CKDMIP. "
                                                + "Cost is processor time per column."),
                                regionRuns.twins().stream())
                        .collect(Collectors.joining(" ")),
                List.of(
                        new TextTable.Group("", 1),
                        new TextTable.Group("Up at the top", 3),
                        new TextTable.Group("Down at the surface", 3),
                        new TextTable.Group("Absorbed", 1),
                        new TextTable.Group("Weighted heating RMSE", 2),
                        new TextTable.Group("Cost", 1)),
                List.of("Run", "mean", "bias", "RMSE", "mean", "bias", "RMSE", "bias", "p>4hPa", "p<4hPa", "µs"),
                rows);
    }

    /** Returns every measure of a region, with the largest errors and their columns. */
    static TextTable details(RegionRuns regionRuns) {
        List<List<String>> rows = new ArrayList<>();
        for (Measure measure : DETAILED.subList(0, regionRuns.cloudy() ? DETAILED.size() : 3)) {
            addRows(
                    rows,
                    regionRuns,
                    Words.label(Words.capital(measure.description()), Words.FLUX),
                    2,
                    scores -> scores.of(measure));
        }
        for (HeatingMeasure measure : HeatingMeasure.ALL) {
            String name = switch (measure) {
                case LOWER -> "Heating below 4 hPa";
                case LOWER_WEIGHTED -> "Heating below 4 hPa, weighted";
                case UPPER -> "Heating above 4 hPa";
                case UPPER_WEIGHTED -> "Heating above 4 hPa, weighted";
            };
            addRows(rows, regionRuns, Words.label(name, Words.HEATING), 3, scores -> scores.of(measure));
        }
        return new TextTable(
                regionRuns.heading() + ": all measures"
                        + (regionRuns.differs()
                                ? ", against " + regionRuns.reference().name()
                                : ""),
                "Columns count from 0. Absorption is the net flux at the top minus that at the surface."
                        + (regionRuns.cloudy()
                                ? " A cloud effect is the net downward flux minus its clear-sky value."
                                : "")
                        + " Heating above 4 hPa ends at 0.02 hPa. Plain figures count every layer alike; weighted ones"
                        + " follow its thickness in the cube root of pressure.",
                List.of(),
                List.of("Measure", "Run", "mean", "bias", "RMSE", "largest error", "in column"),
                rows);
    }

    private static void addRows(
            List<List<String>> rows,
            RegionRuns regionRuns,
            String name,
            int decimals,
            Function<Scores, Statistic> measure) {
        String heading = name;
        for (Layout.Run run : regionRuns.runs()) {
            Statistic errors = measure.apply(regionRuns.scores(run));
            double unlessReference = run.equals(regionRuns.reference()) ? Double.NaN : 0;
            if (!Double.isNaN(errors.mean())) {
                rows.add(List.of(
                        heading,
                        run.name(),
                        Words.fixed(errors.mean(), decimals),
                        Words.signed(errors.bias() + unlessReference, decimals),
                        Words.fixed(errors.rmse() + unlessReference, decimals),
                        Words.signed(errors.largest() + unlessReference, decimals),
                        Math.abs(errors.largest()) > 0 ? Long.toString(errors.largestColumn()) : Words.ABSENT));
                heading = "";
            }
        }
    }

    /** Returns the forcing of each swept run, if there is a sweep. */
    static Optional<TextTable> forcing(Outcome outcome) {
        Layout layout = outcome.layout();
        List<TextTable.Group> groups = new ArrayList<>(List.of(new TextTable.Group("", 1)));
        List<String> header = new ArrayList<>(List.of("Run"));
        for (String level : List.of("Top", "Tropopause", "Surface")) {
            groups.add(new TextTable.Group(level, 3));
            header.addAll(List.of("SW", "LW", "total"));
        }
        List<List<String>> rows = new ArrayList<>();
        for (Layout.Run run : layout.runs()) {
            if (!run.sweepPoint().isEmpty() && !run.equals(layout.sweepStart(run))) {
                List<String> row = new ArrayList<>(List.of(run.name()));
                for (Measure level : Outcome.FORCING_LEVELS) {
                    row.add(Words.signed(outcome.forcing(run, Region.SHORTWAVE, level), 2));
                    row.add(Words.signed(outcome.forcing(run, Region.LONGWAVE, level), 2));
                    row.add(Words.signed(SweepFigures.total(outcome, run, level), 2));
                }
                rows.add(row);
            }
        }
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new TextTable(
                        "Forcing against the sweep's first value (" + Words.FLUX + ")",
                        "The change in the mean net downward flux, with nothing allowed to adjust. Each column's "
                                + "tropopause follows the WMO's lapse-rate rule.",
                        groups,
                        header,
                        rows));
    }

    /** Returns each run's means in each of the input's own experiments. */
    static List<TextTable> experiments(Outcome outcome) {
        return outcome.layout().experimentNames().isEmpty()
                ? List.of()
                : outcome.layout().runs().stream()
                        .limit(MAX_EXPERIMENT_TABLES)
                        .map(run -> experiments(outcome, run))
                        .toList();
    }

    private static TextTable experiments(Outcome outcome, Layout.Run run) {
        List<String> names = outcome.layout().experimentNames();
        List<Region> regions = Stream.of(Region.values())
                .filter(region -> run.variant(region) >= 0)
                .toList();
        List<TextTable.Group> groups = new ArrayList<>(List.of(new TextTable.Group("", 1)));
        List<String> header = new ArrayList<>(List.of("Experiment"));
        for (Region region : regions) {
            groups.add(new TextTable.Group(Words.capital(region.key()), 2));
            header.addAll(List.of("top up", "surface down"));
        }
        groups.add(new TextTable.Group("Change in net flux", 3));
        header.addAll(List.of("top", "tropopause", "surface"));
        List<List<String>> rows = new ArrayList<>();
        for (int experiment = 0; experiment < names.size(); experiment++) {
            List<String> row = new ArrayList<>(List.of(names.get(experiment)));
            double[] changes = new double[Outcome.FORCING_LEVELS.size()];
            for (Region region : regions) {
                List<Scores> experiments = outcome.of(run, region).experiments();
                Scores scores = experiments.get(experiment);
                row.add(Words.fixed(scores.of(Measure.TOP_UP).mean(), 2));
                row.add(Words.fixed(scores.of(Measure.SURFACE_DOWN).mean(), 2));
                for (int i = 0; i < changes.length; i++) {
                    Measure level = Outcome.FORCING_LEVELS.get(i);
                    changes[i] += scores.of(level).mean()
                            - experiments.get(0).of(level).mean();
                }
            }
            Arrays.stream(changes).forEach(change -> row.add(Words.signed(change, 2)));
            rows.add(row);
        }
        return new TextTable(
                "The input's experiments in " + run.name() + " (" + Words.FLUX + ")",
                "Means over each experiment's columns. The net flux counts downward, and its change is from the first "
                        + "experiment. The other tables and the figures pool all the experiments.",
                groups,
                header,
                rows);
    }
}
