package io.actino.spark.internal.job;

import io.actino.api.ActinoException;
import io.actino.api.ConfigurationException;
import io.actino.api.InputException;
import io.actino.host.internal.app.Messages;
import io.actino.spark.internal.shell.Bundle;
import io.actino.spark.internal.shell.TaskFailure;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that follow the bundle on the command line of {@code spark-submit}. */
@Command(
        name = "spark-submit [SPARK OPTIONS] actino-spark-bundle.jar",
        description = "Runs an experiment on a cluster, as 'actino compare' does on one machine.",
        usageHelpWidth = 100,
        sortOptions = false,
        footer = {"", "Exit status: 0 done, 1 failed, 2 bad input or configuration."})
public final class SubmitCommand implements Bundle.Program, Callable<Integer> {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    @Parameters(index = "0", paramLabel = "EXPERIMENT.conf", description = "The experiment: a path or a URI.")
    private String experiment = "";

    @Parameters(
            index = "1..*",
            paramLabel = "INPUT",
            description = "Files or patterns, as paths or URIs, in place of the experiment's input.")
    private List<String> inputs = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder for report.html, summary.csv and a folder of parts for each run.")
    private String output = "";

    @Option(names = "--format", paramLabel = "FORMAT", description = "Of the parts: netcdf (default) or parquet.")
    private Format format = Format.NETCDF;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Sets one key; beats the file.")
    private List<String> settings = new ArrayList<>();

    @Option(
            names = "--plugins",
            paramLabel = "PATH",
            description = "Loads a jar, a .java file or a folder, and sends it to the executors.")
    private List<Path> plugins = new ArrayList<>();

    @Option(
            names = "--slice-columns",
            paramLabel = "N",
            description = "The most columns in one task (default: 100000). Results do not depend on it.")
    private long sliceColumns = 100_000;

    @Option(names = "--resume", description = "Skips the slices that DIR already holds, from the same configuration.")
    private boolean resume;

    @Option(names = "--debug", description = "Shows the stack trace of a failure.")
    private boolean debug;

    @SuppressWarnings("UnusedVariable") // Picocli reads it.
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    private boolean help;

    private final PrintWriter out = writer(System.out);
    private final PrintWriter err = writer(System.err);

    private volatile boolean finished;
    private volatile boolean stopped;

    /** The bundle's loader calls this. */
    public SubmitCommand() {}

    private static PrintWriter writer(PrintStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }

    @Override
    public int execute(String[] arguments) {
        return new CommandLine(this)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((e, command, parsed) -> failure(e))
                .execute(arguments);
    }

    @Override
    public Integer call() throws IOException {
        Submission.Request request = request();
        SparkConf conf = new SparkConf().setIfMissing("spark.log.level", "WARN");
        if (conf.get("spark.app.name", "").equals("io.actino.spark.Main")) {
            conf.setAppName("Actino " + experiment);
        }
        try (JavaSparkContext spark = new JavaSparkContext(conf)) {
            // Spark's own hook cancels the job on Ctrl-C, and would log each cancelled task with its stack trace.
            ShutdownHookManager.get().addShutdownHook(() -> stop(spark), Integer.MAX_VALUE);
            new Submission(spark, request, err).run(out);
        } finally {
            finished = true;
        }
        return 0;
    }

    private void stop(JavaSparkContext spark) {
        if (!finished) {
            stopped = true;
            spark.setLogLevel("OFF");
            err.println("actino: stopped. The finished slices are kept, and --resume goes on from them.");
        }
    }

    private Submission.Request request() {
        if (!experiment.toLowerCase(Locale.ROOT).endsWith(".conf")) {
            throw new ConfigurationException(experiment + ": expected an experiment, whose name ends in .conf");
        }
        if (sliceColumns < 1) {
            throw new ConfigurationException("--slice-columns is " + sliceColumns + "; expected at least 1");
        }
        List<Map.Entry<String, String>> overrides = settings.stream()
                .map(text -> Messages.assignment("--set", text, "KEY=VALUE, such as overlap=random"))
                .toList();
        return new Submission.Request(experiment, inputs, overrides, plugins, output, format, sliceColumns, resume);
    }

    /** Spark wraps a task's failure in its own. */
    private int failure(Exception e) {
        if (stopped) {
            return FAILED;
        }
        Throwable cause = Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
                .filter(link -> link instanceof TaskFailure || link instanceof ActinoException)
                .findFirst()
                .orElse(e);
        if (debug) {
            e.printStackTrace(err);
        }
        err.println("actino: "
                + String.valueOf(cause.getMessage())
                        .lines()
                        .takeWhile(line -> !line.startsWith("\tat "))
                        .collect(Collectors.joining("\n")));
        return cause instanceof InputException
                        || cause instanceof ConfigurationException
                        || (cause instanceof TaskFailure task && task.isBadInput())
                ? BAD_INPUT
                : FAILED;
    }
}
