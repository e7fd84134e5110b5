package io.actino.cli;

import io.actino.api.ActinoException;
import io.actino.api.ConfigurationException;
import io.actino.api.InputException;
import io.actino.host.internal.config.Spelling;
import io.actino.host.internal.run.ResultTarget;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code actino} command. */
@Command(
        name = "actino",
        description =
                "Radiative fluxes and heating rates of atmospheric columns, from schemes made of swappable parts.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        usageHelpWidth = 100,
        sortOptions = false,
        subcommands = {
            RunCommand.class,
            CompareCommand.class,
            InspectCommand.class,
            ReproduceCommand.class,
            ListCommand.class,
            DescribeCommand.class,
            NewPluginCommand.class,
            CheckCommand.class
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  actino run                          the five standard atmospheres",
            "  actino run profiles.nc -o out.nc    your own columns",
            "  actino compare                      the built-in schemes side by side",
            "  actino describe sw6                 a scheme's parts, source and limits",
            "",
            "Exit status: 0 done, 1 failed, 2 bad input or configuration."
        })
public final class Main implements Runnable {
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    @Spec
    private @Nullable CommandSpec spec;

    private Main() {}

    /** Runs a command and exits with its status. */
    public static void main(String[] arguments) {
        // Guice's generated classes and source locations cost start-up time, and newer Javas warn of the former.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        System.exit(execute(writer(FileDescriptor.out), writer(FileDescriptor.err), arguments));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
    }

    static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine command = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(Main::misuse)
                .setExecutionExceptionHandler(Main::failure);
        try {
            return command.execute(arguments);
        } catch (OutOfMemoryError e) {
            err.println("actino: out of memory. Give Java more, as in JAVA_OPTS=-Xmx2g, or use fewer --threads.");
            return FAILED;
        } finally {
            out.flush();
            err.flush();
        }
    }

    @Override
    public void run() {
        CommandLine command = Objects.requireNonNull(spec).commandLine();
        command.usage(command.getOut());
    }

    private static int misuse(ParameterException e, String[] arguments) {
        PrintWriter err = e.getCommandLine().getErr();
        err.println("actino: " + e.getMessage());
        Set<String> commands = e.getCommandLine().getSubcommands().keySet();
        if (e instanceof UnmatchedArgumentException unmatched && !unmatched.isUnknownOption() && !commands.isEmpty()) {
            err.println(
                    "Did you mean '" + Spelling.nearest(unmatched.getUnmatched().get(0), commands) + "'?");
        } else {
            UnmatchedArgumentException.printSuggestions(e, err);
        }
        err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int failure(Exception e, CommandLine command, ParseResult parsed) {
        PrintWriter err = command.getErr();
        boolean debug = command.getParseResult().hasMatchedOption("--debug");
        if (e instanceof ActinoException) {
            err.println("actino: " + e.getMessage());
        } else {
            err.println("actino: unexpected failure: " + e + (debug ? "" : " (--debug shows where)"));
        }
        if (debug) {
            e.printStackTrace(err);
        }
        return e instanceof InputException || e instanceof ConfigurationException ? BAD_INPUT : FAILED;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"actino " + ResultTarget.version()};
        }
    }
}
