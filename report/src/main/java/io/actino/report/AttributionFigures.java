package io.actino.report;

import io.actino.host.internal.scores.result.Layout;
import io.actino.host.internal.scores.result.Measure;
import io.actino.host.internal.scores.result.Outcome;
import io.actino.report.internal.TextTable;
import io.actino.report.internal.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How much of the difference between two runs each part causes. Parts that cause nothing are only named. */
final class AttributionFigures {
    /** The page draws so many; attribution.csv has them all. */
    private static final int MAX_FIGURES = 16;

    private static final List<Measure> MEASURES = List.of(Measure.TOP_UP, Measure.SURFACE_DOWN, Measure.ABSORPTION);

    /** A smaller share is round-off, W m⁻². */
    private static final double NOTHING = 1e-9;

    /** The script draws this style in grey. */
    private static final int TOTAL = -1;

    private final Layout layout;
    private final Layout.Attribution attribution;

    /** {@code [measure][cause]}. */
    private final List<double[]> shares;

    private final List<Integer> acting;

    private AttributionFigures(Outcome outcome, Layout.Attribution attribution) {
        this.layout = outcome.layout();
        this.attribution = attribution;
        shares = MEASURES.stream()
                .map(measure -> outcome.shares(attribution, measure))
                .toList();
        acting = IntStream.range(0, attribution.causes().size())
                .filter(cause -> shares.stream().anyMatch(share -> Math.abs(share[cause]) > NOTHING))
                .boxed()
                .toList();
    }

    private static Stream<AttributionFigures> all(Outcome outcome) {
        return outcome.layout().attributions().stream()
                .map(attribution -> new AttributionFigures(outcome, attribution));
    }

    /** Returns a figure for each difference that has several causes. */
    static List<Figure> of(Outcome outcome) {
        return all(outcome)
                .filter(one -> one.acting.size() > 1)
                .limit(MAX_FIGURES)
                .map(AttributionFigures::figure)
                .toList();
    }

    /** Returns the same figures as tables, for a terminal. */
    static List<TextTable> tables(Outcome outcome) {
        return all(outcome)
                .filter(one -> one.acting.size() > 1)
                .map(AttributionFigures::table)
                .toList();
    }

    /** Returns a sentence for each of the other differences. */
    static List<String> sentences(Outcome outcome) {
        return all(outcome)
                .filter(one -> one.acting.size() <= 1)
                .map(one -> one.title()
                        + (one.acting.isEmpty()
                                ? ", the mean fluxes do not change."
                                : ", all of the change comes from " + one.changes() + ".")
                        + one.idle())
                .toList();
    }

    private String title() {
        return Words.capital(attribution.region().key()) + ": from "
                + layout.runs().get(attribution.from()).name() + " to "
                + layout.runs().get(attribution.to()).name();
    }

    private String changes() {
        return Words.list(acting.stream()
                .map(attribution.causes()::get)
                .map(cause -> cause.name() + " (" + cause.change() + ")")
                .toList());
    }

    private String idle() {
        List<String> idle = IntStream.range(0, attribution.causes().size())
                .filter(cause -> !acting.contains(cause))
                .mapToObj(cause -> attribution.causes().get(cause).name())
                .toList();
        return idle.isEmpty()
                ? ""
                : " The runs " + (acting.isEmpty() ? "" : "also ") + "differ in " + Words.list(idle)
                        + ", to no effect in these columns.";
    }

    private List<Figure.Bar> bars(double[] share) {
        int style = RegionRuns.style(layout, layout.runs().get(attribution.to()));
        List<Figure.Bar> bars = new ArrayList<>();
        acting.forEach(cause -> bars.add(bar(attribution.causes().get(cause).name(), style, share[cause])));
        bars.add(bar("all together", TOTAL, Arrays.stream(share).sum()));
        return bars;
    }

    private static Figure.Bar bar(String name, int style, double value) {
        return new Figure.Bar(name, style, value, Words.signed(value, 2));
    }

    private Figure figure() {
        double[] range = shares.stream()
                .flatMap(share -> bars(share).stream())
                .mapToDouble(Figure.Bar::value)
                .toArray();
        String label = Words.label("Share of the mean change", Words.FLUX);
        return Figure.of(
                title(),
                "The changes are " + changes() + "." + idle(),
                List.of(),
                IntStream.range(0, MEASURES.size())
                        .mapToObj(i -> new Figure.Bars(
                                Words.capital(MEASURES.get(i).description()), label, range, bars(shares.get(i))))
                        .toList());
    }

    private TextTable table() {
        List<List<Figure.Bar>> columns = shares.stream().map(this::bars).toList();
        List<List<String>> rows = IntStream.rangeClosed(0, acting.size())
                .mapToObj(i -> Stream.concat(
                                Stream.of(columns.get(0).get(i).name()),
                                columns.stream().map(bars -> bars.get(i).text()))
                        .toList())
                .toList();
        return new TextTable(
                title() + " (" + Words.FLUX + ")",
                "",
                List.of(),
                List.of("Cause", "top up", "surface down", "absorbed"),
                rows);
    }
}
