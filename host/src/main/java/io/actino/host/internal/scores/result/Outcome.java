package io.actino.host.internal.scores.result;

import io.actino.api.Notice;
import io.actino.api.Region;
import io.actino.host.Comparison;
import io.actino.host.internal.statistics.Shapley;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A finished comparison. It is immutable.
 *
 * @param variants in the order of {@link Layout#variants}
 * @param keptColumns the columns that were kept whole, by their number from 0
 * @param worstColumns those that were kept because a run's top or surface flux differs most there
 * @param columnCount the number of columns that count
 * @param weighted whether the input gave its columns weights
 * @param guard refuses an output that would destroy one of the comparison's inputs
 */
public record Outcome(
        Layout layout,
        List<VariantResult> variants,
        Map<Long, KeptColumn> keptColumns,
        List<Long> worstColumns,
        long columnCount,
        long skippedCount,
        boolean weighted,
        List<Notice> allNotices,
        Consumer<Path> guard)
        implements Comparison {
    /** Where forcing is measured. */
    public static final List<Measure> FORCING_LEVELS =
            List.of(Measure.TOP_NET, Measure.TROPOPAUSE_NET, Measure.SURFACE_NET);

    private static final String FLUX_UNIT = "W m-2";

    /** Returns the whole of a comparison that an experiment made. */
    public static Outcome of(Comparison comparison) {
        if (comparison instanceof Outcome outcome) {
            return outcome;
        }
        throw new IllegalArgumentException("A comparison must come from Experiment.run");
    }

    /** Returns a run's figures in a region that it has. */
    public VariantResult of(Layout.Run run, Region region) {
        return variants.get(run.variant(region));
    }

    /**
     * Returns a swept run's forcing in a region: its mean net downward flux minus that of the sweep's first value,
     * W m⁻². It is NaN unless both have the region.
     */
    public double forcing(Layout.Run run, Region region, Measure level) {
        Layout.Run start = layout.sweepStart(run);
        return run.variant(region) < 0 || start.variant(region) < 0
                ? Double.NaN
                : of(run, region).scores().of(level).mean()
                        - of(start, region).scores().of(level).mean();
    }

    /** Returns each cause's share of the difference in the mean of a measure, W m⁻². */
    public double[] shares(Layout.Attribution attribution, Measure measure) {
        return Shapley.shares(attribution.mixtures().stream()
                .mapToDouble(
                        variant -> variants.get(variant).scores().of(measure).mean())
                .toArray());
    }

    @Override
    public List<String> runs() {
        return layout.runs().stream().map(Layout.Run::name).toList();
    }

    @Override
    public List<Score> scores() {
        List<Score> rows = new ArrayList<>();
        forEachRegion((run, region) -> {
            addScores(rows, run, region, "", of(run, region).scores());
            of(run, region)
                    .distributions()
                    .forEach((name, values) -> add(rows, run, region, "", name, values.unit(), values.errors()));
            for (Measure level : run.sweepPoint().isEmpty() ? List.<Measure>of() : FORCING_LEVELS) {
                String name = level.key().replace("net", "forcing");
                double none = Double.NaN;
                rows.add(new Score(
                        run.name(),
                        layout.sweepStart(run).name(),
                        "",
                        region,
                        name,
                        FLUX_UNIT,
                        forcing(run, region, level),
                        none,
                        none,
                        none,
                        -1));
            }
        });
        IntStream.range(0, layout.experimentNames().size())
                .forEach(i -> forEachRegion((run, region) -> addScores(
                        rows,
                        run,
                        region,
                        layout.experimentNames().get(i),
                        of(run, region).experiments().get(i))));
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
        Measure.ALL.forEach(
                measure -> add(rows, run, region, experiment, measure.key(), FLUX_UNIT, scores.of(measure)));
        HeatingMeasure.ALL.forEach(
                measure -> add(rows, run, region, experiment, measure.key(), "K d-1", scores.of(measure)));
    }

    private void add(
            List<Score> rows,
            Layout.Run run,
            Region region,
            String experiment,
            String quantity,
            String unit,
            Statistic of) {
        if (!Double.isNaN(of.mean())) {
            long column = Math.abs(of.largest()) > 0 ? of.largestColumn() : -1;
            rows.add(new Score(
                    run.name(),
                    layout.reference(region).name(),
                    experiment,
                    region,
                    quantity,
                    unit,
                    of.mean(),
                    of.bias(),
                    of.rmse(),
                    of.largest(),
                    column));
        }
    }

    @Override
    public List<Share> shares() {
        List<Share> rows = new ArrayList<>();
        for (Layout.Attribution attribution : layout.attributions()) {
            String from = layout.runs().get(attribution.from()).name();
            String to = layout.runs().get(attribution.to()).name();
            for (Measure measure : Measure.ALL) {
                double[] shares = shares(attribution, measure);
                for (int i = 0; i < shares.length; i++) {
                    Layout.Cause cause = attribution.causes().get(i);
                    rows.add(new Share(
                            to, from, attribution.region(), measure.key(), cause.name(), cause.change(), shares[i]));
                }
            }
        }
        return rows;
    }

    @Override
    public OptionalDouble cost(String run, Region region) {
        return layout.runs().stream()
                .filter(candidate -> candidate.name().equals(run) && candidate.variant(region) >= 0)
                .mapToDouble(found -> of(found, region).cost())
                .filter(Double::isFinite)
                .findFirst();
    }

    @Override
    public List<String> notices() {
        return allNotices.stream().map(Notice::text).toList();
    }
}
