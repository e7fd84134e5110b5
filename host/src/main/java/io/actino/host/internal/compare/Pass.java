package io.actino.host.internal.compare;

import io.actino.api.Fluxes;
import io.actino.api.InputException;
import io.actino.api.Quantity;
import io.actino.formats.internal.results.FluxSource;
import io.actino.host.internal.files.InputSet;
import io.actino.host.internal.files.Progress;
import io.actino.host.internal.run.Block;
import io.actino.host.internal.run.Pipeline;
import io.actino.host.internal.run.Refusal;
import io.actino.host.internal.run.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * An experiment with its input and other codes' results open. Each block is read once, and every variant sees it.
 * Slices of the input may be run apart, even on other machines, and their tallies merged. It is for one thread.
 */
public final class Pass implements AutoCloseable {
    /** The input's own experiments each take memory, so there may be so many. */
    private static final int MAX_EXPERIMENTS = 256;

    /** Receives the blocks in order, with each run's pressures and outputs. They are NaN in a skipped column. */
    @FunctionalInterface
    public interface Sink {
        /** Keeps nothing. */
        Sink NONE = (block, runs) -> {};

        void accept(Block block, List<Fluxes> runs);
    }

    private record Done(Block block, List<Fluxes> runs, List<Refusal> refusals) {}

    private final Schedule schedule;
    private final InputSet input;
    private final int threads;
    private final Map<Integer, FluxSource> results = new TreeMap<>();
    private final Variants variants;
    private final Layout layout;
    private final BlockWork work;

    /** Opens the other codes' results. Closing the pass closes them, but not the input. */
    public Pass(Schedule schedule, InputSet input, int threads) {
        this.schedule = schedule;
        this.input = input;
        this.threads = threads;
        if (input.experimentNames().size() > MAX_EXPERIMENTS) {
            throw new InputException(input.name() + " holds "
                    + input.experimentNames().size() + " experiments; the limit is " + MAX_EXPERIMENTS);
        }
        try {
            for (int run = 0; run < schedule.members().size(); run++) {
                List<Path> files = schedule.members().get(run).declared().results();
                if (!files.isEmpty()) {
                    results.put(run, FluxSource.open(files, input));
                }
            }
            variants = new Variants(schedule, results);
        } catch (RuntimeException e) {
            results.values().forEach(FluxSource::close);
            throw e;
        }
        layout = variants.layout(input);
        work = new BlockWork(layout, variants, schedule.configuration().get(Run.SKIP_BAD_COLUMNS));
    }

    /** Returns what the comparison is of. */
    public Layout layout() {
        return layout;
    }

    /** Completes the merged tally of all the slices, with what was assumed of the input and each run's cost. */
    public Outcome finish(Tally tally) {
        if (tally.columnCount() + tally.skippedCount() != input.columnCount()) {
            throw new IllegalStateException("The slices hold " + (tally.columnCount() + tally.skippedCount())
                    + " columns, and the input " + input.columnCount());
        }
        if (tally.columnCount() == 0) {
            throw new InputException(
                    input.name() + (tally.skippedCount() > 0 ? ": every column was skipped" : " has no columns")
                            + ", so there is nothing to compare");
        }
        input.report(notice -> tally.addNotice(notice, List.of()));
        tally.keepMissing(column -> tally(column, column + 1, Sink.NONE, Progress.NONE, refusal -> {}));
        if (schedule.timed()) {
            Timing.measure(variants.sources(), input, tally);
        }
        return new Outcome(tally);
    }

    /** Runs one slice. */
    public Partial run(Slice slice, Sink sink, Progress progress, Consumer<Refusal> refusals) {
        List<Refusal> listed = new ArrayList<>();
        Tally tally = tally(slice.first(), slice.end(), sink, progress, refusals.andThen(refusal -> {
            if (listed.size() < Partial.LISTED_REFUSALS) {
                listed.add(refusal);
            }
        }));
        // A reader that streams learns of some assumptions only from the columns themselves.
        input.current().assumptions().forEach(notice -> tally.addNotice(notice, List.of()));
        return new Partial(slice, tally, listed);
    }

    private Tally tally(long first, long end, Sink sink, Progress progress, Consumer<Refusal> refusals) {
        Tally tally = new Tally(layout);
        for (int place = 0; place < schedule.members().size(); place++) {
            Run run = schedule.members().get(place).run();
            for (String notice : run == null ? List.<String>of() : run.notices()) {
                tally.addNotice(notice, List.of(place));
            }
        }
        Map<Long, Map<Integer, Fluxes>> read = new ConcurrentHashMap<>();
        Pipeline.Reader reader = (next, most) -> {
            Block block = input.block(next, most);
            Map<Integer, Fluxes> theirs = new HashMap<>();
            results.forEach((run, source) -> theirs.put(run, source.read(next, block.columns())));
            read.put(next, theirs);
            return block;
        };
        Function<Block, Done> computation = block -> {
            List<Refusal> skipped = new ArrayList<>();
            return new Done(
                    block,
                    work.process(block, Objects.requireNonNull(read.remove(block.first())), tally, skipped),
                    skipped);
        };
        new Pipeline(threads, end - first, input.layerCount(), work.valuesPerColumn(input.layerCount()))
                .process(reader, first, end, computation, done -> {
                    done.refusals().forEach(refusals);
                    sink.accept(done.block(), done.runs());
                    progress.reached(
                            done.block().first() + done.block().columns().size() - first, end - first);
                });
        return tally;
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
    }
}
