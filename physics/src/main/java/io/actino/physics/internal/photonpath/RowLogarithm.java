package io.actino.physics.internal.photonpath;

/** Logarithms of whole rows, with an absolute error under 10⁻¹². It keeps a scratch row, so it is for one thread. */
final class RowLogarithm {
    private static final double LN_2 = 0.6931471805599453;
    private static final int FRACTION_BITS = 52;

    /** Whole numbers added to this one's bits add the same to its value, which spares a slow conversion. */
    private static final double UNIT_SPACED = 0x1.8p52;

    private static final long UNIT_SPACED_BITS = Double.doubleToRawLongBits(UNIT_SPACED);

    private final double[] octaves;

    RowLogarithm(int capacity) {
        octaves = new double[capacity];
    }

    /** Gives ln(a/b) for positive numbers; a zero in b counts as 10⁻³⁰⁸. The result may be b, but not a. */
    void ofRatio(int size, double[] a, double[] b, double[] result) {
        removeOctaves(size, a, b, result);
        for (int i = 0; i < size; i++) {
            result[i] = (a[i] - result[i]) / (a[i] + result[i]);
        }
        addSeries(size, result);
    }

    /** Multiplies b by the power of two that brings it within a factor 1.51 of a. */
    private void removeOctaves(int size, double[] a, double[] b, double[] scaled) {
        for (int i = 0; i < size; i++) {
            long bits = Double.doubleToRawLongBits(b[i]);
            long power = (Double.doubleToRawLongBits(a[i]) - bits + (1L << (FRACTION_BITS - 1))) >> FRACTION_BITS;
            scaled[i] = Double.longBitsToDouble(bits + (power << FRACTION_BITS));
            octaves[i] = Double.longBitsToDouble(UNIT_SPACED_BITS + power);
        }
    }

    /** Uses ln(a/b) = 2 artanh y, where y = (a − b)/(a + b). */
    private void addSeries(int size, double[] row) {
        for (int i = 0; i < size; i++) {
            double y = row[i];
            double s = y * y;
            double high = 2.0 / 9 + s * (2.0 / 11 + s * (2.0 / 13 + s * (2.0 / 15)));
            row[i] = (octaves[i] - UNIT_SPACED) * LN_2
                    + y * (2 + s * (2.0 / 3 + s * (2.0 / 5 + s * (2.0 / 7 + s * high))));
        }
    }
}
