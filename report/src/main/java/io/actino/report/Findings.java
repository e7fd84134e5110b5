package io.actino.report;

import io.actino.api.Region;
import io.actino.host.internal.scores.result.HeatingMeasure;
import io.actino.host.internal.scores.result.Layout;
import io.actino.host.internal.scores.result.Measure;
import io.actino.host.internal.scores.result.Outcome;
import io.actino.host.internal.scores.result.Scores;
import io.actino.host.internal.scores.result.Statistic;
import io.actino.report.internal.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The few sentences with which a report opens. */
final class Findings {
    /** Up to so many runs get a sentence each; more are ranked. */
    private static final int FEW = 2;

    /** A mean difference below this is no news, W m⁻². */
    private static final double NEGLIGIBLE = 0.0005;

    /** Timings that differ by less than this factor count as alike. */
    private static final double COST_RATIO = 1.3;

    /** Incoming sunlight that differs by more than this share is from another sun. */
    private static final double OTHER_SUN = 0.002;

    private Findings() {}

    static List<String> of(Outcome outcome) {
        Layout layout = outcome.layout();
        List<String> sentences = new ArrayList<>(forcing(outcome));
        sentences.addAll(layout.biases());
        for (RegionRuns regionRuns : RegionRuns.of(outcome)) {
            otherSun(regionRuns).ifPresent(sentences::add);
            if (!regionRuns.differs()) {
                sentences.add(means(regionRuns));
            } else if (regionRuns.others().size() <= FEW) {
                regionRuns.others().forEach(run -> sentences.add(difference(regionRuns, run)));
            } else {
                sentences.add(ranking(regionRuns));
            }
            layout.attributions().stream()
                    .filter(attribution -> attribution.region() == regionRuns.region())
                    .flatMap(attribution -> causes(outcome, attribution).stream())
                    .findFirst()
                    .ifPresent(sentences::add);
            cost(regionRuns).ifPresent(sentences::add);
        }
        for (RegionRuns regionRuns : RegionRuns.all(outcome)) {
            if (!regionRuns.differs()
                    && layout.runs().stream()
                                    .filter(run -> run.variant(regionRuns.region()) >= 0)
                                    .count()
                            > 1) {
                sentences.add(
                        "The runs do not differ in the " + regionRuns.region().key() + ".");
            }
        }
        reconstructions(layout).ifPresent(sentences::add);
        return sentences;
    }

    /** Another code's results know nothing of a change to the sun. */
    private static Optional<String> otherSun(RegionRuns regionRuns) {
        double theirs =
                regionRuns.scores(regionRuns.reference()).of(Measure.TOP_DOWN).mean();
        return regionRuns.others().stream()
                .filter(run -> regionRuns.region() == Region.SHORTWAVE
                        && (run.schemes().isEmpty()
                                || regionRuns.reference().schemes().isEmpty())
                        && regionRuns.scores(run).of(Measure.TOP_DOWN).rmse() > OTHER_SUN * theirs)
                .findFirst()
                .map(run -> "The sun is not the same: " + run.name() + " receives "
                        + size(regionRuns.scores(run).of(Measure.TOP_DOWN).mean()) + " " + Words.FLUX
                        + " at the top and "
                        + regionRuns.reference().name() + " " + size(theirs)
                        + ", so their differences are not those of the"
                        + " schemes alone.");
    }

    private static String means(RegionRuns regionRuns) {
        Scores scores = regionRuns.scores(regionRuns.reference());
        return "In the " + regionRuns.region().key() + ", "
                + regionRuns.reference().name() + " gives on average "
                + Words.fixed(scores.of(Measure.TOP_UP).mean(), 1) + " " + Words.FLUX + " upward at the top and "
                + Words.fixed(scores.of(Measure.SURFACE_DOWN).mean(), 1) + " downward at the surface.";
    }

    private static String difference(RegionRuns regionRuns, Layout.Run run) {
        Scores scores = regionRuns.scores(run);
        double heating = scores.of(HeatingMeasure.LOWER_WEIGHTED).rmse();
        return "In the " + regionRuns.region().key() + ", compared with "
                + regionRuns.reference().name() + ", " + run.name()
                + " gives on average " + change(scores, Measure.SURFACE_DOWN) + " and " + change(scores, Measure.TOP_UP)
                + "."
                + (heating >= NEGLIGIBLE
                        ? " Its heating rates below 4 hPa differ by " + Words.significant(heating, 2) + " "
                                + Words.HEATING + " (weighted RMS)."
                        : "");
    }

    private static String change(Scores scores, Measure measure) {
        Statistic errors = scores.of(measure);
        double bias = errors.bias();
        if (!(Math.abs(bias) >= NEGLIGIBLE)) {
            return "the same " + measure.description();
        }
        double percent = 100 * Math.abs(bias / (errors.mean() - bias));
        return size(bias) + " " + Words.FLUX + (bias > 0 ? " more " : " less ") + measure.description()
                + (percent >= 0.1 && Double.isFinite(percent) ? " (" + Words.fixed(percent, 1) + "%)" : "");
    }

