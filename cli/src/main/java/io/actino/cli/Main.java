package io.actino.cli;

import io.actino.api.ActinoException;
import io.actino.api.ConfigurationException;
import io.actino.api.InputException;
import io.actino.host.internal.app.Messages;
import io.actino.report.internal.Words;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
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
        System.exit(execute(
                () -> HeadStart.during(() -> RootCommand.forArguments(arguments)),
                writer(FileDescriptor.out),
                writer(FileDescriptor.err),
                arguments));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
    }

    static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        return execute(() -> RootCommand.forArguments(arguments), out, err, arguments);
    }

    private static int execute(Supplier<CommandLine> commands, PrintWriter out, PrintWriter err, String... arguments) {
        try {
            int status = commands.get()
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler(Main::misuse)
                    .setExecutionExceptionHandler((e, command, parsed) ->
                            failure(e, err, command.getParseResult().hasMatchedOption("--debug")))
                    .execute(arguments);
            if (out.checkError()) {
                err.println(
                        "actino: the output could not be written in full; the disk is full, or the pipe was closed.");
                return Math.max(status, FAILED);
            }
            return status;
        } catch (ActinoException e) {
            return failure(e, err, List.of(arguments).contains("--debug"));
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
            err.println(Words.capital(Messages.advice(unmatched.getUnmatched().get(0), commands)) + ".");
        } else {
            UnmatchedArgumentException.printSuggestions(e, err);
        }
        err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int failure(Exception e, PrintWriter err, boolean debug) {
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
