package io.actino.schemes.m91;

import io.actino.api.LongwaveTransmission.Weighting;
import io.actino.schemes.m91.PadeFits.Fit;

/** Evaluates one absorber's {@link PadeFits} along a row of paths, each of which has its own source. */
final class PadeRow {
    private final PadeFits fits;
    private final Weighting weighting;
    private final FitRows rows;
    private final double[] limited;

    PadeRow(PadeFits fits, Weighting weighting, int capacity) {
        this.fits = fits;
        this.weighting = weighting;
        rows = new FitRows(capacity);
        limited = Rows.of(capacity);
    }

    /** Gives a run of paths the fit of a tabulated source. */
    void setSource(int from, int to, int source) {
        rows.set(from, to, fits.fit(weighting, source));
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
    void transmitBothWays(
            PairLoops loops, int size, double total, double[] outside, int source, double[] own, double[] common) {
        Fit fit = fits.fit(weighting, source);
        if (total <= fits.largestPlainAmount()) {
            loops.pade(size, total, outside, rows, fit, own, common);
        } else {
            limit(size, total, outside);
            loops.pade(size, 0, limited, rows, fit, own, common);
            floor(size, own);
            floor(size, common);
        }
    }

    private void evaluate(int size, double[] amount, double[] result) {
        double[] a0 = rows.a0;
        double[] a1 = rows.a1;
        double[] b1 = rows.b1;
        for (int i = 0; i < size; i++) {
            result[i] = Math.sqrt(Math.abs(amount[i]));
        }
        for (int i = 0; i < size; i++) {
            double s = result[i];
            result[i] = (a0[i] + a1[i] * s) / (a0[i] + s * (b1[i] + s));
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
