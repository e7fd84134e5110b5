package io.actino.report;

import io.actino.host.internal.scores.result.Classes;
import io.actino.host.internal.scores.result.Distribution;
import io.actino.host.internal.scores.result.Layout;
import io.actino.report.internal.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;

/** The distribution of each further output of the solvers, and its evolution where the input has times. */
final class DistributionFigures {
    private static final int MAX_EVOLUTION_PANELS = 8;

    /** A histogram has at most about so many classes for each root of the number of columns. */
    private static final double CLASSES_PER_ROOT = 4;

    private final RegionRuns regionRuns;
    private final String name;
    private final List<Layout.Run> runs;
    private final Distribution first;

    /** The classes that all runs share. */
    private final Classes classes;

    private DistributionFigures(RegionRuns regionRuns, String name) {
        this.regionRuns = regionRuns;
        this.name = name;
        runs = regionRuns.runs().stream()
                .filter(run -> has(regionRuns, run, name))
                .toList();
        first = distribution(runs.get(0));
        int limit = (int) Math.min(
                first.overall().values().limit(),
                CLASSES_PER_ROOT * Math.sqrt((double) regionRuns.outcome().columnCount()));
        Classes shared = Classes.none(limit);
        for (Layout.Run run : runs) {
            Classes own = distribution(run).overall().values();
            shared = shared.covering(own.least(), own.greatest());
        }
        classes = shared;
    }

    static List<Figure> of(RegionRuns regionRuns) {
        Set<String> names = new TreeSet<>();
        for (Layout.Run run : regionRuns.runs()) {
            regionRuns.result(run).distributions().keySet().stream()
                    .filter(name -> has(regionRuns, run, name))
                    .forEach(names::add);
        }
        List<Figure> figures = new ArrayList<>();
        for (String name : names) {
            DistributionFigures output = new DistributionFigures(regionRuns, name);
            figures.add(output.overall());
            Classes times = output.first.evolution().times();
            if (times.greatest() > times.least()) {
                figures.add(output.evolution());
            }
        }
        return figures;
    }

    private static boolean has(RegionRuns regionRuns, Layout.Run run, String name) {
        Distribution distribution = regionRuns.result(run).distributions().get(name);
        return distribution != null && !Double.isNaN(distribution.errors().mean());
    }

    private Distribution distribution(Layout.Run run) {
        return Objects.requireNonNull(regionRuns.result(run).distributions().get(name));
    }

    private String label() {
        return Words.label(Words.capital(name.replace('_', ' ')), first.unit());
    }

    private String classWidth() {
        return (Words.significant(classes.width(), 3) + " "
                        + (first.unit().equals("1") ? "" : Words.unit(first.unit())))
                .strip();
    }

    /** Returns the shares, %, of the common classes of value in each class of time. */
    private Map<Long, double[]> shares(Distribution.Binned histogram) {
        long least = classes.indexOf(classes.least());
        int count = (int) (classes.indexOf(classes.greatest()) - least + 1);
        Map<Long, double[]> shares = new TreeMap<>();
        histogram.weights().forEach((cell, weight) -> {
            double[] row = shares.computeIfAbsent(cell.time(), unused -> new double[count]);
            row[(int) (classes.indexOf(cell.value(), histogram.values()) - least)] += weight;
        });
        for (double[] row : shares.values()) {
            double total = Arrays.stream(row).sum();
            Arrays.setAll(row, i -> 100 * row[i] / total);
        }
        return shares;
    }

    private double start() {
        return (double) classes.indexOf(classes.least()) * classes.width();
    }

    private Figure overall() {
        List<Figure.Series> series = new ArrayList<>();
        List<String> means = new ArrayList<>();
        for (Layout.Run run : runs) {
            double[] shares =
                    shares(distribution(run).overall()).values().iterator().next();
            double[] x = new double[2 * shares.length + 2];
            double[] y = new double[x.length];
            for (int edge = 0; edge <= shares.length; edge++) {
                Arrays.fill(x, 2 * edge, 2 * edge + 2, start() + edge * classes.width());
                y[2 * edge] = edge == 0 ? 0 : shares[edge - 1];
                y[2 * edge + 1] = edge == shares.length ? 0 : shares[edge];
            }
            series.add(new Figure.Series(regionRuns.style(run), false, x, y));
            means.add(Words.significant(distribution(run).errors().mean(), 5) + " in " + run.name());
        }
        return Figure.of(
                first.description(),
                "Classes are " + classWidth() + " wide. The mean is " + Words.list(means) + ".",
                regionRuns.legend(runs),
                List.of(new Figure.Plot(
                        "Distribution",
                        Figure.Axis.linear(label()),
                        Figure.Axis.withZero("Share of the columns (%)"),
                        series)));
    }

    private Figure evolution() {
        List<Layout.Run> shown = runs.stream().limit(MAX_EVOLUTION_PANELS).toList();
        List<Map<Long, double[]>> shares =
                shown.stream().map(run -> shares(distribution(run).evolution())).toList();
        double greatest = shares.stream()
                .flatMap(times -> times.values().stream())
                .flatMapToDouble(Arrays::stream)
                .max()
                .orElse(100);
        List<Figure.Panel> panels = new ArrayList<>();
        for (int i = 0; i < shown.size(); i++) {
            double width = distribution(shown.get(i)).evolution().times().width();
            double[] starts = shares.get(i).keySet().stream()
                    .mapToDouble(time -> (double) time * width)
                    .toArray();
            if (starts.length == 0) {
                continue;
            }
            // Each class is drawn up to the next, so that sparse times leave no stripes.
            int last = starts.length - 1;
            double end = starts[last] + (last == 0 ? width : starts[last] - starts[last - 1]);
            long origin = (long) Math.floor(starts[0]);
            panels.add(new Figure.Evolution(
                    regionRuns.label(shown.get(i)),
                    label(),
                    origin,
                    DoubleStream.concat(Arrays.stream(starts), DoubleStream.of(end))
                            .map(hour -> hour - (double) origin)
                            .toArray(),
                    start(),
                    classes.width(),
                    List.copyOf(shares.get(i).values()),
                    greatest));
        }
        return Figure.of(
                first.description() + ": evolution histogram",
                "For each time, the share of the columns in each class of " + classWidth() + ".",
                List.of(),
                panels);
    }
}
