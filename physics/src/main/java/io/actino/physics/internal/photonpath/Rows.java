package io.actino.physics.internal.photonpath;

import io.actino.kernels.Kernels;
import io.actino.kernels.Lane;
import java.util.Arrays;

/** Scratch rows and the plainest loops over them. */
class Rows {
    static final Rows LOOPS = Kernels.create(Rows.class);

    Rows() {}

    /** Makes a row for so many values, with room for a loop to run on to the end of a vector. */
    static double[] of(int size) {
        return new double[Kernels.padded(size)];
    }

    static double[] filled(int size, double value) {
        double[] row = of(size);
        Arrays.fill(row, value);
        return row;
    }

    void multiply(int size, double[] factor, double[] product) {
        for (@Lane int i = 0; i < size; i++) {
            product[i] *= factor[i];
        }
    }

    void addScaled(int size, double factor, double[] row, double[] sum) {
        for (@Lane int i = 0; i < size; i++) {
            sum[i] += factor * row[i];
        }
    }

    void addProduct(int size, double factor, double[] a, double[] b, double[] sum) {
        for (@Lane int i = 0; i < size; i++) {
            sum[i] += factor * a[i] * b[i];
        }
    }

    /** Writes a row plus a constant from a place on. */
    void shift(int size, double constant, double[] row, double[] result, int place) {
        for (@Lane int i = 0; i < size; i++) {
            result[place + i] = constant + row[i];
        }
    }
}
