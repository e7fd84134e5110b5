package io.actino.kernels;

/**
 * The exponential and the logarithm for kernels. Unlike those of {@link Math}, they give the same bits on every machine,
 * in vectors or not, before and after the compiler has warmed up.
 */
@Formulas
public final class KernelMath {
    /** Deeper layers count as this deep. They transmit 2×10⁻²⁸, so that a product of a few never underflows. */
    public static final double OPAQUE = 64;

    private static final double LN_2 = 0.6931471805599453;
    private static final int FRACTION_BITS = 52;

    /** Adding this rounds a number to a whole one, n, and leaves the exponent field of 2ⁿ in the lowest bits. */
    private static final double ROUNDER = 0x1.8p52 + 1023;

    private static final long ROUNDER_BITS = 0x4338000000000000L + 1023;
    private static final long ROOT_HALF_BITS = 0x3fe6a09e667f3bcdL;
    private static final long ONE_BITS = 0x3ff0000000000000L;

    /** The number scale × (1 + excess), where the scale is a power of two. */
    private record Power(double scale, double excess) {}

    private KernelMath() {}

    /** Returns eˣ for x from −700 to 700, with a relative error under 3×10⁻¹⁶ (1 + |x|). */
    public static double exp(double x) {
        Power power = power(x);
        return power.scale() + power.scale() * power.excess();
    }

    /** Returns exp(−depth) for depths from 0 up, which count as {@link #OPAQUE} beyond it. */
    public static double transmittance(double depth) {
        return exp(depth > OPAQUE ? -OPAQUE : -depth);
    }

    /** Returns 1 − exp(−depth) for depths from 0 up, with a relative error under 10⁻¹⁵ however thin the layer. */
    public static double absorptance(double depth) {
        Power power = power(depth > OPAQUE ? -OPAQUE : -depth);
        return (1 - power.scale()) - power.scale() * power.excess();
    }

    /** Returns ln x for x from 10⁻³⁰⁷ up, with a relative error under 10⁻¹⁵. Zero gives −709. */
    public static double log(double x) {
        // x = 2ⁿm with m between √½ and √2, and ln m = 2 artanh y.
        long bits = Double.doubleToRawLongBits(x);
        long field = (bits + (ONE_BITS - ROOT_HALF_BITS)) >>> FRACTION_BITS;
        double n = Double.longBitsToDouble(field + (ROUNDER_BITS - 1023)) - ROUNDER;
        double m = Double.longBitsToDouble(bits - (field << FRACTION_BITS) + ONE_BITS);
        double y = (m - 1) / (m + 1);
        double s = y * y;
        double high = 2.0 / 11 + s * (2.0 / 13 + s * (2.0 / 15 + s * (2.0 / 17 + s * (2.0 / 19))));
        return n * LN_2 + y * (2 + s * (2.0 / 3 + s * (2.0 / 5 + s * (2.0 / 7 + s * (2.0 / 9 + s * high)))));
    }

    /** Returns max(x, 0) for a finite x, in a way that is quicker than {@link Math#max}. */
    public static double positivePart(double x) {
        return 0.5 * (x + Math.abs(x));
    }

    /** Writes eˣ as 2ⁿeʳ with |r| ≤ ½ ln 2, and takes eʳ − 1 from a polynomial. */
    private static Power power(double x) {
        double rounded = x * (1 / LN_2) + ROUNDER;
        double r = x - (rounded - ROUNDER) * LN_2;
        double square = r * r;
        // (eʳ − 1 − r)/r², interpolated at ten Chebyshev nodes. Its even and odd terms need not wait for each other.
        double even = 2.4801521317484083e-5 + square * 2.7620078203806394e-7;
        even = 0.5000000000000001 + square * (0.04166666666662416 + square * (0.0013888888917199863 + square * even));
        double odd = 2.7557268476553695e-6 + square * 2.5100377619606372e-8;
        odd = 0.16666666666666669 + square * (0.008333333333330063 + square * (0.00019841269863042963 + square * odd));
        double scale = Double.longBitsToDouble(Double.doubleToRawLongBits(rounded) << FRACTION_BITS);
        return new Power(scale, r + square * (even + r * odd));
    }
}
