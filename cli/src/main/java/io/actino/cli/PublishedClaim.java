package io.actino.cli;

import io.actino.api.Exhibit;
import io.actino.api.Paper;
import io.actino.host.internal.app.PluginPapers;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * A finding of a plugin's paper. As JSON it has the fields of a {@link PublishedTable}, and a verdict.
 *
 * @param title the claim
 * @param verdict {@code holds}, {@code does not hold} or {@code not established}
 * @param rows the evidence, with no published numbers
 */
record PublishedClaim(String title, String verdict, String caption, String source, List<PublishedTable.Row> rows) {
    static PublishedClaim of(PluginPapers.Reproduced paper, Paper.Finding finding) {
        Exhibit.Sheet sheet = finding.evidence();
        List<PublishedTable.Row> rows = IntStream.range(0, sheet.labels().size())
                .mapToObj(row -> new PublishedTable.Row(
                        sheet.labels().get(row),
                        "",
                        "",
                        sheet.columns().stream()
                                .map(column -> new PublishedTable.Value(
                                        column.name(),
                                        Double.NaN,
                                        column.values().get(row)))
                                .toList()))
                .toList();
        return new PublishedClaim(sheet.title(), verdict(finding), sheet.caption(), paper.source(), rows);
    }

    /** Returns a finding's evidence, with the verdict in its title. */
    static Exhibit.Sheet sheet(Paper.Finding finding) {
        Exhibit.Sheet sheet = finding.evidence();
        return new Exhibit.Sheet(
                sheet.title() + ": " + verdict(finding).toUpperCase(Locale.ROOT),
                sheet.caption(),
                sheet.labels(),
                sheet.columns());
    }

    private static String verdict(Paper.Finding finding) {
        return finding.verdict().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
