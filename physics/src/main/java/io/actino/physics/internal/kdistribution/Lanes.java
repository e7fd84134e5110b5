package io.actino.physics.internal.kdistribution;

import java.util.Arrays;

/**
 * The layout of the solvers' arrays: a group of 32 g-points side by side, level after level, so that index
 * {@code level * WIDTH + lane} holds one g-point at one level.
 *
 * <p>The level below is then at a constant distance, and a recurrence such as F(n + 1) = T(n) F(n) + J(n) becomes one
 * long loop, which the compiler vectorises. It does so only while a loop is small, and while all its arrays share one
 * index apart from constants; that is why the kernels are split as they are. Lanes past the last g-point are computed,
 * and never summed.
 */
final class Lanes {
    /** The number of g-points in a group. */
    static final int WIDTH = 32;

    private Lanes() {}

    /** Returns the length of a row of g-points that is filled up to whole groups. */
    static int padded(int gPoints) {
        return (gPoints + WIDTH - 1) / WIDTH * WIDTH;
    }

    /** Returns an array for every interface of a column. */
    static double[] column(int layers) {
        return levels(layers + 1);
    }

    /** Returns an array for so many levels, and a few values over. */
    static double[] levels(int count) {
        // With its header such an array fills whole cache lines, so arrays made in turn are aligned alike.
        return new double[count * WIDTH + 6];
    }

    /** Copies the group that starts at a g-point to one level. */
    static void put(double[] byGPoint, int first, double[] column, int level) {
        System.arraycopy(byGPoint, first, column, level * WIDTH, WIDTH);
    }

    /** Sets one level to zero. */
    static void clear(double[] column, int level) {
        Arrays.fill(column, level * WIDTH, (level + 1) * WIDTH, 0);
    }
}
