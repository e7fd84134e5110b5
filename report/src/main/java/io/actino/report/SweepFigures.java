package io.actino.report;

import io.actino.api.Region;
import io.actino.host.internal.scores.result.Layout;
import io.actino.host.internal.scores.result.Measure;
import io.actino.host.internal.scores.result.Outcome;
import io.actino.report.internal.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The forcing along each key of a sweep. */
final class SweepFigures {
    private static final Pattern NUMBER_AND_UNIT =
            Pattern.compile("([-+]?[0-9]*\\.?[0-9]+(?:[eE][-+]?[0-9]+)?)\\s*(\\D.*|)");

    private SweepFigures() {}

    /** Returns the forcing of all the regions that a run and its sweep's start both have, W m⁻². */
    static double total(Outcome outcome, Layout.Run run, Measure level) {
        return Stream.of(Region.values())
                .mapToDouble(region -> outcome.forcing(run, region, level))
                .filter(Double::isFinite)
                .reduce(Double::sum)
                .orElse(Double.NaN);
    }

    static List<Figure> of(Outcome outcome) {
        List<Layout.Axis> sweep = outcome.layout().sweep();
        return IntStream.range(0, sweep.size())
                .filter(axis -> sweep.get(axis).values().size() > 1)
                .mapToObj(axis -> figure(outcome, axis))
                .toList();
    }

    private static Figure figure(Outcome outcome, int along) {
        Layout layout = outcome.layout();
        Layout.Axis axis = layout.sweep().get(along);
        Map<String, List<Layout.Run>> curves = layout.runs().stream()
                .filter(run -> !run.sweepPoint().isEmpty())
                .collect(Collectors.groupingBy(
                        run -> curveName(layout, run, along), LinkedHashMap::new, Collectors.toList()));
        List<Matcher> numbers = axis.values().stream()
                .map(NUMBER_AND_UNIT::matcher)
                .filter(Matcher::matches)
                .toList();
        boolean numeric = numbers.size() == axis.values().size()
                && numbers.stream().map(number -> number.group(2)).distinct().count() == 1;
        double[] x = new double[axis.values().size()];
        Arrays.setAll(x, i -> numeric ? Double.parseDouble(numbers.get(i).group(1)) : i);
        List<Integer> order = IntStream.range(0, x.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> x[i]))
                .toList();
        Figure.Axis xAxis = numeric
                ? Figure.Axis.linear(Words.label(axis.key(), numbers.get(0).group(2)))
                : new Figure.Axis(axis.key(), false, false, axis.values());

        List<Figure.Panel> panels = new ArrayList<>();
        for (Measure level : Outcome.FORCING_LEVELS) {
            List<Figure.Series> series = curves.values().stream()
                    .map(runs -> new Figure.Series(
                            RegionRuns.style(layout, runs.get(0)),
                            true,
                            order.stream().mapToDouble(i -> x[i]).toArray(),
                            order.stream()
                                    .mapToDouble(i -> total(outcome, runs.get(i), level))
                                    .toArray()))
                    .toList();
            panels.add(new Figure.Plot(
                    Words.capital(level.description().replace("net flux ", "")),
                    xAxis,
                    Figure.Axis.withZero(Words.label("Forcing", Words.FLUX)),
                    series));
        }
        List<Figure.Key> legend = curves.entrySet().stream()
                .filter(curve -> !curve.getKey().isEmpty())
                .map(curve -> new Figure.Key(
                        curve.getKey(),
                        RegionRuns.style(layout, curve.getValue().get(0))))
                .toList();
        return Figure.of(
                "Forcing against " + axis.key(),
                "The change in the mean net downward flux, all regions together, from the sweep's first value.",
                legend,
                panels);
    }

    /** Names what stays fixed along a curve. */
    private static String curveName(Layout layout, Layout.Run run, int along) {
        List<String> fixed = new ArrayList<>(run.family().isEmpty() ? List.of() : List.of(run.family()));
        for (int i = 0; i < layout.sweep().size(); i++) {
            if (i != along) {
                Layout.Axis axis = layout.sweep().get(i);
                fixed.add(
                        axis.key() + " = " + axis.values().get(run.sweepPoint().get(i)));
            }
        }
        return String.join(", ", fixed);
    }
}
