package io.actino.cli;

import io.actino.api.ConfigurationException;
import io.actino.host.Actino;
import io.actino.host.Summary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

    @Override
    public void run() {
        try (Terminal terminal = shared.terminal()) {
            Actino actino = shared.builder(operands, flags(), terminal).build();
            if (resume && output == null) {
                throw new ConfigurationException(
                        "--resume needs NetCDF results to look at; give -o FOLDER or -o OUT.nc");
            }
            Summary summary = output == null ? actino.run() : resume ? actino.resume(output) : actino.run(output);
            if (shared.json()) {
                terminal.printJson(RunReport.data(summary));
            } else if (!resume || !summary.written().isEmpty()) {
                terminal.print(RunReport.text(summary));
            }
            terminal.conclude(summary);
            if (!summary.written().isEmpty()) {
                int count = summary.written().size();
                terminal.add("Wrote " + (count == 1 ? summary.written().get(0) : count + " files in " + output));
            }
        }
    }

    private List<Flag> flags() {
        List<Flag> flags = new ArrayList<>();
        if (shortwave != null) {
            flags.add(new Flag("shortwave.scheme", shortwave, "--shortwave"));
        }
        if (longwave != null) {
            flags.add(new Flag("longwave.scheme", longwave, "--longwave"));
        }
        if (skipBadColumns) {
            flags.add(new Flag("skip-bad-columns", "true", "--skip-bad-columns"));
        }
        return flags;
    }
}
