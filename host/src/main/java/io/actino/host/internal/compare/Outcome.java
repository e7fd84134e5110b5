package io.actino.host.internal.compare;

import io.actino.api.Region;
import io.actino.host.Comparison;
import io.actino.host.internal.statistics.Errors;
import io.actino.host.internal.statistics.Shapley;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A finished comparison: the figures that follow from its tally. */
public final class Outcome implements Comparison {
    /** Where forcing is measured. */
    public static final List<Measure> FORCING_LEVELS =
            List.of(Measure.TOP_NET, Measure.TROPOPAUSE_NET, Measure.SURFACE_NET);

    private static final String FLUX_UNIT = "W m-2";

    /** A notice names at most so many of the runs that it concerns. */
    private static final int NAMED_RUNS = 6;

    private final Tally tally;
    private final Layout layout;
    private final List<Scores> pooled;

    /** Reads a tally, to which nothing more may be added. */
    public Outcome(Tally tally) {
        this.tally = tally;
        layout = tally.layout();
        pooled = IntStream.range(0, layout.variants().size())
                .mapToObj(variant -> tally.variant(variant).scores())
                .toList();
    }

    /** Returns the whole of a comparison that an experiment made. */
    public static Outcome of(Comparison comparison) {
        if (comparison instanceof Outcome outcome) {
            return outcome;
        }
        throw new IllegalArgumentException("A comparison must come from Experiment.run");
    }

    /** Returns what the comparison is of. */
    public Layout layout() {
        return layout;
    }

    /** Returns its statistics. */
    public Tally tally() {
        return tally;
    }

    /** Returns a run's scores over all columns, in a region that it has. */
    public Scores scores(Layout.Run run, Region region) {
        return pooled.get(run.variant(region));
    }

    /**
     * Returns a swept run's forcing in a region: its mean net downward flux minus that of the sweep's first value,
     * W m⁻². It is NaN unless both have the region.
     */
    public double forcing(Layout.Run run, Region region, Measure level) {
        Layout.Run start = layout.sweepStart(run);
        return run.variant(region) < 0 || start.variant(region) < 0
                ? Double.NaN
                : scores(run, region).of(level).mean()
                        - scores(start, region).of(level).mean();
    }

    /** Returns each cause's share of the difference in the mean of a measure, W m⁻². */
    public double[] shares(Layout.Attribution attribution, Measure measure) {
        return Shapley.shares(attribution.mixtures().stream()
                .mapToDouble(variant -> pooled.get(variant).of(measure).mean())
                .toArray());
    }

    @Override
    public List<String> runs() {
        return layout.runs().stream().map(Layout.Run::name).toList();
    }

    @Override
    public long columnCount() {
        return tally.columnCount();
    }

    @Override
    public List<Score> scores() {
        List<Score> rows = new ArrayList<>();
        forEachRegion((run, region) -> {
            addScores(rows, run, region, "", scores(run, region));
            tally.variant(run.variant(region))
                    .distributions()
                    .forEach((name, values) -> add(rows, run, region, "", name, values.unit(), values.errors()));
            if (!run.sweepPoint().isEmpty()) {
                addForcing(rows, run, region);
            }
        });
        for (int i = 0; i < layout.experimentNames().size(); i++) {
            int experiment = i;
            forEachRegion((run, region) -> addScores(
                    rows,
                    run,
                    region,
                    layout.experimentNames().get(experiment),
                    tally.variant(run.variant(region)).scores(experiment)));
        }
        return rows;
    }

    private void forEachRegion(BiConsumer<Layout.Run, Region> action) {
        for (Layout.Run run : layout.runs()) {
            layout.regions().stream()
                    .filter(region -> run.variant(region) >= 0)
                    .forEach(region -> action.accept(run, region));
        }
    }

    private void addScores(List<Score> rows, Layout.Run run, Region region, String experiment, Scores scores) {
        for (Measure measure : Measure.ALL) {
            add(rows, run, region, experiment, measure.key(), FLUX_UNIT, scores.of(measure));
        }
        for (HeatingMeasure measure : HeatingMeasure.ALL) {
            add(rows, run, region, experiment, measure.key(), "K d-1", scores.of(measure));
        }
    }

    private void add(
            List<Score> rows,
            Layout.Run run,
            Region region,
            String experiment,
            String quantity,
            String unit,
            Errors errors) {
        if (!Double.isNaN(errors.mean())) {
            rows.add(new Score(
                    run.name(),
                    layout.reference(region).name(),
                    experiment,
                    region,
                    quantity,
                    unit,
                    errors.mean(),
                    errors.bias(),
                    errors.rmse(),
                    errors.largest(),
                    Math.abs(errors.largest()) > 0 ? errors.largestColumn() : -1));
        }
    }

    private void addForcing(List<Score> rows, Layout.Run run, Region region) {
        for (Measure level : FORCING_LEVELS) {
            rows.add(new Score(
                    run.name(),
                    layout.sweepStart(run).name(),
                    "",
                    region,
                    level.key().replace("net", "forcing"),
                    FLUX_UNIT,
                    forcing(run, region, level),
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    -1));
        }
    }

    @Override
    public List<Share> shares() {
        List<Share> rows = new ArrayList<>();
        for (Layout.Attribution attribution : layout.attributions()) {
            for (Measure measure : Measure.ALL) {
                double[] shares = shares(attribution, measure);
                for (int i = 0; i < shares.length; i++) {
                    rows.add(new Share(
                            layout.runs().get(attribution.to()).name(),
                            layout.runs().get(attribution.from()).name(),
                            attribution.region(),
                            measure.key(),
                            attribution.causes().get(i).name(),
                            attribution.causes().get(i).change(),
                            shares[i]));
                }
            }
        }
        return rows;
    }

    @Override
    public OptionalDouble cost(String run, Region region) {
        return layout.runs().stream()
                .filter(candidate -> candidate.name().equals(run))
                .mapToDouble(found -> tally.cost(found.variant(region)))
                .filter(Double::isFinite)
                .findFirst();
    }

    @Override
    public List<String> notices() {
        List<String> notices = new ArrayList<>(layout.notes());
        long computed =
                layout.runs().stream().filter(run -> !run.schemes().isEmpty()).count();
        tally.notices()
                .forEach((notice, runs) -> notices.add(
                        runs.isEmpty() || runs.size() == computed ? notice : notice + " (in " + names(runs) + ")"));
        return notices;
    }

    private String names(Set<Integer> runs) {
        return runs.stream()
                        .limit(NAMED_RUNS)
                        .map(run -> layout.runs().get(run).name())
                        .collect(Collectors.joining(", "))
                + (runs.size() > NAMED_RUNS ? " and " + (runs.size() - NAMED_RUNS) + " more" : "");
    }
}
