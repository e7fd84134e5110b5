package io.actino.host.internal.compare;

import io.actino.api.Notices;
import io.actino.host.internal.files.InputList;
import io.actino.host.internal.files.Progress;
import io.actino.host.internal.run.Refusal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Runs an experiment on this machine, one input file after another. */
final class LocalComparison {
    private final Pass pass;
    private final InputList inputs;
    private final Progress progress;
    private final Consumer<Refusal> refusals;
    private final List<Slice> slices;
    private final Tally tally;
    private long columnsToDo;
    private long columnsDone;

    LocalComparison(Pass pass, InputList inputs, Progress progress, Consumer<Refusal> refusals) {
        this.pass = pass;
        this.inputs = inputs;
        this.progress = progress;
        this.refusals = refusals;
        slices = Slice.cut(pass.schedule(), inputs, pass.input(), Long.MAX_VALUE);
        tally = new Tally(pass.layout());
        columnsToDo = pass.input().columnCount();
    }

    /** Keeps only the statistics. */
    Outcome inMemory() {
        slices.forEach(slice -> run(slice, Pass.Sink.NONE));
        return pass.finish(tally);
    }

    /** Writes one file for each run into a folder, which also keeps what has been done, for resuming. */
    Outcome into(Path folder, boolean resume, Notices notices) {
        ResultFolder results = new ResultFolder(folder, pass, inputs, slices);
        List<Slice> waiting = slices.stream()
                .filter(slice -> !(resume && reuse(slice, results)))
                .toList();
        if (waiting.size() < slices.size()) {
            notices.add((slices.size() - waiting.size()) + " of " + slices.size() + " inputs were already done");
        }
        if (slices.size() == 1 && waiting.size() == 1) {
            return straightInto(results, resume);
        }
        if (!waiting.isEmpty()) {
            results.checkJoin();
        }
        for (Slice slice : waiting) {
            try (RunFiles files = results.startPieces(slice)) {
                Partial partial = run(slice, files);
                files.commit(partial.tally());
                results.store(partial);
            }
        }
        Outcome outcome = pass.finish(tally);
        results.join(outcome.notices());
        return outcome;
    }

    /** One input needs no pieces, and its tally is worth storing only for a user who resumes. */
    private Outcome straightInto(ResultFolder results, boolean resume) {
        try (RunFiles files = results.startWhole()) {
            Partial partial = run(slices.get(0), files);
            Outcome outcome = pass.finish(tally);
            files.commit(tally);
            if (resume) {
                results.store(partial);
                results.recordWhole();
            }
            return outcome;
        }
    }

    private boolean reuse(Slice slice, ResultFolder results) {
        Optional<Partial> stored = results.find(slice);
        stored.ifPresent(partial -> {
            partial.skipped().forEach(refusals);
            tally.merge(partial.tally());
            columnsToDo -= slice.size();
        });
        return stored.isPresent();
    }

    private Partial run(Slice slice, Pass.Sink sink) {
        Partial partial =
                pass.run(slice, sink, (done, total) -> progress.reached(columnsDone + done, columnsToDo), refusals);
        columnsDone += slice.size();
        tally.merge(partial.tally());
        return partial;
    }
}
