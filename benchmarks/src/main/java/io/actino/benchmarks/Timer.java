package io.actino.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Collection;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;

/** Keeps the best time per column of something that is run in several rounds. */
final class Timer {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final double SECONDS = 0.25;

    /** Compiling that takes under this many milliseconds in a round no longer matters. */
    private static final long SETTLED = 100;

    private static final int MOST_WARMING_ROUNDS = 60;

    private final DoubleSupplier round;
    private double best = Double.NaN;

    /** Times a round that reports its own microseconds per column. */
    Timer(DoubleSupplier round) {
        this.round = round;
    }

    /** Times work on so many columns by this thread's use of the processor, which other programs hardly change. */
    static Timer onThisThread(Runnable work, int columns) {
        return of(work, columns, THREADS::getCurrentThreadCpuTime);
    }

    /** Times one call in each round. Very many short rounds can tell apart costs that differ by a percent. */
    static Timer ofOneCall(Runnable work, int columns) {
        return new Timer(() -> {
            long start = THREADS.getCurrentThreadCpuTime();
            work.run();
            return (THREADS.getCurrentThreadCpuTime() - start) / 1e3 / columns;
        });
    }

    /** Times work on so many columns by the clock. */
    static Timer byTheClock(Runnable work, int columns) {
        return of(work, columns, System::nanoTime);
    }

    private static Timer of(Runnable work, int columns, LongSupplier nanoseconds) {
        return new Timer(() -> {
            long start = nanoseconds.getAsLong();
            long repeats = 0;
            do {
                work.run();
                repeats++;
            } while (nanoseconds.getAsLong() - start < SECONDS * 1e9);
            return (nanoseconds.getAsLong() - start) / 1e3 / (repeats * columns);
        });
    }

    /** Returns the bytes that some work allocates on this thread. */
    static long allocatedBy(Runnable work) {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        work.run();
        return THREADS.getCurrentThreadAllocatedBytes() - before;
    }

    /** Runs the timers until Java has been done with compiling for three rounds. */
    static void warm(Collection<Timer> timers) {
        int quiet = 0;
        for (int i = 0; i < MOST_WARMING_ROUNDS && quiet < 3; i++) {
            long before = ManagementFactory.getCompilationMXBean().getTotalCompilationTime();
            interleave(timers, 1);
            long spent = ManagementFactory.getCompilationMXBean().getTotalCompilationTime() - before;
            quiet = spent < SETTLED * timers.size() ? quiet + 1 : 0;
        }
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
