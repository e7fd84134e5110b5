package io.actino.benchmarks;

import java.util.Collection;
import java.util.function.DoubleSupplier;

/** Keeps the best time per column of something that is run in several rounds. */
final class Timer {
    private final DoubleSupplier round;
    private double best = Double.NaN;

    /** Times a round that reports its own microseconds per column. */
    Timer(DoubleSupplier round) {
        this.round = round;
    }

    /** Times work on so many columns by the clock, repeating it for at least so many seconds in each round. */
    static Timer of(Runnable work, int columns, double seconds) {
        return new Timer(() -> {
            long start = System.nanoTime();
            long repeats = 0;
            do {
                work.run();
                repeats++;
            } while (System.nanoTime() - start < seconds * 1e9);
            return (System.nanoTime() - start) / 1e3 / (repeats * columns);
        });
    }

    /** Runs all the timers in turn, again and again, so that a slow spell of the machine falls on them alike. */
    static void interleave(Collection<Timer> timers, int rounds) {
        for (int i = 0; i < rounds; i++) {
            for (Timer timer : timers) {
                double time = timer.round.getAsDouble();
                timer.best = i == 0 ? time : Math.min(timer.best, time);
            }
        }
    }

    /** Returns the best microseconds per column, or NaN if it was never run. */
    double best() {
        return best;
    }
}
