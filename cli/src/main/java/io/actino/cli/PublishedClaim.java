package io.actino.cli;

import io.actino.api.Exhibit;
import io.actino.api.Paper;
import io.actino.host.internal.app.PluginPapers;
import java.util.List;
import java.util.Locale;

/**
 * A finding of a plugin's paper. As JSON it has the fields of a {@link PublishedTable}, so that a reader of those takes it for
 * one without rows.
 *
 * @param title the claim
 * @param verdict {@code holds}, {@code does not hold} or {@code not established}
 * @param rows always empty
 */
record PublishedClaim(
        String title,
        String verdict,
        String caption,
        String source,
        List<PublishedTable.Row> rows,
        Exhibit.Sheet evidence) {
    static PublishedClaim of(PluginPapers.Reproduced paper, Paper.Finding finding) {
        Exhibit.Sheet sheet = finding.evidence();
        return new PublishedClaim(sheet.title(), verdict(finding), sheet.caption(), paper.source(), List.of(), sheet);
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
