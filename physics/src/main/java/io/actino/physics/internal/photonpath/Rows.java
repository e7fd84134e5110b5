package io.actino.physics.internal.photonpath;

/** Arithmetic on the first {@code size} values of rows. Each loop is small enough for the compiler to vectorise. */
final class Rows {
    private Rows() {}

    static void scale(int size, double factor, double[] row, double[] result) {
        for (int i = 0; i < size; i++) {
            result[i] = factor * row[i];
        }
    }

    static void multiply(int size, double[] a, double[] b, double[] result) {
        for (int i = 0; i < size; i++) {
            result[i] = a[i] * b[i];
        }
    }

    static void addScaled(int size, double factor, double[] row, double[] sum) {
        for (int i = 0; i < size; i++) {
            sum[i] += factor * row[i];
        }
    }

    static void addProduct(int size, double factor, double[] a, double[] b, double[] sum) {
        for (int i = 0; i < size; i++) {
            sum[i] += factor * a[i] * b[i];
        }
    }
}
