package io.actino.host.internal.slices;

import io.actino.api.Columns;
import io.actino.api.InputException;
import io.actino.api.Region;
import io.actino.host.internal.engine.Block;
import io.actino.host.internal.engine.Engine;
import io.actino.host.internal.engine.RegionEngine;
import io.actino.host.internal.engine.SharedWork;
import io.actino.host.internal.experiment.Schedule;
import io.actino.host.internal.experiment.Variants;
import io.actino.host.internal.files.InputSet;
import io.actino.host.internal.scores.Tally;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Measures each run's cost on a sample of the input. It is done apart from the comparison, which on a small input is
 * over before the compiler has warmed up: the runs take turns on one thread until their best times stop falling.
 */
final class Timing {
    private static final int SAMPLE_BLOCKS = 8;
    private static final int COLUMNS_PER_BLOCK = 4;
    private static final int LEAST_ROUNDS = 4;
    private static final int MOST_ROUNDS = 12;
    private static final int QUIET_ROUNDS = 2;
    private static final long NANOSECONDS_PER_TURN = 30_000_000;
    private static final long NANOSECONDS_PER_ROUND = 300_000_000;

    /** A time counts as still falling if it is below this share of the best so far. */
    private static final double PROGRESS = 0.9;

    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private final RegionEngine engine;
    private final List<Columns> sample = new ArrayList<>();
    private int columns;
    private double best = Double.POSITIVE_INFINITY;

    private Timing(Engine run, Region region, List<Block> blocks) {
        engine = run.region(region).orElseThrow();
        for (Block block : blocks) {
            try {
                sample.add(
                        run.compute(block, false, new SharedWork(notice -> {})).columns());
                columns += block.columns().size();
            } catch (InputException skipped) {
                // The comparison has already reported this block's bad column.
            }
        }
    }

    static void measure(Schedule schedule, Variants variants, InputSet input, Tally tally) {
        List<Block> blocks = new ArrayList<>();
        long next = 0;
        for (int i = 0; i < SAMPLE_BLOCKS && next < input.columnCount(); i++) {
            Block block = input.block(Math.max(next, i * input.columnCount() / SAMPLE_BLOCKS), COLUMNS_PER_BLOCK);
            next = block.first() + block.columns().size();
            blocks.add(block);
        }
        Map<Integer, Timing> timings = new TreeMap<>();
        for (int place = 0; place < variants.sources().size(); place++) {
            int variant = place;
            Region region = variants.layout().variants().get(variant).region();
            schedule.engine(variants.sources().get(variant))
                    .ifPresent(run -> timings.put(variant, new Timing(run, region, blocks)));
        }
        timings.values().removeIf(timing -> timing.columns == 0);
        long turn = Math.min(NANOSECONDS_PER_TURN, NANOSECONDS_PER_ROUND / Math.max(1, timings.size()));
        for (int round = 0, quiet = 0; round < MOST_ROUNDS && (round < LEAST_ROUNDS || quiet < QUIET_ROUNDS); round++) {
            boolean falling = false;
            for (Timing timing : timings.values()) {
                falling |= timing.improves(turn);
            }
            quiet = falling ? 0 : quiet + 1;
        }
        timings.forEach((variant, timing) -> tally.setCost(variant, timing.best / 1000));
    }

    /** Computes the sample for about so many nanoseconds. A whole turn is timed, since some clocks tick slowly. */
    private boolean improves(long turn) {
        long start = now();
        long done = 0;
        long spent;
        do {
            sample.forEach(engine::solve);
            done += columns;
            spent = now() - start;
        } while (spent < turn);
        double cost = (double) spent / (double) done;
        boolean improved = cost < PROGRESS * best;
        best = Math.min(best, cost);
        return improved;
    }

    private long now() {
        return threads.isCurrentThreadCpuTimeSupported() && threads.isThreadCpuTimeEnabled()
                ? threads.getCurrentThreadCpuTime()
                : System.nanoTime();
    }
}
