package io.actino.schemes.m91;

import io.actino.schemes.m91.PadeFits.Fit;
import java.util.Arrays;

/** The coefficients of a {@link Fit} for each of a row of paths. */
final class FitRows {
    final double[] a0;
    final double[] a1;
    final double[] b1;

    /** For the use of the loops that evaluate the fits. */
    final double[] scratch;

    FitRows(int capacity) {
        a0 = Rows.of(capacity);
        a1 = Rows.of(capacity);
        b1 = Rows.of(capacity);
        scratch = Rows.of(capacity);
    }

    /** Gives a run of paths one fit. */
    void set(int from, int to, Fit fit) {
        Arrays.fill(a0, from, to, fit.a0());
        Arrays.fill(a1, from, to, fit.a1());
        Arrays.fill(b1, from, to, fit.b1());
    }
}
