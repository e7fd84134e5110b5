package io.actino.report;

import io.actino.host.internal.compare.Layout;
import io.actino.host.internal.compare.Outcome;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a comparison's page holds, in order. */
final class Sections {
    private Sections() {}

    /** Adds the findings and the summary tables. */
    static void opening(Page page, Outcome outcome) {
        page.section("Findings");
        page.list(Findings.of(outcome));
        Cast.of(outcome).forEach(cast -> page.table(ScoreTables.summary(cast)));
        ScoreTables.forcing(outcome).ifPresent(page::table);
        ScoreTables.experiments(outcome).forEach(page::table);
    }

    /** Adds the figures, all the measures and the runs' configurations. */
    static void evidence(Page page, Outcome outcome) {
        List<Cast> casts = Cast.of(outcome);
        figures(page, "Profiles", casts.stream().flatMap(cast -> ProfileFigures.of(cast).stream()));
        figures(page, "Bands", casts.stream().flatMap(cast -> BandFigures.of(cast).stream()));
        figures(page, "Cost", casts.stream().flatMap(cast -> CostFigures.of(cast).stream()));
        attribution(page, outcome);
        figures(page, "Sweep", SweepFigures.of(outcome).stream());
        figures(
                page,
                "Further outputs",
                Cast.all(outcome).stream().flatMap(cast -> DistributionFigures.of(cast).stream()));
        page.section("All measures");
        casts.forEach(cast -> page.table(ScoreTables.details(cast)));
        page.section("Runs");
        outcome.layout().runs().forEach(run -> configuration(page, run));
        if (!outcome.notices().isEmpty()) {
            page.section("Assumptions");
            page.list(outcome.notices());
        }
    }

    private static void figures(Page page, String title, Stream<Figure> figures) {
        List<Figure> all = figures.toList();
        if (!all.isEmpty()) {
            page.section(title);
            all.forEach(page::figure);
        }
    }

    private static void attribution(Page page, Outcome outcome) {
        if (!outcome.layout().attributions().isEmpty()) {
            page.section("Attribution");
            page.paragraph(
                    "Where two runs differ in several parts, every mixture of them was run too. A part's share is its "
                            + "effect averaged over all the orders in which the parts could be swapped (its Shapley value), "
                            + "so the shares add up to the whole difference.");
            AttributionFigures.of(outcome).forEach(page::figure);
            AttributionFigures.sentences(outcome).forEach(page::paragraph);
        }
    }

    private static void configuration(Page page, Layout.Run run) {
        page.folded(run.name(), () -> {
            for (Layout.Scheme scheme : run.schemes()) {
                page.paragraph(Stream.concat(
                                Stream.of(
                                        Words.capital(scheme.region().key()) + " " + scheme.name()
                                                + (scheme.reconstruction() ? ", a reconstruction" : ""),
                                        scheme.summary(),
                                        scheme.source()),
                                scheme.limits().stream())
                        .filter(sentence -> !sentence.isEmpty())
                        .map(sentence -> sentence.endsWith(".") ? sentence : sentence + ".")
                        .collect(Collectors.joining(" ")));
            }
            page.code(run.configuration());
        });
    }
}
