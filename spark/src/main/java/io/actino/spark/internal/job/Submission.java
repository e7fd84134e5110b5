package io.actino.spark.internal.job;

import io.actino.api.Notice;
import io.actino.api.Notices;
import io.actino.host.Comparison;
import io.actino.host.internal.app.Messages;
import io.actino.host.internal.slices.PortableExperiment;
import io.actino.host.internal.slices.Slice;
import io.actino.host.internal.slices.SliceResult;
import io.actino.host.internal.slices.SlicedExperiment;
import io.actino.report.Report;
import io.actino.spark.internal.files.ClusterFiles;
import io.actino.spark.internal.files.OutputFolder;
import io.actino.spark.internal.shell.Cluster;
import io.actino.spark.internal.shell.Scratch;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;

/** The driver's part in an experiment. It checks the runs, plans the slices and writes the report; it opens no input. */
final class Submission {
    /** What the command line asks for. */
    record Request(
            String experiment,
            List<String> inputs,
            List<Map.Entry<String, String>> settings,
            List<Path> plugins,
            String output,
            Format format,
            long sliceColumns,
            boolean resume) {}

    private final JavaSparkContext spark;
    private final Request request;
    private final PrintWriter err;
    private final SlicedExperiment experiment;
    private final OutputFolder output;
    private final List<String> stale;
    private final Job job;
    private final Set<Notice> told = new HashSet<>();

    Submission(JavaSparkContext spark, Request request, PrintWriter err) throws IOException {
        this.spark = spark;
        this.request = request;
        this.err = err;
        ClusterFiles files = new ClusterFiles(spark.hadoopConfiguration(), Map.of());
        // Only the plugins that are left out are told of so early.
        Notices early = text -> tell(List.of(Notice.warning(text)));
        PortableExperiment portable = new PortableExperiment(
                request.experiment(), request.inputs(), request.settings(), request.plugins(), files, early);
        experiment = portable.original();
        ShippedFiles shipped = new ShippedFiles();
        // Building the runs has made every part read its tables.
        for (String table : files.opened()) {
            shipped.addTable(table);
        }
        for (Path plugin : request.plugins()) {
            shipped.addPlugin(plugin);
        }
        Path folder = files.getPath(request.output()).toAbsolutePath().normalize();
        output = new OutputFolder(folder, spark.hadoopConfiguration());
        Path index = folder.resolve(SlicedExperiment.INDEX);
        stale =
                SlicedExperiment.foldersIn(
                                Files.exists(index)
                                        ? new String(Files.readAllBytes(index), StandardCharsets.UTF_8)
                                        : "")
                        .stream()
                        .filter(name -> !experiment.runFolders().contains(name))
                        .toList();
        experiment.checkOutput(
                folder,
                Stream.concat(experiment.runFolders().stream(), stale.stream()).toList());
        job = new Job(portable, shipped, folder.toString(), request.format());
    }

    /** Runs the experiment, and writes its results and its report. */
    void run(PrintWriter out) throws IOException {
        output.prepare(experiment.runFolders(), request.resume());
        Cluster cluster = new Cluster(spark, Wire.write(job));
        SlicedExperiment.Cut cut = experiment.cut(
                cluster.survey(experiment.inputCount()).stream()
                        .map(bytes -> Wire.read(bytes, Serializable.class))
                        .toList(),
                request.sliceColumns());
        List<Slice> slices = cut.slices();
        SliceResult all;
        try (Watch watch = new Watch(cluster, slices, err)) {
            all = SliceResult.fromBytes(cluster.run(Wire.write(cut), slices.size()));
            watch.finish();
        }
        Comparison comparison = all.outcome();
        Report report = Report.of(comparison);
        commit(slices, report);
        out.println(report.text().stripTrailing());
        if (request.resume() && !cluster.reused().isEmpty()) {
            tell(List.of(Notice.note(cluster.reused().size() + " of " + slices.size() + " slices were already done")));
        }
        tell(all.warnings());
        tell(comparison.allNotices());
        tell(List.of(Notice.note("Wrote " + job.output() + "/report.html")));
    }

    private void tell(List<Notice> notices) {
        Messages.lines(notices.stream().filter(told::add).toList()).forEach(err::println);
    }

    /** The earlier report goes first, so that it never stands beside new results. */
    private void commit(List<Slice> slices, Report report) throws IOException {
        Path local = Scratch.folder();
        report.write(local);
        output.remove(SlicedExperiment.REPORT, stale);
        output.add(Files.writeString(local.resolve(SlicedExperiment.INDEX), experiment.index()));
        Set<String> parts = slices.stream().map(request.format()::part).collect(Collectors.toSet());
        for (String run : experiment.runFolders()) {
            output.commit(run, parts);
        }
        for (String name : SlicedExperiment.REPORT) {
            output.add(local.resolve(name));
        }
        output.tidy(slices.stream().map(SliceResult::fileName).collect(Collectors.toSet()));
    }
}
