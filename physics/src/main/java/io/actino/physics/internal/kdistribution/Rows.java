package io.actino.physics.internal.kdistribution;

/** The few loops of which the four-stream algebra is made. A result may be one of the operands. */
final class Rows {
    private Rows() {}

    /** Gives ab. */
    static void multiply(int size, double[] a, double[] b, double[] result) {
        for (int i = 0; i < size; i++) {
            result[i] = a[i] * b[i];
        }
    }

    /** Gives ab + c. */
    static void multiplyAdd(int size, double[] a, double[] b, double[] c, double[] result) {
        for (int i = 0; i < size; i++) {
            result[i] = a[i] * b[i] + c[i];
        }
    }

    /** Gives ab + cd. */
    static void dot(int size, double[] a, double[] b, double[] c, double[] d, double[] result) {
        for (int i = 0; i < size; i++) {
            result[i] = a[i] * b[i] + c[i] * d[i];
        }
    }

    /** Subtracts ab + cd. */
    static void subtractDot(int size, double[] a, double[] b, double[] c, double[] d, double[] result) {
        for (int i = 0; i < size; i++) {
            result[i] -= a[i] * b[i] + c[i] * d[i];
        }
    }

    /** Gives c + pa + qb. */
    static void combine(int size, double c, double p, double[] a, double q, double[] b, double[] result) {
        for (int i = 0; i < size; i++) {
            result[i] = c + p * a[i] + q * b[i];
        }
    }
}
