package io.actino.cli;

import io.actino.host.internal.config.ConfigLayer;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.files.InputList;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.run.Pipeline;
import io.actino.host.internal.run.ResolvedConfiguration;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that every command takes. */
final class SharedOptions {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "A HOCON file, or a result file whose run is to be repeated.")
    private List<Path> configs = new ArrayList<>();

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Sets one key; beats the flags and the file.")
    private List<String> settings = new ArrayList<>();

    @Option(
            names = "--plugins",
            paramLabel = "PATH",
            description = "Loads a jar, a .java file, or a folder of them or of tables. It runs with your rights.")
    private List<Path> plugins = new ArrayList<>();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads that compute (default: one for each core). Results do not depend on it.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--json", description = "Prints the results as JSON.")
    private boolean json;

    @Option(names = "--quiet", description = "Prints no notes and no progress.")
    private boolean quiet;

    @SuppressWarnings("UnusedVariable") // Main reads it from the parsed command line.
    @Option(names = "--debug", description = "Shows the stack trace of a failure.")
    private boolean debug;

    /** Loads the plugins, and warns of any that is left out. */
    Installation installation() {
        Installation installation = Installation.with(plugins);
        installation.warnings().forEach(terminal()::warn);
        return installation;
    }

    int threads() {
        return Pipeline.checkedThreads(threads);
    }

    boolean json() {
        return json;
    }

    Terminal terminal() {
        CommandLine line = Objects.requireNonNull(command).commandLine();
        return new Terminal(line.getOut(), line.getErr(), quiet);
    }

    /**
     * Returns the configuration, strongest first: {@code --set}, a command's flags, the files.
     *
     * @param operands the command's operands: files that end in {@code .conf}, and inputs
     */
    Configuration configuration(Installation installation, List<String> operands, List<ConfigLayer> flags) {
        Configuration configuration = Configuration.EMPTY;
        for (Path file : Stream.concat(
                        configs.stream(),
                        operands.stream().filter(SharedOptions::isConfiguration).map(Path::of))
                .toList()) {
            configuration = configuration.overriddenBy(ResolvedConfiguration.read(file, installation));
        }
        List<String> inputs =
                operands.stream().filter(operand -> !isConfiguration(operand)).toList();
        if (!inputs.isEmpty()) {
            configuration = configuration.overriddenBy(InputList.layer(inputs));
        }
        for (ConfigLayer flag : flags) {
            configuration = configuration.overriddenBy(flag);
        }
        for (String setting : settings) {
            configuration = configuration.overriddenBy(ConfigLayer.ofAssignment(setting));
        }
        return configuration;
    }

    private static boolean isConfiguration(String operand) {
        return operand.toLowerCase(Locale.ROOT).endsWith(".conf");
    }
}
