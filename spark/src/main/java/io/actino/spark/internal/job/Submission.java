package io.actino.spark.internal.job;

import io.actino.api.ConfigurationException;
import io.actino.api.InputException;
import io.actino.host.internal.compare.Outcome;
import io.actino.host.internal.compare.Partial;
import io.actino.host.internal.compare.RunFiles;
import io.actino.host.internal.compare.Schedule;
import io.actino.host.internal.compare.Slice;
import io.actino.host.internal.config.ConfigLayer;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.HoconFiles;
import io.actino.host.internal.files.InputList;
import io.actino.host.internal.files.InputSet;
import io.actino.host.internal.files.Survey;
import io.actino.host.internal.plugins.Installation;
import io.actino.report.Report;
import io.actino.spark.internal.files.ClusterFiles;
import io.actino.spark.internal.files.OutputFolder;
import io.actino.spark.internal.shell.Cluster;
import io.actino.spark.internal.shell.Scratch;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;

/** The driver's part in an experiment. It checks the runs, plans the slices and writes the report; it opens no input. */
final class Submission {
    private static final long MOST_SLICES = 1_000_000;

    /** What the command line asks for. */
    record Request(
            String experiment,
            List<ConfigLayer> overrides,
            List<Path> plugins,
            String output,
            Format format,
            long sliceColumns,
            boolean resume) {}

    private final JavaSparkContext spark;
    private final Request request;
    private final PrintWriter err;
    private final Schedule schedule;
    private final InputList inputs;
    private final OutputFolder output;
    private final Job job;

    Submission(JavaSparkContext spark, Request request, PrintWriter err) throws IOException {
        this.spark = spark;
        this.request = request;
        this.err = err;
        ClusterFiles files = new ClusterFiles(spark.hadoopConfiguration(), Map.of());
        Places places = new Places();
        Installation local = Installation.withOnly(request.plugins());
        local.warnings().forEach(warning -> err.println("warning: " + warning));
        Installation installation = local.placed(local.defaults(), entry -> places.learn(entry, files));
        Configuration configuration =
                Configuration.EMPTY.overriddenBy(ConfigLayer.of(HoconFiles.read(files.getPath(request.experiment()))));
        for (ConfigLayer override : request.overrides()) {
            configuration = configuration.overriddenBy(override);
        }
        schedule = new Schedule(installation, configuration.map(installation::place));
        Luggage luggage = new Luggage();
        // Building the runs has made every part read its tables.
        for (String table : files.opened()) {
            luggage.addTable(table);
        }
        for (Path plugin : request.plugins()) {
            luggage.addPlugin(plugin);
        }
        inputs = InputList.of(schedule.configuration());
        Path folder = files.getPath(request.output()).toAbsolutePath().normalize();
        for (String run : runs()) {
            Stream.concat(inputs.files().stream(), schedule.results().stream())
                    .filter(file -> file.normalize().startsWith(folder.resolve(run)))
                    .findFirst()
                    .ifPresent(file -> {
                        throw new ConfigurationException("The experiment reads " + file
                                + ", which its output would destroy; choose another output");
                    });
        }
        output = new OutputFolder(folder, spark.hadoopConfiguration());
        job = new Job(
                Job.Layer.of(configuration.layers()),
                Job.Layer.of(local.defaults()),
                places,
                luggage,
                Job.pluginsOf(installation),
                inputs.files().stream().map(Path::toString).toList(),
                inputs.files().isEmpty() ? inputs.absoluteNames() : List.of(),
                folder.toString(),
                request.format());
    }

    private Collection<String> runs() {
        return RunFiles.stems(schedule).values();
    }

    /** Runs the experiment, writes its results and returns its report. */
    Report run() throws IOException {
        output.prepare(runs(), request.resume());
        Cluster cluster = new Cluster(spark, Messages.write(job));
        Job.Plan plan = plan(cluster);
        List<Slice> slices = plan.slices();
        Partial all;
        try (Watch watch = new Watch(cluster, slices, err)) {
            all = Partial.fromBytes(cluster.run(Messages.write(plan), slices.size()));
            watch.finish();
        }
        if (request.resume() && !cluster.reused().isEmpty()) {
            err.println("note: " + cluster.reused().size() + " of " + slices.size() + " slices were already done");
        }
        all.skipped().forEach(refusal -> err.println("warning: Skipped " + refusal.message()));
        long unlisted = all.tally().skippedCount() - all.skipped().size();
        if (unlisted > 0) {
            err.println("warning: Skipped " + unlisted + " more columns, which the executors' logs list");
        }
        Outcome outcome = new Outcome(all.tally());
        outcome.notices().forEach(notice -> err.println("note: " + notice));
        Report report = Report.of(outcome);
        commit(slices, report);
        return report;
    }

    private Job.Plan plan(Cluster cluster) {
        List<Survey> surveys = cluster.survey(inputs.size()).stream()
                .map(bytes -> Messages.read(bytes, Survey.class))
                .toList();
        try (InputSet input = inputs.open(schedule.configuration(), schedule.inputs(), surveys)) {
            if (input.columnCount() == 0) {
                throw new InputException(input.name() + " has no columns, so there is nothing to compare");
            }
            if (input.columnCount() / request.sliceColumns() > MOST_SLICES) {
                throw new ConfigurationException("Slices of " + request.sliceColumns() + " columns would be more than "
                        + MOST_SLICES + ", which is the limit; raise --slice-columns");
            }
            return new Job.Plan(surveys, Slice.cut(schedule, inputs, input, request.sliceColumns()));
        }
    }

    private void commit(List<Slice> slices, Report report) throws IOException {
        Set<String> parts = slices.stream().map(request.format()::part).collect(Collectors.toSet());
        for (String run : runs()) {
            output.commit(run, parts);
        }
        Path local = Scratch.folder();
        report.write(local);
        try (Stream<Path> written = Files.list(local)) {
            for (Path file : written.toList()) {
                output.add(file);
            }
        }
        output.tidy(slices.stream().map(Partial::fileName).collect(Collectors.toSet()));
        err.println("note: Wrote " + job.output() + "/report.html");
    }
}
