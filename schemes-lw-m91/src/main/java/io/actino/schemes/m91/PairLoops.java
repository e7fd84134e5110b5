package io.actino.schemes.m91;

import io.actino.schemes.m91.GasTables.MalkmusGas;
import io.actino.schemes.m91.PadeFits.Fit;

/**
 * The loops that run once for every pair of levels, in plain Java. Each is small, because the compiler vectorises no
 * others. {@link LoopProvider} may supply a subclass, which must give the same bits. The launcher keeps the methods of both from being inlined, which would make
 * their callers slow to compile; so what a loop calls is in another class.
 *
 * <p>The amount on path i is {@code |total - outside[i]|}. A result's entries from {@code size} on become unspecified.
 */
class PairLoops {
    /**
     * Gives (a₀ + a₁s) / (a₀ + b₁s + s²), s being the root of the amount, for each path's own fit and for a common one.
     * The two share one root and one division, which are what the processor is slow at.
     */
    void pade(int size, double total, double[] outside, FitRows fits, Fit fit, double[] own, double[] common) {
        roots(size, total, outside, fits, fit, common, fits.scratch);
        ownRatios(size, fits, fit, common, fits.scratch, own);
        commonRatios(size, fits, fit, common, fits.scratch, common);
    }

    private static void roots(
            int size, double total, double[] outside, FitRows fits, Fit fit, double[] root, double[] reciprocal) {
        double[] a0 = fits.a0;
        double[] b1 = fits.b1;
        double commonA0 = fit.a0();
        double commonB1 = fit.b1();
        for (int i = 0; i < size; i++) {
            double s = Math.sqrt(Math.abs(total - outside[i]));
            double r = 1 / ((a0[i] + s * (b1[i] + s)) * (commonA0 + s * (commonB1 + s)));
            root[i] = s;
            reciprocal[i] = r;
        }
    }

    private static void ownRatios(
            int size, FitRows fits, Fit fit, double[] root, double[] reciprocal, double[] result) {
        double[] a0 = fits.a0;
        double[] a1 = fits.a1;
        double commonA0 = fit.a0();
        double commonB1 = fit.b1();
        for (int i = 0; i < size; i++) {
            double s = root[i];
            result[i] = (a0[i] + a1[i] * s) * (commonA0 + s * (commonB1 + s)) * reciprocal[i];
        }
    }

    private static void commonRatios(
            int size, FitRows fits, Fit fit, double[] root, double[] reciprocal, double[] result) {
        double[] a0 = fits.a0;
        double[] b1 = fits.b1;
        double commonA0 = fit.a0();
        double commonA1 = fit.a1();
        for (int i = 0; i < size; i++) {
            double s = root[i];
            result[i] = (commonA0 + commonA1 * s) * (a0[i] + s * (b1[i] + s)) * reciprocal[i];
        }
    }

    /** Gives a gas's depths in its two bands. Its weighted amount follows its plain one among the absorbers. */
    void malkmus(
            int size, MalkmusGas gas, int absorber, double[] total, double[][] outside, double[] one, double[] two) {
        double plainTotal = total[absorber];
        double weightedTotal = total[absorber + 1];
        double[] plainOutside = outside[absorber];
        double[] weightedOutside = outside[absorber + 1];
        double halfWidthOne = gas.first().width() / 2;
        double halfWidthTwo = gas.second().width() / 2;
        double saturationOne = gas.first().saturation();
        double saturationTwo = gas.second().saturation();
        for (int i = 0; i < size; i++) {
            double weighted = Math.abs(weightedTotal - weightedOutside[i]);
            double q = weighted / (Math.abs(plainTotal - plainOutside[i]) + ThinGases.TRACE);
            one[i] = ThinGases.malkmus(halfWidthOne, saturationOne, q, weighted);
            two[i] = ThinGases.malkmus(halfWidthTwo, saturationTwo, q, weighted);
        }
    }

    /** Gives a exp(−τa) + b exp(−τb), for depths up to 1. It may overwrite the depths. */
    void blendThin(int size, double a, double[] depthA, double b, double[] depthB, double[] result) {
        for (int i = 0; i < size; i++) {
            result[i] = a * ThinGases.transmittance(depthA[i]);
        }
        for (int i = 0; i < size; i++) {
            result[i] += b * ThinGases.transmittance(depthB[i]);
        }
    }

    /** Gives exp(−τa − τb), for sums up to 1. */
    void overlapThin(int size, double[] depthA, double[] depthB, double[] result) {
        for (int i = 0; i < size; i++) {
            result[i] = ThinGases.transmittance(depthA[i] + depthB[i]);
        }
    }

    /** Multiplies by (1 − ka Ua)(1 − kb Ub), for two gases that absorb in proportion to their amounts U. */
    void absorbLinearly(
            int size,
            double ka,
            double totalA,
            double[] outsideA,
            double kb,
            double totalB,
            double[] outsideB,
            double[] result) {
        double wholeA = 1 - ka * totalA;
        double wholeB = 1 - kb * totalB;
        for (int i = 0; i < size; i++) {
            result[i] *= (wholeA + ka * outsideA[i]) * (wholeB + kb * outsideB[i]);
        }
    }

    /** Gives weight (near + grey far). */
    void weigh(int size, double[] weight, double[] near, double[] grey, double[] far, double[] result) {
        for (int i = 0; i < size; i++) {
            result[i] = weight[i] * (near[i] + grey[i] * far[i]);
        }
    }

    /** Does the same with one grey transmittance for all. */
    void weigh(int size, double[] weight, double[] near, double grey, double[] far, double[] result) {
        for (int i = 0; i < size; i++) {
            result[i] = weight[i] * (near[i] + grey * far[i]);
        }
    }

    /** Adds scale weight (near + far). */
    void addTrapezoid(int size, double scale, double[] weight, double[] near, double[] far, double[] terms) {
        for (int i = 0; i < size; i++) {
            terms[i] += scale * weight[i] * (near[i] + far[i]);
        }
    }

    /** Does the same with the product of two factors' sums. */
    void addTrapezoid(
            int size,
            double scale,
            double[] weight,
            double[] nearA,
            double[] farA,
            double[] nearB,
            double[] farB,
            double[] terms) {
        for (int i = 0; i < size; i++) {
            terms[i] += scale * weight[i] * (nearA[i] + farA[i]) * (nearB[i] + farB[i]);
        }
    }
}
