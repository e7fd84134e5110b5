package io.actino.physics.internal.photonpath;

import io.actino.api.ShortwaveTransmission.Curve;
import io.actino.api.Table;
import io.actino.kernels.Kernels;
import io.actino.kernels.Lane;
import java.util.Arrays;

/** A Padé fit of a transmission: floor + (1 − floor) Σ aₙUⁿ / Σ bₙUⁿ. It is immutable. */
class RationalCurve implements Curve {
    private static final int TERMS = 7;
    private static final int PROBES = 34;

    /** The numerator, with the floor taken into it. */
    final double[] a;

    final double[] b;

    RationalCurve(double[] a, double[] b) {
        this.a = a;
        this.b = b;
    }

    /** Reads a row of {@code sw-pade.csv}. */
    static RationalCurve of(Table.Row row) {
        double floor = row.number("floor");
        if (floor < 0 || floor > 1) {
            throw row.refusal("floor", "a transmission from 0 to 1");
        }
        double[] a = coefficients(row, "numerator_");
        double[] b = coefficients(row, "denominator_");
        if (b[0] == 0 || Math.abs(a[0] / b[0] - 1) > 1e-3) {
            throw row.refusal("denominator_0", "the same as numerator_0 and not zero, so that no gas transmits all");
        }
        for (int n = 0; n < TERMS; n++) {
            a[n] = floor * b[n] + (1 - floor) * a[n];
        }
        // With equal leading terms the rounding above must not leave an empty path short of 1.
        if (row.number("numerator_0") == b[0]) {
            a[0] = b[0];
        }
        RationalCurve curve = Kernels.create(RationalCurve.class, a, b);
        curve.refuseUnphysical(row);
        return curve;
    }

    /** Tries paths from 10⁻⁶ to 10⁴, which spans all that the atmosphere gives. */
    private void refuseUnphysical(Table.Row row) {
        double[] paths = new double[PROBES];
        Arrays.setAll(paths, i -> Math.scalb(1e-6, i));
        double[] result = new double[PROBES];
        transmission(PROBES, new double[][] {paths}, result);
        for (int i = 0; i < PROBES; i++) {
            if (!(result[i] >= 0 && result[i] <= 1.001)) {
                throw row.refusal(
                        "interval",
                        "a transmission from 0 to 1, but the row gives " + result[i] + " for a path of " + paths[i]);
            }
        }
    }

    private static double[] coefficients(Table.Row row, String prefix) {
        double[] series = row.series(prefix);
        if (series.length > TERMS) {
            throw row.refusal(prefix + TERMS, "no such column: the fits go up to the sixth power");
        }
        return Arrays.copyOf(series, TERMS);
    }

    @Override
    public void transmission(int size, double[][] paths, double[] transmission) {
        double[] path = paths[0];
        double a0 = a[0], a1 = a[1], a2 = a[2], a3 = a[3], a4 = a[4], a5 = a[5], a6 = a[6];
        double b0 = b[0], b1 = b[1], b2 = b[2], b3 = b[3], b4 = b[4], b5 = b[5], b6 = b[6];
        for (@Lane int i = 0; i < size; i++) {
            double u = path[i];
            transmission[i] = (a0 + u * (a1 + u * (a2 + u * (a3 + u * (a4 + u * (a5 + u * a6))))))
                    / (b0 + u * (b1 + u * (b2 + u * (b3 + u * (b4 + u * (b5 + u * b6))))));
        }
    }
}
