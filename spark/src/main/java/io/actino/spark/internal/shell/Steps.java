package io.actino.spark.internal.shell;

import org.apache.hadoop.conf.Configuration;

/** What tasks do. Any number of threads may call it. */
public interface Steps {
    /**
     * An experiment as the driver describes it to the executors.
     *
     * @param id tells it from any other that an executor has seen
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Order(String id, byte[] job, Configuration hadoop) {}

    /**
     * A slice's result.
     *
     * @param reused whether it was found, rather than computed
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Done(byte[] partial, boolean reused) {}

    /** Opens one input, and returns what it holds. */
    byte[] survey(Order order, int input);

    /** Runs one slice of a plan and writes its files, unless that has been done. */
    Done run(Order order, byte[] plan, int slice);

    /** Merges two slices' results. */
    byte[] merge(byte[] one, byte[] other);

    /** Completes the merged result of all the slices. */
    byte[] finish(Order order, byte[] plan, byte[] merged);
}
