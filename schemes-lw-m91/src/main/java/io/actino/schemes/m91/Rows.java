package io.actino.schemes.m91;

import io.actino.api.OpticalProperties;
import io.actino.physics.RowMath;
import java.util.Arrays;

/** Scratch rows and the plainest loops over them. */
final class Rows {
    /** The largest exponent that {@link #exp} needs; temperature factors stay under 6. */
    private static final double LARGEST_EXPONENT = 16;

    private static final double LARGEST_POWER = Math.exp(LARGEST_EXPONENT);

    /** Every row has room for a whole number of this many values, so that a loop may overrun to a vector's end. */
    static final int PADDING = 8;

    private Rows() {}

    static int padded(int size) {
        return (size + PADDING - 1) & -PADDING;
    }

    static boolean lacksRoom(int size, double[] row) {
        return row.length < padded(size);
    }

    /** Makes a row for at least so many values. */
    static double[] of(int size) {
        // With its header such an array fills whole cache lines, so rows made in turn are aligned alike.
        return new double[padded(size) + 6];
    }

    /** Makes so many rows. */
    static double[][] of(int count, int size) {
        double[][] rows = new double[count][];
        for (int i = 0; i < count; i++) {
            rows[i] = of(size);
        }
        return rows;
    }

    /** Makes a row that holds one value throughout. */
    static double[] filled(int size, double value) {
        double[] row = of(size);
        Arrays.fill(row, value);
        return row;
    }

    static double sum(double[] row) {
        double sum = 0;
        for (double value : row) {
            sum += value;
        }
        return sum;
    }

    static void add(int size, double[] term, double[] sum) {
        for (int i = 0; i < size; i++) {
            sum[i] += term[i];
        }
    }

    static void multiply(int size, double[] factor, double[] product) {
        for (int i = 0; i < size; i++) {
            product[i] *= factor[i];
        }
    }

    static void scale(int size, double factor, double[] row) {
        for (int i = 0; i < size; i++) {
            row[i] *= factor;
        }
    }

    /** Replaces a row of exponents by {@code factor} times their exponentials. */
    static void exp(int size, double factor, double[] row) {
        for (int i = 0; i < size; i++) {
            row[i] = LARGEST_EXPONENT - row[i];
        }
        RowMath.transmittance(size, row, row);
        scale(size, factor * LARGEST_POWER, row);
    }

    /** Makes the layers transparent. */
    static void clear(int size, OpticalProperties properties) {
        for (int band = 0; band < properties.bands(); band++) {
            Arrays.fill(properties.depth(band), 0, size, 0);
            Arrays.fill(properties.albedo(band), 0, size, 0);
            Arrays.fill(properties.asymmetry(band), 0, size, 0);
        }
    }
}
