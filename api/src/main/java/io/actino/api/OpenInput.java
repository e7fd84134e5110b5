package io.actino.api;

/** The columns of a file that an {@link InputReader} has opened. It is used by one thread at a time. */
public interface OpenInput extends AutoCloseable {
    /** Returns the number of columns. */
    long columnCount();

    /** Returns the number of layers in each column. */
    int layerCount();

    /**
     * Reads {@code count} columns from column {@code first}, top first and in SI units. Blocks are asked for in any
     * order, and each, even an empty one, must have the same quantities.
     */
    Columns read(long first, int count);

    @Override
    default void close() {}
}
