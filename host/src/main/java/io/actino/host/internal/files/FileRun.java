package io.actino.host.internal.files;

import io.actino.api.InputException;
import io.actino.api.Notices;
import io.actino.formats.internal.results.ResultWriter;
import io.actino.host.internal.run.Block;
import io.actino.host.internal.run.NoticeList;
import io.actino.host.internal.run.Pipeline;
import io.actino.host.internal.run.Refusal;
import io.actino.host.internal.run.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Streams inputs through a run, into result files and a summary. */
public final class FileRun {
    /** So many skipped columns are recorded in a result file one by one; all of them are reported. */
    private static final int RECORDED_REFUSALS = 20;

    private final Run run;
    private final int threads;
    private final NoticeList notices;
    private final Consumer<Refusal> refusals;
    private final Summary summary;

    /** Prepares to report notices, each once, and skipped columns as they arise. */
    public FileRun(Run run, int threads, Notices notices, Consumer<Refusal> refusals) {
        this.run = run;
        this.threads = threads;
        this.notices = new NoticeList(notices);
        this.refusals = refusals;
        this.summary = new Summary(run);
    }

    /** Returns the summary of all the columns so far. */
    public Summary summary() {
        return summary;
    }

    /** Returns all the notices so far. */
    public List<String> notices() {
        return notices.list();
    }

    /** Runs some inputs as one sequence of columns, and writes their results if there is an output. */
    public void process(InputList inputs, @Nullable Path output, Progress progress) {
        NoticeList said = new NoticeList(notices);
        run.notices().forEach(said::add);
        try (InputSet input = inputs.open(run.configuration(), run.inputs());
                ResultWriter writer = output == null ? null : ResultTarget.create(output, run, inputs, input)) {
            input.report(said);
            long total = input.columnCount();
            long skippedBefore = summary.skipped();
            List<String> skipped = new ArrayList<>();
            Pipeline pipeline =
                    new Pipeline(threads, total, input.layerCount(), run.valuesPerColumn(input.layerCount()));
            pipeline.process(input::block, 0, total, run::compute, computed -> {
                Block block = computed.block();
                computed.notices().forEach(said::add);
                computed.refusals().forEach(refusals);
                computed.refusals().stream()
                        .limit(RECORDED_REFUSALS - skipped.size())
                        .forEach(refusal -> skipped.add("Skipped " + refusal.message()));
                summary.add(computed);
                if (writer != null) {
                    writer.write(block.first(), block.columns(), computed.fluxes());
                }
                progress.reached(block.first() + block.columns().size(), total);
            });
            input.report(said);
            long count = summary.skipped() - skippedBefore;
            if (total > 0 && count == total) {
                throw new InputException(input.name() + ": every column was skipped, so there is no result");
            }
            if (count > 0) {
                said.add(input.name() + ": " + count + " of " + total + " columns were skipped, and hold fill values");
            }
            if (writer != null) {
                writer.commit(
                        Stream.concat(said.list().stream(), skipped.stream()).toList());
            }
        }
    }
}
