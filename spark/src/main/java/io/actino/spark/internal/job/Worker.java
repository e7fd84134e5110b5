package io.actino.spark.internal.job;

import io.actino.api.ConfigurationException;
import io.actino.api.InputException;
import io.actino.api.Notices;
import io.actino.host.internal.slices.Slice;
import io.actino.host.internal.slices.SliceResult;
import io.actino.host.internal.slices.SlicedExperiment;
import io.actino.spark.internal.files.ClusterFiles;
import io.actino.spark.internal.files.OutputFolder;
import io.actino.spark.internal.shell.Scratch;
import io.actino.spark.internal.shell.Steps;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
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

    private final Format format;
    private final SlicedExperiment experiment;
    private final OutputFolder output;
    private SlicedExperiment.@Nullable Cut cut;

    Worker(Job job, org.apache.hadoop.conf.Configuration hadoop) throws IOException {
        format = job.format();
        Path copies = Scratch.folder();
        job.shipped().unpack(copies);
        ClusterFiles files = new ClusterFiles(hadoop, job.shipped().tables(copies));
        experiment = job.experiment().rebuild(job.shipped().plugins(copies), files);
        output = new OutputFolder(files.getPath(job.output()), hadoop);
        if (!output.isPrepared()) {
            throw new ConfigurationException("An executor cannot see the output " + job.output() + SHARING);
        }
    }

    Serializable survey(int input) {
        for (Path file : experiment.files(input)) {
            if (!Files.exists(file)) {
                throw new InputException("An executor cannot see the input " + file + SHARING);
            }
        }
        return experiment.survey(input);
    }

    /** The tally is stored last, so that it vouches for the slice's files. */
    Steps.Done run(byte[] sent, int index) throws IOException {
        Slice slice = cut(sent).slices().get(index);
        Optional<SliceResult> stored = find(slice);
        if (stored.isPresent()) {
            return new Steps.Done(stored.get().toBytes(), true);
        }
        Path local = Scratch.folder();
        try {
            byte[] result = compute(cut(sent), slice, local).toBytes();
            String part = format.part(slice);
            for (String run : experiment.runFolders()) {
                output.addPart(run, part, local.resolve(run).resolve(part));
            }
            output.addTally(Files.write(local.resolve(SliceResult.fileName(slice)), result));
            return new Steps.Done(result, false);
        } finally {
            Scratch.remove(local);
        }
    }

    private Optional<SliceResult> find(Slice slice) throws IOException {
        Optional<SliceResult> stored = SliceResult.find(output.tallies(), slice);
        for (String run : experiment.runFolders()) {
            if (stored.isEmpty() || !output.hasPart(run, format.part(slice))) {
                return Optional.empty();
            }
        }
        return stored;
    }

    @SuppressWarnings("deprecation") // The successor of cpus() is not in Spark 4.0.
    private SliceResult compute(SlicedExperiment.Cut plan, Slice slice, Path local) {
        TaskContext task = TaskContext.get();
        Notices log = new Notices() {
            @Override
            public void add(String notice) {
                LOG.info("{}", notice);
            }

            @Override
            public void progress(String work, long done, long total) {
                task.killTaskIfInterrupted();
            }
        };
        return experiment.run(
                plan, slice, task.cpus(), (run, layout) -> format.create(local.resolve(run), slice, layout), log);
    }

    SliceResult finish(byte[] sent, SliceResult merged) {
        return experiment.finish(cut(sent), merged);
    }

    private synchronized SlicedExperiment.Cut cut(byte[] sent) {
        if (cut == null) {
            cut = Wire.read(sent, SlicedExperiment.Cut.class);
        }
        return cut;
    }
}
