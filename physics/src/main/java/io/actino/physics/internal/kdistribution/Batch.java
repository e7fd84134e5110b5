package io.actino.physics.internal.kdistribution;

/** A few layers of one group of g-points, so few that the rows of a layer kernel stay in cache. */
final class Batch {
    private static final int LAYERS = 28;

    private int[] layers = {};
    private int total;
    private int first;
    private int from;
    private int count;

    /** Returns a row that can hold a batch. */
    static double[] row() {
        return Lanes.levels(LAYERS);
    }

    /** Starts on the first {@code total} of some rising layer numbers, for the group that begins at a g-point. */
    void start(int[] layers, int total, int first) {
        this.layers = layers;
        this.total = total;
        this.first = first;
        from = 0;
        count = 0;
    }

    /** Moves to the next batch, and returns whether there is one. */
    boolean next() {
        from += count;
        count = Math.min(LAYERS, total - from);
        return count > 0;
    }

    /** Returns the number of values in a row. */
    int size() {
        return count * Lanes.WIDTH;
    }

    /** Fills a row from {@code [layer][g-point]}. */
    void gather(double[][] byLayer, double[] row) {
        gather(byLayer, 0, row);
    }

    /** Fills a row from {@code [interface][g-point]}, at each layer's top (edge 0) or bottom (edge 1). */
    void gather(double[][] byInterface, int edge, double[] row) {
        for (int i = 0; i < count; i++) {
            Lanes.put(byInterface[layers[from + i] + edge], first, row, i);
        }
    }

    /** Copies a row to its layers in a column. */
    void scatter(double[] row, double[] column) {
        int start = 0;
        for (int end = 1; end <= count; end++) {
            if (end == count || layers[from + end] != layers[from + end - 1] + 1) {
                System.arraycopy(
                        row,
                        start * Lanes.WIDTH,
                        column,
                        layers[from + start] * Lanes.WIDTH,
                        (end - start) * Lanes.WIDTH);
                start = end;
            }
        }
    }
}