    private static String ranking(RegionRuns regionRuns) {
        List<Layout.Run> ranked = regionRuns.ranked();
        Layout.Run closest = ranked.get(0);
        Layout.Run furthest = ranked.get(ranked.size() - 1);
        return "In the " + regionRuns.region().key() + ", of " + ranked.size() + " runs the closest to "
                + regionRuns.reference().name() + " is " + closest.name() + ", whose fluxes differ by "
                + size(regionRuns.scores(closest).of(Measure.TOP_UP).rmse()) + " " + Words.FLUX + " at the top and "
                + size(regionRuns.scores(closest).of(Measure.SURFACE_DOWN).rmse())
                + " at the surface (RMS). The furthest is "
                + furthest.name() + ", with "
                + size(regionRuns.scores(furthest).of(Measure.TOP_UP).rmse()) + " and "
                + size(regionRuns.scores(furthest).of(Measure.SURFACE_DOWN).rmse()) + ".";
    }

    /** Explains whichever of the two boundary fluxes has the larger shares. */
    private static Optional<String> causes(Outcome outcome, Layout.Attribution attribution) {
        ToDoubleFunction<Measure> total = measure -> Arrays.stream(outcome.shares(attribution, measure))
                .map(Math::abs)
                .sum();
        Measure measure = total.applyAsDouble(Measure.TOP_UP) > total.applyAsDouble(Measure.SURFACE_DOWN)
                ? Measure.TOP_UP
                : Measure.SURFACE_DOWN;
        double[] shares = outcome.shares(attribution, measure);
        List<String> causes = IntStream.range(0, shares.length)
                .filter(i -> Math.abs(shares[i]) >= NEGLIGIBLE)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(shares[i])))
                .map(i -> signed(shares[i]) + " from "
                        + attribution.causes().get(i).name())
                .toList();
        if (causes.size() < 2) {
            return Optional.empty();
        }
        List<Layout.Run> runs = outcome.layout().runs();
        return Optional.of("From " + runs.get(attribution.from()).name() + " to "
                + runs.get(attribution.to()).name()
                + ", the " + attribution.region().key() + " " + measure.description() + " changes by "
                + signed(Arrays.stream(shares).sum()) + " " + Words.FLUX + ": " + Words.list(causes) + ".");
    }

    private static Optional<String> cost(RegionRuns regionRuns) {
        List<Layout.Run> timed = regionRuns.runs().stream()
                .filter(run -> regionRuns.cost(run) > 0)
                .sorted(Comparator.comparingDouble(regionRuns::cost))
                .toList();
        if (timed.size() < 2
                || regionRuns.cost(timed.get(timed.size() - 1)) < COST_RATIO * regionRuns.cost(timed.get(0))) {
            return Optional.empty();
        }
        Layout.Run cheapest = timed.get(0);
        Layout.Run dearest = timed.get(timed.size() - 1);
        return Optional.of("The fastest " + regionRuns.region().key() + " is that of " + cheapest.name() + ", at "
                + Words.significant(regionRuns.cost(cheapest), 2) + " µs per column; " + dearest.name() + " takes "
                + Words.significant(regionRuns.cost(dearest) / regionRuns.cost(cheapest), 2) + " times as long.");
    }

    /** Tells the first step of a sweep of the atmosphere, for the first few of its families. */
    private static List<String> forcing(Outcome outcome) {
        Layout layout = outcome.layout();
        Set<String> told = new HashSet<>();
        return layout.runs().stream()
                .filter(run -> run.sweepPoint().stream().mapToInt(i -> i).sum() == 1 && told.add(run.family()))
                .filter(run -> layout.sweep().get(run.sweepPoint().indexOf(1)).ofAtmosphere())
                .limit(FEW + 1)
                .map(run -> {
                    int moved = run.sweepPoint().indexOf(1);
                    Layout.Axis axis = layout.sweep().get(moved);
                    List<String> values = Outcome.FORCING_LEVELS.stream()
                            .map(level -> signed(SweepFigures.total(outcome, run, level)))
                            .toList();
                    return "Changing " + axis.key() + " from " + axis.values().get(0) + " to "
                            + axis.values().get(1)
                            + (run.family().isEmpty() ? "" : " in " + run.family())
                            + " gives an instantaneous forcing of "
                            + values.get(0) + " " + Words.FLUX + " at the top, " + values.get(1)
                            + " at the tropopause and " + values.get(2) + " at the surface.";
                })
                .toList();
    }

    private static Optional<String> reconstructions(Layout layout) {
        List<String> names = layout.runs().stream()
                .flatMap(run -> run.schemes().stream())
                .filter(Layout.Scheme::reconstruction)
                .map(Layout.Scheme::name)
                .distinct()
                .toList();
        if (names.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of((names.size() == 1
                        ? "The scheme " + names.get(0) + " is a reconstruction"
                        : "The schemes " + Words.list(names) + " are reconstructions")
                + " from published descriptions, not the original code.");
    }

    private static String size(double flux) {
        return Words.fixed(Math.abs(flux), Words.decimals(flux));
    }

    private static String signed(double flux) {
        return Words.signed(flux, Words.decimals(flux));
    }
}
