package io.actino.cli;

import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.api.Paper;
import io.actino.api.Region;
import io.actino.host.Actino;
import io.actino.host.internal.app.PluginPapers;
import io.actino.report.Report;
import io.actino.report.internal.TextTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code actino reproduce}: the published tables beside this program's values. */
@Command(
        name = "reproduce",
        description =
                "Computes the tables of the papers behind the schemes, and prints them beside the published values.",
        footer = {"  actino reproduce", "  actino reproduce -o papers     also a report, and the experiments to copy"})
final class ReproduceCommand implements Runnable {
    private static final List<String> EC_SERIES = List.of("ec3", "ec2", "ec1");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "A folder for report.html, with Morcrette's figure 1, and for the experiments.")
    private @Nullable Path output;

    @Mixin
    private SharedOptions shared = new SharedOptions();

    @Override
    public void run() {

        try (Terminal terminal = shared.terminal();
                Papers papers = new Papers(shared.setup(List.of(), List.of(), terminal), terminal)) {
            List<PublishedTable> tables = papers.tables();
            List<PluginPapers.Reproduced> further = PluginPapers.reproduce(papers.user());
            if (shared.json()) {
                Stream<PublishedClaim> claims = further.stream()
                        .flatMap(paper -> paper.findings().stream().map(finding -> PublishedClaim.of(paper, finding)));
                terminal.printJson(Stream.concat(tables.stream(), claims).toList());
            } else {
                terminal.print(tables.stream().map(PublishedTable::text).collect(Collectors.joining("\n\n")));
                for (PluginPapers.Reproduced paper : further) {
                    terminal.print("\n" + paper.summary() + "\n" + TextTable.wrapped(paper.source(), 0));
                    paper.findings()
                            .forEach(finding ->
                                    terminal.print("\n" + TextTable.withCaption(PublishedClaim.sheet(finding))));
                }
            }
            if (output != null) {
                withFindings(report(papers, tables), further).write(output);
                papers.copyTo(output.resolve("experiments"));
                terminal.add("Wrote " + output.resolve("report.html") + ", and the experiments in "
                        + output.resolve("experiments"));
            }
        }
    }

    private Report report(Papers papers, List<PublishedTable> tables) {
        Actino.Builder series =
                shared.configure(Actino.builder().config(papers.file("ec-series")), List.of(), List.of());
        Report report = Report.of(series.buildExperiment().run()).withTitle("The papers reproduced");
        String caption =
                "Clear midlatitude summer. EC1 and EC2 are reconstructions, and this atmosphere had no part in their longwave calibration.";
        report = report.withProfiles(
                "Morcrette's figure 1a: longwave heating",
                caption,
                "Heating rate (K/day)",
                curves(papers, "morcrette-longwave", "", Region.LONGWAVE));
        for (int zenith : new int[] {30, 75}) {
            report = report.withProfiles(
                    "Morcrette's figure 1b: shortwave heating with the sun at " + zenith + "°",
                    caption + " The albedo is 0.2.",
                    "Heating rate (K/day)",
                    curves(papers, "morcrette-shortwave", "-" + zenith + "-dark", Region.SHORTWAVE));
        }
        for (PublishedTable table : tables) {
            report = report.withTable(
                    table.title(), table.caption() + " Source: " + table.source(), table.header(), table.cells());
        }
        return report;
    }

    private static Report withFindings(Report start, List<PluginPapers.Reproduced> further) {
        Report report = start;
        for (PluginPapers.Reproduced paper : further) {
            for (Paper.Finding finding : paper.findings()) {
                TextTable table = TextTable.of(PublishedClaim.sheet(finding));
                report = report.withTable(
                        table.title(), table.caption() + " Source: " + paper.source(), table.header(), table.rows());
            }
        }
        return report;
    }

    /** Returns the heating of each scheme in the range of the paper's figure, which is below 10 hPa. */
    private static List<Report.Curve> curves(Papers papers, String experiment, String suffix, Region region) {
        List<Report.Curve> curves = new ArrayList<>();
        for (String scheme : EC_SERIES) {
            papers.columns(experiment, scheme + suffix, "midlatitude-summer").forEach(column -> {
                double[] p = column.profile(Inputs.PRESSURE);
                double[] heating = column.profile(Outputs.of(region).heatingRate());
                int[] layers = IntStream.range(0, heating.length)
                        .filter(k -> p[k] >= 1000)
                        .toArray();
                curves.add(new Report.Curve(
                        scheme,
                        IntStream.of(layers)
                                .mapToDouble(k -> 0.5 * (p[k] + p[k + 1]))
                                .toArray(),
                        IntStream.of(layers).mapToDouble(k -> heating[k]).toArray()));
            });
        }
        return curves;
    }
}
