package io.actino.schemes.m91;

import io.actino.api.OpticalProperties;
import io.actino.kernels.Formulas;
import io.actino.kernels.Kernels;
import io.actino.kernels.Lane;
import java.util.Arrays;

/** Scratch rows and the plainest loops over them. */
@Formulas
class Rows {
    static final Rows LOOPS = Kernels.create(Rows.class);

    Rows() {}

    /** Makes a row for so many values, with room for a loop to run on to the end of a vector and read one further. */
    static double[] of(int size) {
        // With its header such an array fills whole cache lines, so rows made in turn are aligned alike.
        return new double[Kernels.padded(size) + 6];
    }

    /** Makes so many rows. */
    static double[][] of(int count, int size) {
        double[][] rows = new double[count][];
        Arrays.setAll(rows, i -> of(size));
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

    /** Returns max(x, 0), exactly and faster. */
    static double notBelowZero(double x) {
        return 0.5 * (x + Math.abs(x));
    }

    void add(int size, double[] term, double[] sum) {
        for (@Lane int i = 0; i < size; i++) {
            sum[i] += term[i];
        }
    }

    void multiply(int size, double[] a, double[] b, double[] product) {
        for (@Lane int i = 0; i < size; i++) {
            product[i] = a[i] * b[i];
        }
    }

    void scale(int size, double factor, double[] row, double[] product) {
        for (@Lane int i = 0; i < size; i++) {
            product[i] = factor * row[i];
        }
    }

    void subtractFrom(int size, double total, double[] row, double[] difference) {
        for (@Lane int i = 0; i < size; i++) {
            difference[i] = total - row[i];
        }
    }

    void differences(int size, double[] row, double[] difference) {
        for (@Lane int i = 0; i < size; i++) {
            difference[i] = row[i + 1] - row[i];
        }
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
