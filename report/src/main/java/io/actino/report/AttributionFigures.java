package io.actino.report;

import io.actino.host.internal.compare.Layout;
import io.actino.host.internal.compare.Measure;
import io.actino.host.internal.compare.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** How much of the difference between two runs each part causes. */
final class AttributionFigures {
    /** The page draws so many; attribution.csv has them all. */
    private static final int MAX_FIGURES = 16;

    private static final List<Measure> MEASURES = List.of(Measure.TOP_UP, Measure.SURFACE_DOWN, Measure.ABSORPTION);

    /** The script draws this style in grey. */
    private static final int TOTAL = -1;

    private AttributionFigures() {}

    static List<Figure> of(Outcome outcome) {
        return outcome.layout().attributions().stream()
                .limit(MAX_FIGURES)
                .map(attribution -> Figure.of(
                        title(outcome.layout(), attribution),
                        attribution.causes().stream()
                                .map(cause -> cause.name() + ": " + cause.change())
                                .collect(Collectors.joining("; ", "", ".")),
                        List.of(),
                        MEASURES.stream()
                                .map(measure -> bars(outcome, attribution, measure))
                                .toList()))
                .toList();
    }

    private static String title(Layout layout, Layout.Attribution attribution) {
        return Words.capital(attribution.region().key()) + ": from "
                + layout.runs().get(attribution.from()).name() + " to "
                + layout.runs().get(attribution.to()).name();
    }

    private static Figure.Bars bars(Outcome outcome, Layout.Attribution attribution, Measure measure) {
        Layout layout = outcome.layout();
        int style = Cast.style(layout, layout.runs().get(attribution.to()));
        double[] shares = outcome.shares(attribution, measure);
        List<Figure.Bar> bars = new ArrayList<>();
        for (int i = 0; i < shares.length; i++) {
            bars.add(bar(attribution.causes().get(i).name(), style, shares[i]));
        }
        bars.add(bar("all together", TOTAL, Arrays.stream(shares).sum()));
        double[] range = MEASURES.stream()
                .map(any -> outcome.shares(attribution, any))
                .flatMapToDouble(all -> DoubleStream.concat(
                        Arrays.stream(all), DoubleStream.of(Arrays.stream(all).sum())))
                .toArray();
        return new Figure.Bars(
                Words.capital(measure.description()), Words.label("Share of the mean change", Words.FLUX), range, bars);
    }

    private static Figure.Bar bar(String name, int style, double value) {
        return new Figure.Bar(name, style, value, Words.signed(value, 2));
    }

    /** Returns the same figures as tables, for a terminal. */
    static List<TextTable> tables(Outcome outcome) {
        List<TextTable> tables = new ArrayList<>();
        for (Layout.Attribution attribution : outcome.layout().attributions()) {
            List<Figure.Bars> panels = MEASURES.stream()
                    .map(measure -> bars(outcome, attribution, measure))
                    .toList();
            List<List<String>> rows = new ArrayList<>();
            for (int i = 0; i <= attribution.causes().size(); i++) {
                List<String> row =
                        new ArrayList<>(List.of(panels.get(0).bars().get(i).name()));
                for (Figure.Bars panel : panels) {
                    row.add(panel.bars().get(i).text());
                }
                rows.add(row);
            }
            tables.add(new TextTable(
                    title(outcome.layout(), attribution) + " (" + Words.FLUX + ")",
                    "",
                    List.of(),
                    List.of("Cause", "top up", "surface down", "absorbed"),
                    rows));
        }
        return tables;
    }
}
