package io.actino.schemes.m91;

import io.actino.api.LongwaveTransmission.Weighting;
import io.actino.kernels.Lane;
import io.actino.schemes.m91.PadeFits.Fit;
import java.util.Arrays;

/** Evaluates one absorber's {@link PadeFits} along a row of paths, each of which has its own source. */
class PadeRow {
    /** A transmission before its division. */
    private record Ratio(double numerator, double denominator) {}

    final PadeFits fits;
    final Weighting weighting;
    final double[] a0;
    final double[] a1;
    final double[] b1;

    // The paths that end at one level: their amounts are total - outside[i], and all share one source for upward.
    double total;
    double[] outside = {};
    Fit common;

    final double[] limited;

    PadeRow(PadeFits fits, Weighting weighting, int capacity) {
        this.fits = fits;
        this.weighting = weighting;
        a0 = Rows.filled(capacity, 1);
        a1 = Rows.of(capacity);
        b1 = Rows.of(capacity);
        limited = Rows.of(capacity);
        common = fits.fit(weighting, 0);
    }

    /** Gives a run of paths the fit of a tabulated source. */
    void setSource(int from, int to, int source) {
        Fit fit = fits.fit(weighting, source);
        Arrays.fill(a0, from, to, fit.a0());
        Arrays.fill(a1, from, to, fit.a1());
        Arrays.fill(b1, from, to, fit.b1());
    }

    private static Ratio pade(double a0, double a1, double b1, double s) {
        return new Ratio(a0 + a1 * s, a0 + s * (b1 + s));
    }

    /** Gives the transmission of each path for its own source. */
    void transmit(int size, double[] amount, double[] result) {
        double largest = fits.largestAmount();
        for (@Lane int i = 0; i < size; i++) {
            Ratio t = pade(a0[i], a1[i], b1[i], Math.sqrt(Math.min(Math.abs(amount[i]), largest)));
            result[i] = Rows.notBelowZero(t.numerator() / t.denominator());
        }
    }

    /** Selects the paths from a level to those above, given the amounts above each and the source just above it. */
    void endAt(int level, int size, double[] above, int source) {
        total = above[level];
        outside = above;
        common = fits.fit(weighting, source);
        if (total > fits.largestAmount()) {
            for (int i = 0; i < size; i++) {
                limited[i] = Math.max(above[i], total - fits.largestAmount());
            }
            outside = limited;
        }
    }

    /**
     * Gives the transmissions of the selected paths in both directions, for this absorber and for another. Roots and
     * divisions are what the processor is slow at, so the directions share a root, and all four results one division.
     */
    void transmitBothWays(int size, double[] down, double[] up, PadeRow other, double[] otherDown, double[] otherUp) {
        for (@Lane int i = 0; i < size; i++) {
            double s = Math.sqrt(Math.abs(total - outside[i]));
            Ratio a = pade(a0[i], a1[i], b1[i], s);
            Ratio b = pade(common.a0(), common.a1(), common.b1(), s);
            double ab = a.denominator() * b.denominator();
            double z = Math.sqrt(Math.abs(other.total - other.outside[i]));
            Ratio c = pade(other.a0[i], other.a1[i], other.b1[i], z);
            Ratio d = pade(other.common.a0(), other.common.a1(), other.common.b1(), z);
            double cd = c.denominator() * d.denominator();
            double reciprocal = 1 / (ab * cd);
            double overAb = reciprocal * cd;
            double overCd = reciprocal * ab;
            down[i] = a.numerator() * b.denominator() * overAb;
            up[i] = b.numerator() * a.denominator() * overAb;
            otherDown[i] = c.numerator() * d.denominator() * overCd;
            otherUp[i] = d.numerator() * c.denominator() * overCd;
        }
        floor(size, down, up);
        other.floor(size, otherDown, otherUp);
    }

    /** Some fits turn negative in air moister than the Earth's. */
    void floor(int size, double[] down, double[] up) {
        for (int i = 0; total > fits.largestPlainAmount() && i < size; i++) {
            down[i] = Math.max(down[i], 0);
            up[i] = Math.max(up[i], 0);
        }
    }
}
