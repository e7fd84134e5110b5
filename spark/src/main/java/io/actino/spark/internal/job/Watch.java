package io.actino.spark.internal.job;

import io.actino.host.internal.app.Messages;
import io.actino.host.internal.slices.Slice;
import io.actino.spark.internal.shell.Cluster;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.Timer;
import java.util.TimerTask;

/** Prints how far the slices have come, as lines that suit a log. */
final class Watch implements AutoCloseable {
    private static final long MILLISECONDS_BETWEEN_LINES = 15_000;

    private final Timer timer = new Timer("actino-progress", true);
    private final long started = System.nanoTime();
    private final Cluster cluster;
    private final List<Slice> slices;
    private final PrintWriter err;

    Watch(Cluster cluster, List<Slice> slices, PrintWriter err) {
        this.cluster = cluster;
        this.slices = slices;
        this.err = err;
        TimerTask line = new TimerTask() {
            @Override
            public void run() {
                long done = columns(cluster.computed());
                if (done > 0) {
                    long total = slices.get(slices.size() - 1).end() - columns(cluster.reused());
                    err.println(Messages.progress("columns", done, total, seconds()));
                }
            }
        };
        timer.schedule(line, MILLISECONDS_BETWEEN_LINES, MILLISECONDS_BETWEEN_LINES);
    }

    /** Prints the rate of the whole. */
    void finish() {
        long done = columns(cluster.computed());
        if (done > 0) {
            err.printf(
                    Locale.ROOT,
                    "note: Computed %,d columns in %.1f s, %,.0f a second%n",
                    done,
                    seconds(),
                    (double) done / seconds());
        }
    }

    private long columns(Set<Integer> places) {
        return places.stream().mapToLong(place -> slices.get(place).size()).sum();
    }

    private double seconds() {
        return (double) (System.nanoTime() - started) * 1e-9;
    }

    @Override
    public void close() {
        timer.cancel();
    }
}
