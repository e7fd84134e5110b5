package io.actino.schemes.m91;

import io.actino.api.LongwaveTransmission.Weighting;
import io.actino.schemes.m91.PadeFits.Fit;
import java.util.Arrays;

/** Evaluates one absorber's {@link PadeFits} along a row of paths, each of which has its own source. */
final class PadeRow {
    private final PadeFits fits;
    private final Weighting weighting;
    private final double[] a0;
    private final double[] a1;
    private final double[] b1;
    private final double[] limited;

    PadeRow(PadeFits fits, Weighting weighting, int capacity) {
        this.fits = fits;
        this.weighting = weighting;
        a0 = Rows.of(capacity);
        a1 = Rows.of(capacity);
        b1 = Rows.of(capacity);
        limited = Rows.of(capacity);
    }

    /** Gives a run of paths the fit of a tabulated source. */
    void setSource(int from, int to, int source) {
        Fit fit = fits.fit(weighting, source);
        Arrays.fill(a0, from, to, fit.a0());
        Arrays.fill(a1, from, to, fit.a1());
        Arrays.fill(b1, from, to, fit.b1());
    }

    /** Gives the transmission of each path for its own source. */
    void transmit(int size, double[] amount, double[] result) {
        if (fits.largestPlainAmount() == Double.POSITIVE_INFINITY) {
            evaluate(size, amount, result);
        } else {
            limit(size, 0, amount);
            evaluate(size, limited, result);
            floor(size, result);
        }
    }

    /**
     * Gives the transmissions of the paths whose amounts are {@code total - outside[i]}, both for each path's own source
     * and for one common source.
     */
    void transmitBothWays(int size, double total, double[] outside, int source, double[] own, double[] common) {
        Fit fit = fits.fit(weighting, source);
        if (total <= fits.largestPlainAmount()) {
            evaluateBothWays(size, total, outside, fit, own, common);
        } else {
            limit(size, total, outside);
            evaluateBothWays(size, 0, limited, fit, own, common);
            floor(size, own);
            floor(size, common);
        }
    }

    private void evaluate(int size, double[] amount, double[] result) {
        double[] a0 = this.a0;
        double[] a1 = this.a1;
        double[] b1 = this.b1;
        roots(size, 0, amount, result);
        for (int i = 0; i < size; i++) {
            double s = result[i];
            result[i] = (a0[i] + a1[i] * s) / (a0[i] + s * (b1[i] + s));
        }
    }

    /** The two fits share one root and one division, which are what the processor is slow at. */
    private void evaluateBothWays(int size, double total, double[] outside, Fit fit, double[] own, double[] common) {
        roots(size, total, outside, common);
        ratios(size, fit, own, common);
    }

    private static void roots(int size, double total, double[] outside, double[] root) {
        for (int i = 0; i < size; i++) {
            root[i] = Math.sqrt(Math.abs(total - outside[i]));
        }
    }

    /** The roots come in the row of the common source, because with one more row the loop would not be vectorised. */
    private void ratios(int size, Fit fit, double[] own, double[] common) {
        double[] a0 = this.a0;
        double[] a1 = this.a1;
        double[] b1 = this.b1;
        double commonA0 = fit.a0();
        double commonA1 = fit.a1();
        double commonB1 = fit.b1();
        for (int i = 0; i < size; i++) {
            double s = common[i];
            double ownDenominator = a0[i] + s * (b1[i] + s);
            double commonDenominator = commonA0 + s * (commonB1 + s);
            double reciprocal = 1 / (ownDenominator * commonDenominator);
            double ownRatio = (a0[i] + a1[i] * s) * commonDenominator * reciprocal;
            common[i] = (commonA0 + commonA1 * s) * ownDenominator * reciprocal;
            own[i] = ownRatio;
        }
    }

    private void limit(int size, double total, double[] outside) {
        double largest = fits.largestAmount();
        double[] amount = limited;
        for (int i = 0; i < size; i++) {
            amount[i] = Math.min(Math.abs(total - outside[i]), largest);
        }
    }

    private static void floor(int size, double[] transmission) {
        for (int i = 0; i < size; i++) {
            transmission[i] = Math.max(transmission[i], 0);
        }
    }
}
