package io.actino.api;

/** Where a part reports the columns in which it has met a limit of its method; see {@link Part#review}. */
@FunctionalInterface
public interface Doubts {
    /** Stands for the layer when a doubt concerns the whole column. */
    int WHOLE_COLUMN = -1;

    /**
     * Warns the user of one column. The host names the first column and layer with each limit, and counts the others.
     *
     * @param column its place in the block, from 0
     * @param layer the layer, from 0 at the top, or {@link #WHOLE_COLUMN}
     * @param limit what is wrong there and why, in words that are the same for every column
     */
    void add(int column, int layer, String limit);
}
