package io.actino.cli;

import io.actino.api.ConfigurationException;
import io.actino.api.InputException;
import io.actino.host.internal.check.Examination;
import io.actino.host.internal.config.ConfigLayer;
import io.actino.host.internal.files.FileRun;
import io.actino.host.internal.files.Folders;
import io.actino.host.internal.files.InputList;
import io.actino.host.internal.files.ResultTarget;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.run.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code actino run}: one configuration on some columns. */
@Command(
        name = "run",
        description = "Computes fluxes and heating rates, and prints the main fluxes.",
        footer = {
            "  actino run",
            "  actino run tropical --shortwave sw4 --set 'atmosphere.co2=560 ppm'",
            "  actino run profiles.nc -o out.nc",
            "  actino run 'era5/*.nc' -o results --resume",
            "  actino run --config out.nc           repeats the run that made out.nc"
        })
final class RunCommand implements Runnable {
    @Parameters(
            paramLabel = "INPUT",
            description =
                    "Files, patterns of files, or names of standard atmospheres (default: all five). A .conf file is configuration.")
    private List<String> operands = new ArrayList<>();

    @Option(names = "--shortwave", paramLabel = "SCHEME", description = "The shortwave scheme (default: sw6), or none.")
    private @Nullable String shortwave;

    @Option(names = "--longwave", paramLabel = "SCHEME", description = "The longwave scheme (default: g00), or none.")
    private @Nullable String longwave;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "A .nc or .csv file for all the columns, or a folder for one .nc file for each input.")
    private @Nullable Path output;

    @Option(names = "--resume", description = "Skips inputs whose results exist, from the same configuration.")
    private boolean resume;

    @Option(
            names = "--skip-bad-columns",
            description = "Gives fill values for impossible columns, lists them and goes on.")
    private boolean skipBadColumns;

    @Mixin
    private SharedOptions shared = new SharedOptions();

    /** Some inputs, and the file for their results. */
    private record Job(InputList inputs, @Nullable Path output) {}

    @Override
    public void run() {
        Installation installation = shared.installation();
        Run run = new Run(installation, shared.configuration(installation, operands, flags()));
        try (Terminal terminal = shared.terminal()) {
            Examination.warnings(installation, List.of(run)).forEach(terminal::warn);
            List<Job> jobs = jobs(run, InputList.of(run.configuration()), terminal);
            FileRun files = new FileRun(
                    run, shared.threads(), terminal, refusal -> terminal.warn("Skipped " + refusal.message()));
            List<String> written = new ArrayList<>();
            int done = 0;
            for (Job job : jobs) {
                Path file = job.output();
                if (resume && file != null && ResultTarget.isDone(file, run, job.inputs())) {
                    done++;
                    continue;
                }
                files.process(job.inputs(), file, terminal);
                if (file != null) {
                    written.add(file.toString());
                    terminal.add("Wrote " + file);
                }
            }
            if (done > 0) {
                terminal.add(done + " of " + jobs.size() + " results were already done, and are not in the summary");
            }
            RunReport report = new RunReport(run, files.summary());
            if (shared.json()) {
                terminal.printJson(report.data(files.notices(), written));
            } else if (done < jobs.size()) {
                terminal.print(report.text());
            }
        }
    }

    private List<ConfigLayer> flags() {
        List<ConfigLayer> flags = new ArrayList<>();
        if (shortwave != null) {
            flags.add(ConfigLayer.of("shortwave.scheme", shortwave, "--shortwave"));
        }
        if (longwave != null) {
            flags.add(ConfigLayer.of("longwave.scheme", longwave, "--longwave"));
        }
        if (skipBadColumns) {
            flags.add(ConfigLayer.of(Run.SKIP_BAD_COLUMNS.key(), "true", "--skip-bad-columns"));
        }
        return flags;
    }

    private List<Job> jobs(Run run, InputList inputs, Terminal terminal) {
        boolean statisticsOnly = run.output().variables().isEmpty();
        if (resume && statisticsOnly) {
            throw new ConfigurationException(
                    "--resume looks at the result files, and with output.variables = [] there are none. 'actino compare --resume' keeps statistics alone");
        }
        if (output != null && statisticsOnly) {
            terminal.warn("output.variables is empty, so nothing is written to " + output);
        }
        Path target = statisticsOnly ? null : output;
        String name = target == null ? "" : String.valueOf(target.getFileName()).toLowerCase(Locale.ROOT);
        if (resume && (target == null || name.endsWith(".csv"))) {
            throw new ConfigurationException("--resume needs NetCDF results to look at; give -o FOLDER or -o OUT.nc");
        }
        if (target == null || (!Files.isDirectory(target) && name.contains("."))) {
            return List.of(new Job(inputs, target));
        }
        if (inputs.files().isEmpty()) {
            throw new ConfigurationException("-o " + target
                    + " is a folder, which suits input files; for the standard atmospheres name a .nc or .csv file");
        }
        InputList further = ResultTarget.furtherFiles(run, inputs);
        Map<Path, Job> jobs = new LinkedHashMap<>();
        for (Path input : inputs.files()) {
            Path file = target.resolve(String.valueOf(input.getFileName()).replaceFirst("\\.[^.]*$", "") + ".nc");
            inputs.checkIsNotInput(file);
            further.checkIsNotInput(file);
            Job rival = jobs.put(file, new Job(InputList.of(List.of(input)), file));
            if (rival != null) {
                throw new InputException(
                        "The results of both " + rival.inputs().files().get(0) + " and " + input + " would be " + file
                                + "; rename one of them");
            }
        }
        Folders.create(target);
        return List.copyOf(jobs.values());
    }
}
