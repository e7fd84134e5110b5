package io.actino.cli;

import io.actino.api.ActinoException;
import io.actino.api.ConfigurationException;
import io.actino.api.InputException;
import io.actino.host.internal.config.Spelling;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code actino} command. */
public final class Main {
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    private Main() {}

    /** Runs a command and exits with its status. */
    public static void main(String[] arguments) {
        // Guice's generated classes and source locations cost start-up time, and newer Javas warn of the former.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        CommandLine command = HeadStart.during(() -> RootCommand.forArguments(arguments));
        System.exit(execute(command, writer(FileDescriptor.out), writer(FileDescriptor.err), arguments));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
    }

    static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        return execute(RootCommand.forArguments(arguments), out, err, arguments);
    }

    private static int execute(CommandLine command, PrintWriter out, PrintWriter err, String... arguments) {
        command.setOut(out)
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
}
