package io.actino.api;

import java.util.function.Consumer;

/**
 * A value for each g-point in each of some rows, which are layers or interfaces, kept in one flat array. The value of
 * g-point g in a row is {@code values()[start(row) + g]}.
 *
 * <p>Rows are padded to a whole number of vectors, so a loop may run on to {@link #stride}. The padding starts as zero,
 * and whatever is written there must be a possible value.
 */
public final class GPointRows {
    /** The most numbers in a processor's vector. */
    private static final int VECTOR = 8;

    /** With the array's header, these unused values fill a cache line, so that each row starts on one. */
    private static final int LEAD = 6;

    private final int rows;
    private final int gPoints;
    private final int stride;
    private final double[] values;
    private double[][] nested = {};

    /** Makes rows of zeros. */
    public GPointRows(int rows, int gPoints) {
        this.rows = rows;
        this.gPoints = gPoints;
        stride = (gPoints + VECTOR - 1) / VECTOR * VECTOR;
        values = new double[LEAD + rows * stride];
    }

    /** Returns the number of rows. */
    public int rows() {
        return rows;
    }

    /** Returns the number of g-points. */
    public int gPoints() {
        return gPoints;
    }

    /** Returns the distance from one row to the next: the number of g-points, rounded up to a multiple of 8. */
    public int stride() {
        return stride;
    }

    /** Returns the index of a row's first g-point, which is {@code start(0) + row * stride()}. */
    public int start(int row) {
        return LEAD + row * stride;
    }

    /** Returns the array itself. */
    public double[] values() {
        return values;
    }

    /** Sets the first rows from a method that writes {@code [row][g-point]}. */
    void set(int count, Consumer<double[][]> writer) {
        if (nested.length < rows) {
            nested = new double[rows][stride];
        }
        writer.accept(nested);
        for (int row = 0; row < count; row++) {
            System.arraycopy(nested[row], 0, values, start(row), gPoints);
        }
    }
}
