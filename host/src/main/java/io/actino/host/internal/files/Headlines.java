package io.actino.host.internal.files;

import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.Inputs;
import io.actino.api.Notice;
import io.actino.api.Outputs;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.api.Table;
import io.actino.host.Summary;
import io.actino.host.internal.engine.Block;
import io.actino.host.internal.engine.Engine;
import io.actino.host.internal.scores.result.Measure;
import io.actino.host.internal.statistics.Moments;
import io.actino.host.internal.wiring.RegionPlan;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** Gathers the numbers that sum up a run: for each of a few columns, and as statistics of any number. */
final class Headlines {
    /** Up to this many columns are kept one by one. */
    private static final int FEW = 20;

    private static final String FLUX = "W m-2";

    private record Finished(
            long columnCount, long skippedCount, List<Table> tables, List<Path> written, List<Notice> allNotices)
            implements Summary {}

    /** One number of each column. */
    private record Headline(
            Region region,
            String name,
            String unit,
            ToDoubleBiFunction<Fluxes, Integer> reader,
            List<Double> first,
            Moments mean,
            DoubleSummaryStatistics range) {}

    private final Engine engine;
    private final List<Headline> headlines = new ArrayList<>();
    private final List<Optional<String>> names = new ArrayList<>();
    private final List<Double> times = new ArrayList<>();
    private final List<String> inputs = new ArrayList<>();
    private boolean weighted;
    private long columns;
    private long skipped;

    Headlines(Engine engine) {
        this.engine = engine;
        for (RegionPlan plan : engine.regionPlans()) {
            Region region = plan.region();
            if (region == Region.SHORTWAVE) {
                add(region, "top down", Measure.TOP_DOWN);
            }
            add(region, "top up", Measure.TOP_UP);
            add(region, "surface down", Measure.SURFACE_DOWN);
            add(region, "surface up", Measure.SURFACE_UP);
            add(region, "absorbed", Measure.ABSORPTION);
            add(region, "cloud effect at top", Measure.TOP_CLOUD_EFFECT);
            for (Quantity output : engine.outputs(false)) {
                if (output.place() == Place.COLUMN && output.region().equals(Optional.of(region))) {
                    String name = output.equals(Outputs.of(region).cloudCover())
                            ? "cloud cover"
                            : output.name().replace('_', ' ');
                    add(region, name, output.unit(), (fluxes, column) -> fluxes.top(output, column));
                }
            }
        }
    }

    private void add(Region region, String name, Measure measure) {
        add(region, name, FLUX, (fluxes, column) -> measure.of(fluxes, Outputs.of(region), column, 0));
    }

    private void add(Region region, String name, String unit, ToDoubleBiFunction<Fluxes, Integer> reader) {
        headlines.add(new Headline(
                region, name, unit, reader, new ArrayList<>(), new Moments(), new DoubleSummaryStatistics()));
    }

    /** Adds the next block, whose skipped columns hold NaN. */
    void add(Block block, Fluxes fluxes, int skippedColumns) {
        Columns given = block.columns();
        weighted = given.has(Inputs.WEIGHT);
        skipped += skippedColumns;
        for (int column = 0; column < given.size(); column++, columns++) {
            if (columns < FEW) {
                names.add(block.origin(column).label());
                times.add(given.has(Inputs.TIME) ? given.value(Inputs.TIME, column) : Double.NaN);
                inputs.add(block.fileName());
            }
            for (Headline headline : headlines) {
                double value = headline.reader().applyAsDouble(fluxes, column);
                if (columns < FEW) {
                    headline.first().add(value);
                }
                if (!Double.isNaN(value)) {
                    headline.mean().add(value, weighted ? given.value(Inputs.WEIGHT, column) : 1);
                    headline.range().accept(value);
                }
            }
        }
    }

    long columns() {
        return columns;
    }

    long skipped() {
        return skipped;
    }

    Summary summary(List<Path> written, List<Notice> notices) {
        List<Summary.Table> tables = engine.regionPlans().stream()
                .map(plan -> new Summary.Table(
                        plan.region(),
                        plan.scheme().name(),
                        title(plan),
                        plan.choices(),
                        headlines.stream()
                                .filter(headline -> headline.region() == plan.region())
                                .map(this::measure)
                                .toList()))
                .toList();
        return new Finished(columns, skipped, tables, List.copyOf(written), notices);
    }

    /** Names the scheme, and all in which the run departs from it. */
    private String title(RegionPlan plan) {
        List<String> departures = new ArrayList<>(plan.departures());
        engine.computation(plan.region())
                .preparations()
                .forEach(stage -> departures.add(stage.leader().toString()));
        return plan.scheme().label() + (departures.isEmpty() ? "" : ", with " + String.join(", ", departures));
    }

    private Summary.Measure measure(Headline headline) {
        DoubleSummaryStatistics range = headline.range();
        double unlessEmpty = range.getCount() > 0 ? 0 : Double.NaN;
        return new Summary.Measure(
                headline.name(),
                headline.unit(),
                IntStream.range(0, columns <= FEW ? names.size() : 0)
                        .mapToObj(column -> new Summary.Value(
                                label(column), headline.first().get(column)))
                        .toList(),
                columns == skipped
                        ? List.of()
                        : List.of(
                                new Summary.Value(
                                        weighted ? "weighted mean" : "mean",
                                        headline.mean().mean()),
                                new Summary.Value("minimum", range.getMin() + unlessEmpty),
                                new Summary.Value("maximum", range.getMax() + unlessEmpty)));
    }

    /** A column is known by its name, or else by its time or its file if that tells it from the others. */
    private String label(int column) {
        return names.get(column).orElseGet(() -> {
            if (times.stream().filter(time -> Math.abs(time) < 1e12).distinct().count() == times.size()) {
                return Instant.ofEpochSecond(Math.round(times.get(column)))
                        .toString()
                        .replace(":00Z", "Z");
            }
            return inputs.size() > 1 && Set.copyOf(inputs).size() == inputs.size()
                    ? inputs.get(column)
                    : Integer.toString(column);
        });
    }
}
