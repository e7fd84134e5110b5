package io.actino.report;

import io.actino.api.Notice;
import io.actino.host.internal.scores.result.Layout;
import io.actino.host.internal.scores.result.Outcome;
import io.actino.report.internal.Words;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a comparison's page holds, in order. */
final class Sections {
    private Sections() {}

    /** Adds the findings and the summary tables. */
    static void opening(Page page, Outcome outcome) {
        warnings(page, outcome.warnings());
        page.section("Findings");
        page.list(Findings.of(outcome));
        RegionRuns.of(outcome).forEach(regionRuns -> page.table(ScoreTables.summary(regionRuns)));
        ScoreTables.forcing(outcome).ifPresent(page::table);
        ScoreTables.experiments(outcome).forEach(page::table);
    }

    /** Warnings come before all else, since they say which of the numbers may be wrong. */
    static void warnings(Page page, List<String> warnings) {
        if (!warnings.isEmpty()) {
            page.section("Warnings");
            page.warnings(warnings);
        }
    }

    /** Adds the figures, all the measures and the runs' configurations. */
    static void evidence(Page page, Outcome outcome) {
        List<RegionRuns> regions = RegionRuns.of(outcome);
        figures(page, "Profiles", regions.stream().flatMap(regionRuns -> ProfileFigures.of(regionRuns).stream()));
        figures(page, "Bands", regions.stream().flatMap(regionRuns -> BandFigures.of(regionRuns).stream()));
        figures(page, "Cost", regions.stream().flatMap(regionRuns -> CostFigures.of(regionRuns).stream()));
        attribution(page, outcome);
        figures(page, "Sweep", SweepFigures.of(outcome).stream());
        figures(
                page,
                "Further outputs",
                RegionRuns.all(outcome).stream().flatMap(regionRuns -> DistributionFigures.of(regionRuns).stream()));
        page.section("All measures");
        regions.forEach(regionRuns -> page.table(ScoreTables.details(regionRuns)));
        page.section("Runs");
        outcome.layout().runs().forEach(run -> configuration(page, run));
        List<String> notes = outcome.allNotices().stream()
                .filter(notice -> !notice.isWarning())
                .map(Notice::text)
                .toList();
        if (!notes.isEmpty()) {
            page.section("Assumptions");
            page.list(notes);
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
