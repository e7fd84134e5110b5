package io.actino.cli;

import io.actino.api.Notices;
import io.actino.host.Actino;
import io.actino.host.internal.app.Messages;
import io.actino.host.internal.app.Setup;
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

    boolean json() {
        return json;
    }

    Terminal terminal() {
        CommandLine line = Objects.requireNonNull(command).commandLine();
        return new Terminal(line.getOut(), line.getErr(), quiet);
    }

    /**
     * Returns the library's builder with the configuration, weakest first: the files, a command's flags, {@code --set}.
     *
     * @param operands the command's operands: files that end in {@code .conf}, and inputs
     */
    Actino.Builder builder(List<String> operands, List<Flag> flags, Notices listener) {
        return configure(Actino.builder(), operands, flags).listener(listener);
    }

    /** Adds the same to a builder. */
    Actino.Builder configure(Actino.Builder builder, List<String> operands, List<Flag> flags) {
        files(operands).forEach(builder::config);
        builder.input(inputs(operands));
        withSettings(flags).forEach(flag -> builder.set(flag.key(), flag.value(), flag.option()));
        return builder.plugins(plugins.toArray(Path[]::new)).threads(threads);
    }

    /** Returns the same for the operations that the library does not offer. */
    Setup setup(List<String> operands, List<Flag> flags, Notices listener) {
        Setup setup = new Setup();
        files(operands).forEach(setup::config);
        setup.input(inputs(operands));
        withSettings(flags).forEach(flag -> setup.set(flag.key(), flag.value(), flag.option()));
        setup.plugins(plugins);
        setup.threads(threads);
        setup.listener(listener);
        return setup;
    }

    private Stream<Path> files(List<String> operands) {
        return Stream.concat(
                configs.stream(),
                operands.stream().filter(SharedOptions::isConfiguration).map(Path::of));
    }

    private static List<String> inputs(List<String> operands) {
        return operands.stream().filter(operand -> !isConfiguration(operand)).toList();
    }

    private Stream<Flag> withSettings(List<Flag> flags) {
        return Stream.concat(
                flags.stream(),
                settings.stream()
                        .map(text -> Messages.assignment("--set", text, "KEY=VALUE, such as overlap=random"))
                        .map(setting -> new Flag(setting.getKey(), setting.getValue(), "--set")));
    }

    static boolean isConfiguration(String operand) {
        return operand.toLowerCase(Locale.ROOT).endsWith(".conf");
    }
}
