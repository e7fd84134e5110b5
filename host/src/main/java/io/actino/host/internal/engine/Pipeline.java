package io.actino.host.internal.engine;

import io.actino.api.ActinoException;
import io.actino.api.ConfigurationException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Reads blocks, computes them on several threads and hands on the results in order. Reading and handing on stay on the
 * caller's thread, where they overlap with the computing, and the number of blocks in memory is bounded.
 */
public final class Pipeline {
    /** What the progress of its work counts. */
    public static final String WORK = "columns";

    private static final int MAX_THREADS = 1024;
    private static final int LARGEST_BLOCK = 128;

    /** About how many values of input there are in each layer. */
    private static final int INPUTS_PER_LAYER = 32;

    private static final long BYTES_PER_BLOCK = 8 << 20;

    private final int threads;
    private final int blockSize;
    private final int blocksInFlight;

    /**
     * Sizes the blocks for the work and the memory.
     *
     * @param resultValues how many numbers the computation makes for each column
     */
    public Pipeline(int threads, long columns, int layers, long resultValues) {
        this.threads = threads;
        long bytesPerColumn = Double.BYTES * ((long) INPUTS_PER_LAYER * layers + resultValues);
        long fairShare = Math.max(16, (columns + threads - 1) / threads);
        blockSize = (int) Math.max(1, Math.min(Math.min(LARGEST_BLOCK, fairShare), BYTES_PER_BLOCK / bytesPerColumn));
        long affordable = Runtime.getRuntime().maxMemory() / 4 / (bytesPerColumn * blockSize);
        blocksInFlight = (int) Math.max(2, Math.min(2L * threads + 1, affordable));
    }

    /** Returns a number of threads that a user asked for, if it is possible. */
    public static int checkedThreads(int count) {
        if (count < 1 || count > MAX_THREADS) {
            throw new ConfigurationException("The number of threads is " + count + "; expected 1 to " + MAX_THREADS);
        }
        return count;
    }

    /** Reads a block of at least one and at most {@code most} columns. */
    @FunctionalInterface
    public interface Reader {
        Block read(long first, int most);
    }

    /** Processes the columns from {@code first} up to but not including {@code end}. */
    public <T> void process(Reader reader, long first, long end, Function<Block, T> computation, Consumer<T> sink) {
        if (end - first <= blockSize) {
            for (long next = first; next < end; ) {
                Block block = reader.read(next, (int) (end - next));
                next += block.columns().size();
                sink.accept(computation.apply(block));
            }
            return;
        }
        ExecutorService workers = Executors.newFixedThreadPool(Math.min(threads, blocksInFlight), Pipeline::daemon);
        try {
            Queue<Future<T>> pending = new ArrayDeque<>();
            long next = first;
            while (next < end || !pending.isEmpty()) {
                if (next < end && pending.size() < blocksInFlight) {
                    Block block = reader.read(next, (int) Math.min(blockSize, end - next));
                    next += block.columns().size();
                    pending.add(workers.submit(() -> computation.apply(block)));
                } else {
                    sink.accept(await(pending.remove()));
                }
            }
        } finally {
            workers.shutdownNow();
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "actino-worker");
        thread.setDaemon(true);
        return thread;
    }

    private static <T> T await(Future<T> future) {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ActinoException("The run was interrupted", e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new ActinoException("A part failed with " + e.getCause(), e.getCause());
        }
    }
}
