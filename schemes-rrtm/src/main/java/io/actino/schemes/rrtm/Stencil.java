package io.actino.schemes.rrtm;

/** For each layer, two adjacent rows of a term's table and their weights. */
final class Stencil {
    /** The first of the two rows. */
    final int[] row;

    final double[] low;
    final double[] high;

    Stencil(int layers) {
        row = new int[layers];
        low = new double[layers];
        high = new double[layers];
    }

    /** Gives layer i a weight, at a fraction of the way from one row to the next. */
    void set(int i, int lowRow, double fraction, double weight) {
        row[i] = lowRow;
        high[i] = weight * fraction;
        low[i] = weight - weight * fraction;
    }

    /** Gives layer i a weight at a position on an axis of so many nodes, beyond whose ends it extrapolates. */
    void setAt(int i, double position, int nodes, double weight) {
        int node = below(position, nodes);
        set(i, node, position - node, weight);
    }

    /** Returns the lower of the two nodes that serve a position. */
    static int below(double position, int nodes) {
        return Math.max(0, Math.min((int) position, nodes - 2));
    }
}
