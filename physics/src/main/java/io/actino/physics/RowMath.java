package io.actino.physics;

/**
 * Exponentials of whole rows, several times as fast as {@link Math#exp}, and with the same bits whether or not the
 * compiler has warmed up.
 *
 * <p>Both functions use exp(−τ) = exp(−τ/256)²⁵⁶ with a Taylor polynomial. The loops are apart because the compiler
 * vectorises only small ones. Depths beyond 64 count as 64, which transmits 2×10⁻²⁸.
 */
public final class RowMath {
    private static final double OPAQUE = 64;
    private static final double REDUCTION = -1.0 / 256;

    private RowMath() {}

    /**
     * Gives exp(−depth) for depths from 0 up, with an absolute error under 10⁻¹³ and, up to a depth of 64, a relative
     * error under 10⁻¹⁰. The result may be the same array.
     */
    public static void transmittance(int size, double[] depth, double[] result) {
        reducedExpMinusOne(size, depth, result);
        for (int i = 0; i < size; i++) {
            double t = 1 + result[i];
            t *= t;
            t *= t;
            t *= t;
            t *= t;
            t *= t;
            t *= t;
            t *= t;
            result[i] = t * t;
        }
    }

    /**
     * Gives 1 − exp(−depth) for depths from 0 up, with a relative error under 10⁻¹⁴ however thin the layer. The result
     * may be the same array.
     */
    public static void absorptance(int size, double[] depth, double[] result) {
        reducedExpMinusOne(size, depth, result);
        for (int i = 0; i < size; i++) {
            result[i] = squaredFourTimes(result[i]);
        }
        for (int i = 0; i < size; i++) {
            result[i] = 0 - squaredFourTimes(result[i]);
        }
    }

    /** Takes x − 1 to x¹⁶ − 1. */
    private static double squaredFourTimes(double excess) {
        double e = excess * (excess + 2);
        e *= e + 2;
        e *= e + 2;
        return e * (e + 2);
    }

    private static void reducedExpMinusOne(int size, double[] depth, double[] result) {
        for (int i = 0; i < size; i++) {
            result[i] = Math.min(depth[i], OPAQUE) * REDUCTION;
        }
        taylor(size, result);
    }

    private static void taylor(int size, double[] row) {
        for (int i = 0; i < size; i++) {
            double x = row[i];
            double high = 1.0 / 120 + x * (1.0 / 720 + x * (1.0 / 5040 + x * (1.0 / 40320 + x * (1.0 / 362880))));
            row[i] = x * (1 + x * (1.0 / 2 + x * (1.0 / 6 + x * (1.0 / 24 + x * high))));
        }
    }
}
