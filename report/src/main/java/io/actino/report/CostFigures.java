package io.actino.report;

import io.actino.host.internal.scores.result.HeatingMeasure;
import io.actino.host.internal.scores.result.Layout;
import io.actino.host.internal.scores.result.Measure;
import io.actino.host.internal.scores.result.Scores;
import io.actino.host.internal.scores.result.Statistic;
import io.actino.report.internal.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Each run's error against its cost. */
final class CostFigures {
    private CostFigures() {}

    static Optional<Figure> of(RegionRuns regionRuns) {
        List<Layout.Run> timed = regionRuns.runs().stream()
                .filter(run -> regionRuns.cost(run) > 0)
                .toList();
        if (!regionRuns.differs() || timed.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Figure.of(
                regionRuns.heading() + " error against cost",
                "Statistic are against " + regionRuns.reference().name()
                        + ". Cost is one core's time on the machine that made"
                        + " this report, after warming up; lower left is better.",
                regionRuns.legend(timed),
                List.of(
                        panel(regionRuns, timed, "Upward at the top", Words.FLUX, scores -> scores.of(Measure.TOP_UP)),
                        panel(
                                regionRuns,
                                timed,
                                "Downward at the surface",
                                Words.FLUX,
                                scores -> scores.of(Measure.SURFACE_DOWN)),
                        panel(
                                regionRuns,
                                timed,
                                "Heating below 4 hPa, weighted",
                                Words.HEATING,
                                scores -> scores.of(HeatingMeasure.LOWER_WEIGHTED)))));
    }

    private static Figure.Plot panel(
            RegionRuns regionRuns,
            List<Layout.Run> runs,
            String title,
            String unit,
            Function<Scores, Statistic> measure) {
        String label = "Cost (µs per column)";
        boolean wide = runs.stream().mapToDouble(regionRuns::cost).max().orElseThrow()
                > 20 * runs.stream().mapToDouble(regionRuns::cost).min().orElseThrow();
        return new Figure.Plot(
                title,
                wide ? Figure.Axis.logarithmic(label) : Figure.Axis.withZero(label),
                Figure.Axis.withZero(Words.label("RMSE", unit)),
                runs.stream()
                        .map(run -> new Figure.Series(
                                regionRuns.style(run), true, new double[] {regionRuns.cost(run)}, new double[] {
                                    measure.apply(regionRuns.scores(run)).rmse()
                                }))
                        .toList());
    }
}
