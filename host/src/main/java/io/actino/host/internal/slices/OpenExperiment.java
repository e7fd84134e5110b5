package io.actino.host.internal.slices;

import io.actino.api.Fluxes;
import io.actino.api.InputException;
import io.actino.api.Notices;
import io.actino.api.Quantity;
import io.actino.formats.internal.results.FluxSource;
import io.actino.host.internal.engine.Block;
import io.actino.host.internal.engine.NoticeList;
import io.actino.host.internal.engine.Pipeline;
import io.actino.host.internal.engine.SkippedColumn;
import io.actino.host.internal.experiment.Schedule;
import io.actino.host.internal.experiment.Variants;
import io.actino.host.internal.files.InputSet;
import io.actino.host.internal.scores.RunNotices;
import io.actino.host.internal.scores.Tally;
import io.actino.host.internal.scores.result.Layout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/**
 * An experiment with its input and other codes' results open. Each block is read once, and every run sees it. Slices of
 * the input may be run apart, even on other machines, and their tallies merged. It is for one thread.
 */
final class OpenExperiment implements AutoCloseable {
    /** The input's own experiments each take memory, so there may be so many. */
    private static final int MAX_EXPERIMENTS = 256;

    private final Schedule schedule;
    private final InputSet input;
    private final int threads;
    private final Notices listener;
    private final Map<Integer, FluxSource> results = new TreeMap<>();
    private final Variants variants;
    private final BlockComparison work;
    private boolean hasWarned;

    /** Opens the other codes' results. It closes them and the input, even if it cannot start. */
    OpenExperiment(Schedule schedule, InputSet input, int threads, Notices listener) {
        this.schedule = schedule;
        this.input = input;
        this.threads = threads;
        this.listener = listener;
        try {
            if (input.experimentNames().size() > MAX_EXPERIMENTS) {
                throw new InputException(input.name() + " holds "
                        + input.experimentNames().size() + " experiments; the limit is " + MAX_EXPERIMENTS);
            }
            for (int run = 0; run < schedule.runs().size(); run++) {
                List<Path> files = schedule.runs().get(run).results();
                if (!files.isEmpty()) {
                    results.put(run, FluxSource.open(files, input));
                }
            }
            variants = new Variants(schedule, input, this::resultQuantities);
        } catch (RuntimeException e) {
            close();
            throw e;
        }
        work = new BlockComparison(schedule, variants, listener);
    }

    /** Completes the merged tally of all the slices, with what was assumed of the input and each run's cost. */
    void finish(Tally tally) {
        if (tally.columnCount() + tally.skippedCount() != input.columnCount()) {
            throw new IllegalStateException("The slices hold " + (tally.columnCount() + tally.skippedCount())
                    + " columns, and the input " + input.columnCount());
        }
        if (tally.columnCount() == 0) {
            throw new InputException(
                    input.name() + (tally.skippedCount() > 0 ? ": every column was skipped" : " has no columns")
                            + ", so there is nothing to compare");
        }
        noteInput(tally, input::report);
        tally.keepMissing(column -> tally(column, column + 1, done -> {}));
        if (schedule.timed()) {
            Timing.measure(schedule, variants, input, tally);
        }
    }

    /**
     * Runs one slice.
     *
     * @param progress hears how many of its columns are done
     */
    SliceResult run(Slice slice, Optional<RunFiles> files, LongConsumer progress) {
        List<SkippedColumn> listed = new ArrayList<>();
        Tally tally = tally(slice.first(), slice.end(), done -> {
            done.skipped().forEach(column -> listener.tell(column.warning()));
            done.skipped().stream()
                    .limit(SliceResult.LISTED_SKIPS - listed.size())
                    .forEach(listed::add);
            // The first doubt is told at once, so that a long run can be stopped. The result lists them all.
            if (!hasWarned && !done.warnings().isEmpty()) {
                listener.tell(done.warnings().get(0));
                hasWarned = true;
            }
            files.ifPresent(open -> open.write(done.block(), done.runs()));
            progress.accept(done.block().first() + done.block().columns().size() - slice.first());
        });
        // A reader that streams learns of some assumptions only from the columns themselves.
        noteInput(tally, input::reportCurrent);
        return new SliceResult(slice, tally, listed);
    }

    private static void noteInput(Tally tally, Consumer<Notices> report) {
        NoticeList said = new NoticeList();
        report.accept(said);
        tally.notices().add(RunNotices.INPUT, said);
    }

    private Tally tally(long first, long end, Consumer<BlockComparison.Done> sink) {
        Tally tally = new Tally(layout());
        for (int run = 0; run < schedule.runs().size(); run++) {
            NoticeList said = new NoticeList();
            schedule.engine(run).ifPresent(engine -> engine.notices().forEach(said::tell));
            tally.notices().add(run, said);
        }
        Map<Long, Map<Integer, Fluxes>> read = new ConcurrentHashMap<>();
        Pipeline.Reader reader = (next, most) -> {
            Block block = input.block(next, most);
            Map<Integer, Fluxes> theirs = new HashMap<>();
            results.forEach((run, source) -> theirs.put(run, source.read(next, block.columns())));
            read.put(next, theirs);
            return block;
        };
        new Pipeline(threads, end - first, input.layerCount(), work.valuesPerColumn(input.layerCount()))
                .process(
                        reader,
                        first,
                        end,
                        block -> work.process(block, Objects.requireNonNull(read.remove(block.first())), tally),
                        sink);
        return tally;
    }

    Layout layout() {
        return variants.layout();
    }

    Schedule schedule() {
        return schedule;
    }

    InputSet input() {
        return input;
    }

    /** Returns the quantities in the results of the run at a place. */
    Set<Quantity> resultQuantities(int run) {
        return Objects.requireNonNull(results.get(run)).quantities();
    }

    @Override
    public void close() {
        results.values().forEach(FluxSource::close);
        input.close();
    }
}
