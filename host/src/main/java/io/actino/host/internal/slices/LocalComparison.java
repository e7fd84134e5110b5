package io.actino.host.internal.slices;

import io.actino.api.Notices;
import io.actino.host.internal.engine.Pipeline;
import io.actino.host.internal.engine.SkippedColumn;
import io.actino.host.internal.experiment.Schedule;
import io.actino.host.internal.files.ComparisonFolder;
import io.actino.host.internal.files.InputList;
import io.actino.host.internal.files.OverwriteGuard;
import io.actino.host.internal.scores.Tally;
import io.actino.host.internal.scores.result.Layout;
import io.actino.host.internal.scores.result.Outcome;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Runs an experiment on this machine, one input file after another. */
public final class LocalComparison {
    /** So many columns of mixtures take seconds. */
    private static final long LONG_ATTRIBUTION = 50_000;

    private final OpenExperiment open;
    private final InputList inputs;
    private final Notices listener;
    private final OverwriteGuard guard;
    private final List<Slice> slices;
    private final Tally tally;
    private final List<SkippedColumn> skipped = new ArrayList<>();
    private long columnsToDo;
    private long columnsDone;

    private LocalComparison(OpenExperiment open, InputList inputs, Notices listener) {
        this.open = open;
        this.inputs = inputs;
        this.listener = listener;
        Schedule schedule = open.schedule();
        guard = new OverwriteGuard(inputs, schedule.configuration(), schedule.computed(), schedule.results());
        slices = Slice.cut(schedule, inputs, open.input(), Long.MAX_VALUE);
        tally = new Tally(open.layout());
        columnsToDo = open.input().columnCount();
        open.layout().notes().forEach(listener::tell);
        long mixtures = open.layout().variants().stream()
                .filter(Layout.Variant::mixture)
                .count();
        if (mixtures * columnsToDo > LONG_ATTRIBUTION) {
            listener.add("Attribution adds " + mixtures
                    + " runs of one region each; --set attribution-limit=0 leaves it out");
        }
    }

    private static Outcome start(
            Schedule schedule, int threads, Notices listener, Function<LocalComparison, Outcome> work) {
        InputList inputs = InputList.of(schedule.installation(), schedule.configuration());
        try (OpenExperiment open = new OpenExperiment(
                schedule,
                inputs.open(schedule.installation(), schedule.configuration(), schedule.inputs()),
                threads,
                listener)) {
            return work.apply(new LocalComparison(open, inputs, listener));
        }
    }

    /** Keeps only the statistics. */
    public static Outcome inMemory(Schedule schedule, int threads, Notices listener) {
        return start(schedule, threads, listener, comparison -> {
            comparison.slices.forEach(slice -> comparison.run(slice, Optional.empty()));
            comparison.open.finish(comparison.tally);
            return comparison.tally.outcome(comparison.guard::check);
        });
    }

    /** Writes one file for each run into a folder, which also keeps what has been done, for resuming. */
    public static Outcome into(
            Schedule schedule,
            int threads,
            Notices listener,
            Path path,
            boolean resume,
            Consumer<? super Outcome> lastStep) {
        return start(schedule, threads, listener, comparison -> {
            try (ComparisonFolder folder =
                    new ComparisonFolder(path, comparison.guard, RunFiles.runsByFile(schedule, RunFiles.ENDING))) {
                comparison.write(
                        folder, new ResumeCache(path, comparison.open, comparison.inputs, comparison.slices), resume);
                Outcome outcome = comparison.tally.outcome(comparison.guard::check);
                lastStep.accept(outcome);
                return outcome;
            }
        });
    }

    private void write(ComparisonFolder folder, ResumeCache cache, boolean resume) {
        // The tally of the whole is stored too, so that a finished comparison need not read each input's.
        Optional<SliceResult> whole = resume ? cache.findWhole() : Optional.empty();
        whole.ifPresent(this::reuse);
        List<Slice> waiting = whole.isPresent()
                ? List.of()
                : slices.stream()
                        .filter(slice ->
                                !(resume && cache.find(slice).map(this::reuse).isPresent()))
                        .toList();
        if (waiting.size() < slices.size()) {
            listener.add((slices.size() - waiting.size()) + " of " + slices.size() + " inputs were already done");
        }
        if (slices.size() == 1 && waiting.size() == 1) {
            writeWhole(folder, cache, resume);
            return;
        }
        if (!waiting.isEmpty()) {
            cache.checkJoin();
        }
        for (Slice slice : waiting) {
            try (RunFiles files = cache.startPieces(slice)) {
                SliceResult result = run(slice, Optional.of(files));
                files.commit(result.tally());
                cache.store(result);
            }
        }
        if (whole.isEmpty() && slices.size() > 1) {
            cache.store(new SliceResult(Slice.whole(slices), tally, skipped));
        }
        open.finish(tally);
        folder.clearForResults(listener);
        cache.join(tally);
    }

    /** One input needs no pieces, and its tally is worth storing only for a user who resumes. */
    private void writeWhole(ComparisonFolder folder, ResumeCache cache, boolean resume) {
        try (RunFiles files = cache.startWhole()) {
            SliceResult result = run(slices.get(0), Optional.of(files));
            open.finish(tally);
            folder.clearForResults(listener);
            files.commit(tally);
            if (resume) {
                cache.store(result);
                cache.recordWhole();
            }
        }
    }

    private SliceResult reuse(SliceResult stored) {
        stored.warnings().forEach(listener::tell);
        columnsToDo -= stored.slice().size();
        return count(stored);
    }

    private SliceResult count(SliceResult result) {
        tally.merge(result.tally());
        result.skipped().stream()
                .limit(SliceResult.LISTED_SKIPS - skipped.size())
                .forEach(skipped::add);
        return result;
    }

    private SliceResult run(Slice slice, Optional<RunFiles> files) {
        SliceResult result =
                open.run(slice, files, done -> listener.progress(Pipeline.WORK, columnsDone + done, columnsToDo));
        columnsDone += slice.size();
        return count(result);
    }
}
