package io.actino.report;

import io.actino.host.internal.compare.HeatingMeasure;
import io.actino.host.internal.compare.Layout;
import io.actino.host.internal.compare.Measure;
import io.actino.host.internal.compare.Scores;
import io.actino.host.internal.statistics.Errors;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Each run's error against its cost. */
final class CostFigures {
    private CostFigures() {}

    static Optional<Figure> of(Cast cast) {
        List<Layout.Run> timed =
                cast.runs().stream().filter(run -> cast.cost(run) > 0).toList();
        if (!cast.differs() || timed.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Figure.of(
                cast.heading() + " error against cost",
                "Errors are against " + cast.reference().name() + ". Cost is one core's time on the machine that made"
                        + " this report, after warming up; lower left is better.",
                cast.legend(timed),
                List.of(
                        panel(cast, timed, "Upward at the top", Words.FLUX, scores -> scores.of(Measure.TOP_UP)),
                        panel(
                                cast,
                                timed,
                                "Downward at the surface",
                                Words.FLUX,
                                scores -> scores.of(Measure.SURFACE_DOWN)),
                        panel(
                                cast,
                                timed,
                                "Heating below 4 hPa, weighted",
                                Words.HEATING,
                                scores -> scores.of(HeatingMeasure.LOWER_WEIGHTED)))));
    }

    private static Figure.Plot panel(
            Cast cast, List<Layout.Run> runs, String title, String unit, Function<Scores, Errors> measure) {
        String label = "Cost (µs per column)";
        boolean wide = runs.stream().mapToDouble(cast::cost).max().orElseThrow()
                > 20 * runs.stream().mapToDouble(cast::cost).min().orElseThrow();
        return new Figure.Plot(
                title,
                wide ? Figure.Axis.logarithmic(label) : Figure.Axis.withZero(label),
                Figure.Axis.withZero(Words.label("RMSE", unit)),
                runs.stream()
                        .map(run ->
                                new Figure.Series(cast.style(run), true, new double[] {cast.cost(run)}, new double[] {
                                    measure.apply(cast.scores(run)).rmse()
                                }))
                        .toList());
    }
}
