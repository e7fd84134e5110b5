package io.actino.host.internal.files;

import io.actino.api.ConfigurationException;
import io.actino.api.Fluxes;
import io.actino.api.InputException;
import io.actino.api.Notice;
import io.actino.api.Notices;
import io.actino.formats.internal.results.Folders;
import io.actino.formats.internal.results.ResultWriter;
import io.actino.host.Summary;
import io.actino.host.internal.engine.Block;
import io.actino.host.internal.engine.Engine;
import io.actino.host.internal.engine.NoticeList;
import io.actino.host.internal.engine.Pipeline;
import io.actino.host.internal.engine.SkippedColumn;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Streams inputs through an engine, into result files and a summary. */
public final class FileRun {
    /** So many skipped columns are recorded in a result one by one; the listener hears of them all. */
    private static final int RECORDED_SKIPS = 20;

    /** Some inputs, and the file for their results. */
    private record Job(InputList inputs, @Nullable Path output) {}

    private final Engine engine;
    private final ResultTarget target;
    private final int threads;
    private final List<Notice> standing;
    private final Notices listener;
    private final NoticeList notices;
    private final Headlines headlines;

    /**
     * Prepares one run.
     *
     * @param standing what every result is to say of the installation and the configuration
     */
    public FileRun(Engine engine, int threads, List<Notice> standing, Notices listener) {
        this.engine = engine;
        this.threads = threads;
        this.standing = standing;
        this.listener = listener;
        target = new ResultTarget(engine);
        notices = new NoticeList(listener);
        headlines = new Headlines(engine);
    }

    /**
     * Runs some inputs.
     *
     * @param output a file for all the columns, a folder for one file for each input, or nothing
     * @param resume whether to pass over results that are already there
     */
    public Summary run(InputList inputs, @Nullable Path output, boolean resume) {
        standing.forEach(notices::tell);
        List<Job> jobs = jobs(inputs, checked(output, resume));
        List<Path> written = new ArrayList<>();
        int done = 0;
        for (Job job : jobs) {
            Path file = job.output();
            if (!(resume && file != null && target.isDone(file, job.inputs()))) {
                process(job, jobs.size() == 1);
                Optional.ofNullable(file).ifPresent(written::add);
            }
            done++;
            if (jobs.size() > 1) {
                listener.progress("files", done, jobs.size());
            }
        }
        if (resume && written.size() < jobs.size()) {
            notices.add((jobs.size() - written.size()) + " of " + jobs.size()
                    + " results were already done, and are not in the summary");
        }
        return headlines.summary(written, notices.allNotices());
    }

    private @Nullable Path checked(@Nullable Path output, boolean resume) {
        boolean statisticsOnly = engine.output().variables().isEmpty();
        if (resume && statisticsOnly) {
            throw new ConfigurationException("--resume looks at the result files, and with output.variables = [] there"
                    + " are none. 'actino compare --resume' keeps statistics alone");
        }
        if (resume
                && (output == null || output.toString().toLowerCase(Locale.ROOT).endsWith(".csv"))) {
            throw new ConfigurationException("--resume needs NetCDF results to look at; give -o FOLDER or -o OUT.nc");
        }
        if (output != null && statisticsOnly) {
            notices.warn("output.variables is empty, so nothing is written to " + output);
        }
        return statisticsOnly ? null : output;
    }

    private List<Job> jobs(InputList inputs, @Nullable Path output) {
        if (output == null) {
            return List.of(new Job(inputs, null));
        }
        OverwriteGuard guard = new OverwriteGuard(inputs, engine.configuration(), List.of(engine), List.of());
        if (!Files.isDirectory(output) && String.valueOf(output.getFileName()).contains(".")) {
            guard.check(output);
            return List.of(new Job(inputs, output));
        }
        if (inputs.files().isEmpty()) {
            throw new ConfigurationException("-o " + output + " is a folder, which suits input files; for the standard"
                    + " atmospheres name a .nc or .csv file");
        }
        Map<Path, Job> jobs = new LinkedHashMap<>();
        for (int index = 0; index < inputs.size(); index++) {
            Path input = inputs.only(index).files().get(0);
            Path file = output.resolve(String.valueOf(input.getFileName()).replaceFirst("\\.[^.]*$", "") + ".nc");
            guard.check(file);
            Job rival = jobs.put(file, new Job(inputs.only(index), file));
            if (rival != null) {
                throw new InputException(
                        "The results of both " + rival.inputs().files().get(0) + " and " + input + " would be " + file
                                + "; rename one of them");
            }
        }
        Folders.create(output);
        return List.copyOf(jobs.values());
    }

    /** Runs a job's inputs as one sequence of columns. Its file appears under its name only when it is complete. */
    private void process(Job job, boolean alone) {
        NoticeList said = new NoticeList(listener);
        standing.forEach(said::tell);
        Path output = job.output();
        try (InputSet input = job.inputs().open(engine.installation(), engine.configuration(), engine.inputs());
                ResultWriter writer = output == null
                        ? null
                        : ResultWriter.create(
                                output, target.layout(input, input.columnCount(), target.provenance(job.inputs())))) {
            input.report(said);
            long total = input.columnCount();
            long skippedBefore = headlines.skipped();
            engine.computeAll(input::block, total, input.layerCount(), threads, listener, computed -> {
                Block block = computed.block();
                said.merge(computed.result().notices());
                long earlier = headlines.skipped() - skippedBefore;
                for (SkippedColumn skipped : computed.skipped()) {
                    (earlier++ < RECORDED_SKIPS ? said : listener).tell(skipped.warning());
                }
                Fluxes fluxes = computed.inPlace(computed.result().fluxes(), engine::bands);
                headlines.add(block, fluxes, computed.skipped().size());
                if (writer != null) {
                    writer.write(block.first(), block.columns(), fluxes);
                }
                if (alone) {
                    listener.progress(
                            Pipeline.WORK, block.first() + block.columns().size(), total);
                }
            });
            input.report(said);
            long skipped = headlines.skipped() - skippedBefore;
            if (total > 0 && skipped == total) {
                throw new InputException(input.name() + ": every column was skipped, so there is no result");
            }
            if (skipped > 0) {
                said.add(
                        input.name() + ": " + skipped + " of " + total + " columns were skipped, and hold fill values");
            }
            if (writer != null) {
                writer.commit(ResultTarget.recorded(said.allNotices()));
            }
            said.renumber(headlines.columns() - total);
            notices.merge(said);
        }
    }
}
