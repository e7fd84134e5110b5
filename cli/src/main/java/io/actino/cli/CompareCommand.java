package io.actino.cli;

import io.actino.api.ConfigurationException;
import io.actino.api.Region;
import io.actino.host.Comparison;
import io.actino.host.Experiment;
import io.actino.host.internal.app.Messages;
import io.actino.report.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code actino compare}: several runs side by side, with a report. */
@Command(
        name = "compare",
        description = "Runs schemes or settings side by side, and writes a report that explains the differences.",
        footer = {
            "  actino compare                       the installed schemes on the standard atmospheres",
            "  actino compare ckdmip                every scheme ranked against line-by-line fluxes",
            "  actino compare profiles.nc --shortwave sw4,sw6 -o sw4-sw6",
            "  actino compare profiles.nc --vary overlap=maximum,random",
            "  actino compare --vary 'atmosphere.co2=280 ppm,560 ppm'",
            "  actino compare experiment.conf 'era5/*.nc' -o year --resume",
            "  actino compare examples/m91-g00.conf"
        })
final class CompareCommand implements Runnable {
    @Parameters(
            paramLabel = "EXPERIMENT.conf|INPUT",
            description = "An experiment, and files, patterns of files or standard atmospheres (default: all five).")
    private List<String> operands = new ArrayList<>();

    @Option(
            names = "--shortwave",
            paramLabel = "A,B",
            split = ",",
            hideParamSyntax = true,
            description = "Shortwave schemes, or none.")
    private List<String> shortwave = new ArrayList<>();

    @Option(
            names = "--longwave",
            paramLabel = "A,B",
            split = ",",
            hideParamSyntax = true,
            description = "Longwave schemes, or none.")
    private List<String> longwave = new ArrayList<>();

    @Option(
            names = "--vary",
            paramLabel = "KEY=A,B",
            description = "A run for each value of a key. Several keys make a grid.")
    private List<String> varied = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder for report.html, summary.csv and each run's .nc file (default: actino-report).")
    private Path output = Path.of("actino-report");

    @Option(
            names = "--resume",
            description = "Skips the input files that DIR already holds, from the same configuration.")
    private boolean resume;

    @Option(
            names = "--skip-bad-columns",
            description = "Leaves impossible columns out of every run, lists them and goes on.")
    private boolean skipBadColumns;

    @Mixin
    private SharedOptions shared = new SharedOptions();

    /** What {@code compare --json} prints. */
    private record Data(
            List<String> runs,
            long columns,
            List<String> findings,
            List<Comparison.Score> scores,
            List<Comparison.Share> attribution,
            List<Cost> costs,
            List<String> notices,
            List<String> warnings,
            String report) {}

    private record Cost(String run, Region region, double microsecondsPerColumn) {}

    @Override
    public void run() {
        try (Terminal terminal = shared.terminal()) {
            Experiment experiment = shared.builder(operands, flags(), terminal).buildExperiment();
            Consumer<Comparison> write = finished -> Report.of(finished).write(output);
            Comparison comparison = resume ? experiment.resume(output, write) : experiment.run(output, write);
            Report report = Report.of(comparison);
            String page = output.resolve("report.html").toString();
            if (shared.json()) {
                terminal.printJson(new Data(
                        comparison.runs(),
                        comparison.columnCount(),
                        report.findings(),
                        comparison.scores(),
                        comparison.shares(),
                        costs(comparison),
                        comparison.notices(),
                        comparison.warnings(),
                        page));
            } else {
                terminal.print(report.text().stripTrailing());
            }
            terminal.conclude(comparison);
            terminal.add("Wrote " + page);
        }
    }

    private static List<Cost> costs(Comparison comparison) {
        List<Cost> costs = new ArrayList<>();
        for (String run : comparison.runs()) {
            for (Region region : Region.values()) {
                comparison.cost(run, region).ifPresent(cost -> costs.add(new Cost(run, region, cost)));
            }
        }
        return costs;
    }

    private List<Flag> flags() {
        List<Flag> flags = new ArrayList<>();
        addSchemes(flags, Region.SHORTWAVE, shortwave);
        addSchemes(flags, Region.LONGWAVE, longwave);
        Set<String> keys = new HashSet<>();
        for (String variation : varied) {
            Map.Entry<String, String> given =
                    Messages.assignment("--vary", variation, "KEY=A,B, such as overlap=maximum,random");
            String key = given.getKey();
            if (!keys.add(key)) {
                throw new ConfigurationException("--vary " + key + " is given twice; put all its values in one");
            }
            String values = given.getValue();
            flags.add(
                    values.startsWith("[")
                            ? new Flag("sweep." + key, values, "--vary")
                            : sweep(key, List.of(values.split(",", -1)), "--vary"));
        }
        if (skipBadColumns) {
            flags.add(new Flag("skip-bad-columns", "true", "--skip-bad-columns"));
        }
        return flags;
    }

    private static void addSchemes(List<Flag> flags, Region region, List<String> schemes) {
        String key = region.key() + ".scheme";
        String flag = "--" + region.key();
        if (!schemes.isEmpty()) {
            flags.add(schemes.size() == 1 ? new Flag(key, schemes.get(0), flag) : sweep(key, schemes, flag));
        }
    }

    private static Flag sweep(String key, List<String> values, String flag) {
        return Flag.ofList("sweep." + key, values, flag);
    }
}
