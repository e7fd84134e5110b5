package io.actino.spark.internal.job;

import io.actino.api.ConfigurationException;
import io.actino.api.InputException;
import io.actino.host.internal.compare.Partial;
import io.actino.host.internal.compare.Pass;
import io.actino.host.internal.compare.RunFiles;
import io.actino.host.internal.compare.Schedule;
import io.actino.host.internal.compare.Slice;
import io.actino.host.internal.compare.Tally;
import io.actino.host.internal.config.ConfigLayer;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.files.InputList;
import io.actino.host.internal.files.InputSet;
import io.actino.host.internal.files.Survey;
import io.actino.host.internal.plugins.Installation;
import io.actino.spark.internal.files.ClusterFiles;
import io.actino.spark.internal.files.OutputFolder;
import io.actino.spark.internal.shell.Scratch;
import io.actino.spark.internal.shell.Steps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An experiment as one executor has built it. Any number of tasks may use it. */
final class Worker {
    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);
    private static final String SHARING =
            "; it must be on a file system that all the machines share, under the same path or a URI such as hdfs://…";

    private final Job job;
    private final Schedule schedule;
    private final InputList inputs;
    private final OutputFolder output;
    private Job.@Nullable Plan plan;

    Worker(Job job, org.apache.hadoop.conf.Configuration hadoop) throws IOException {
        this.job = job;
        Path copies = Scratch.folder();
        job.luggage().unpack(copies);
        ClusterFiles files = new ClusterFiles(hadoop, job.luggage().tables(copies));
        Installation installation = Installation.withOnly(job.luggage().plugins(copies))
                .placed(restore(job.defaults()), entry -> job.places().recall(entry, files));
        if (!Job.pluginsOf(installation).equals(job.plugins())) {
            throw new ConfigurationException("An executor has the plugins " + Job.pluginsOf(installation)
                    + " and the driver " + job.plugins() + ". " + String.join("\n", installation.warnings()));
        }
        schedule = new Schedule(installation, new Configuration(restore(job.layers())).map(installation::place));
        inputs = job.files().isEmpty()
                ? InputList.ofAtmospheres(job.atmospheres())
                : InputList.of(job.files().stream().map(files::getPath).toList());
        output = new OutputFolder(files.getPath(job.output()), hadoop);
        if (!output.isPrepared()) {
            throw new ConfigurationException("An executor cannot see the output " + job.output() + SHARING);
        }
    }

    private static List<ConfigLayer> restore(List<Job.Layer> layers) {
        return layers.stream().map(Job.Layer::restore).toList();
    }

    Survey survey(int index) {
        InputList one = inputs.only(index);
        if (!one.files().stream().allMatch(Files::exists)) {
            throw new InputException(
                    "An executor cannot see the input " + one.files().get(0) + SHARING);
        }
        try (InputSet input = one.open(schedule.configuration(), schedule.inputs())) {
            return input.surveys().get(0);
        }
    }

    /** The tally is stored last, so that it vouches for the slice's files. */
    Steps.Done run(byte[] sent, int index) throws IOException {
        Slice slice = plan(sent).slices().get(index);
        Optional<Partial> stored = find(slice);
        if (stored.isPresent()) {
            return new Steps.Done(stored.get().toBytes(), true);
        }
        Path local = Scratch.folder();
        try {
            byte[] partial = compute(plan(sent), slice, local).toBytes();
            String part = job.format().part(slice);
            for (String run : RunFiles.stems(schedule).values()) {
                output.addPart(run, part, local.resolve(run).resolve(part));
            }
            output.addTally(Files.write(local.resolve(Partial.fileName(slice)), partial));
            return new Steps.Done(partial, false);
        } finally {
            Scratch.remove(local);
        }
    }

    private Optional<Partial> find(Slice slice) throws IOException {
        Optional<Partial> stored = Partial.find(output.tallies(), slice);
        for (String run : RunFiles.stems(schedule).values()) {
            if (stored.isEmpty() || !output.hasPart(run, job.format().part(slice))) {
                return Optional.empty();
            }
        }
        return stored;
    }

    @SuppressWarnings("deprecation") // The successor of cpus() is not in Spark 4.0.
    private Partial compute(Job.Plan plan, Slice slice, Path local) {
        TaskContext task = TaskContext.get();
        InputList source = inputs.only(slice.input());
        try (InputSet input = open(plan);
                Pass pass = new Pass(schedule, input, task.cpus());
                RunFiles files = new RunFiles(
                        pass, source, slice, (run, layout) -> job.format().create(local.resolve(run), slice, layout))) {
            Partial partial = pass.run(
                    slice,
                    files,
                    (done, total) -> task.killTaskIfInterrupted(),
                    refusal -> LOG.warn("Skipped {}", refusal.message()));
            if (!slice.isCurrent(inputs)) {
                throw new InputException(source.files().get(0) + " changed while the experiment was running");
            }
            files.commit(partial.tally());
            return partial;
        }
    }

    Partial finish(byte[] sent, Partial merged) {
        try (InputSet input = open(plan(sent));
                Pass pass = new Pass(schedule, input, 1)) {
            // Stored slices may be of an input that has since grown, so their layout will not do.
            Tally tally = new Tally(pass.layout());
            tally.merge(merged.tally());
            return new Partial(merged.slice(), pass.finish(tally).tally(), merged.skipped());
        }
    }

    private InputSet open(Job.Plan plan) {
        return inputs.open(schedule.configuration(), schedule.inputs(), plan.surveys());
    }

    private synchronized Job.Plan plan(byte[] sent) {
        if (plan == null) {
            plan = Messages.read(sent, Job.Plan.class);
        }
        return plan;
    }
}
