package io.actino.physics.internal.photonpath;

import io.actino.api.ShortwaveTransmission.Curve;
import io.actino.api.Table;
import java.util.Arrays;

/**
 * A transmission that is a sum of exponentials, Σ wₙ exp(−kₙU). It is immutable.
 *
 * <p>However many terms there are, a path costs one polynomial: each doubling of the path is cut into 16 cells, each
 * with its own Taylor series. The error is under 3×10⁻¹⁰ for any path.
 */
final class ExponentialSum implements Curve {
    private static final int TERMS = 6;

    /** The bits of a number that vary within a cell. */
    private static final int CELL_SHIFT = 48;

    /** Beyond this depth a term is nothing. */
    private static final double OPAQUE = 32;

    /** Added to a path, so that the cells need not shrink for ever towards zero. */
    private final double offset;

    private final long firstCell;
    private final int lastCell;
    private final double[] series;

    /** Reads one band's rows of {@code sw-ozone-exponentials.csv}. */
    static ExponentialSum of(Table terms) {
        for (Table.Row row : terms.rows()) {
            if (row.number("weight") < 0) {
                throw row.refusal("weight", "zero or more");
            }
            if (row.number("absorption_per_cm_atm") < 0) {
                throw row.refusal("absorption_per_cm_atm", "zero or more");
            }
        }
        double[] weights = terms.numbers("weight");
        double sum = Arrays.stream(weights).sum();
        if (Math.abs(sum - 1) > 1e-3) {
            throw terms.rows().get(0).refusal("weight", "weights that sum to 1 in the interval, not to " + sum);
        }
        return new ExponentialSum(weights, terms.numbers("absorption_per_cm_atm"));
    }

    ExponentialSum(double[] weights, double[] coefficients) {
        double strongest = Arrays.stream(coefficients).filter(k -> k > 0).max().orElse(1);
        double weakest = Arrays.stream(coefficients).filter(k -> k > 0).min().orElse(1);
        offset = Math.scalb(0.25, -Math.getExponent(strongest));
        firstCell = cellOf(offset);
        lastCell = (int) (cellOf(offset + OPAQUE / weakest) - firstCell) + 1;
        series = new double[(lastCell + 1) * TERMS];
        for (int n = 0; n < weights.length; n++) {
            for (int cell = 0; cell < lastCell; cell++) {
                double depth = coefficients[n] * (middleOf(firstCell + cell) - offset);
                double term = depth < OPAQUE ? weights[n] * StrictMath.exp(-depth) : 0;
                for (int power = 0; power < TERMS && term != 0; power++) {
                    series[cell * TERMS + power] += term;
                    term *= -coefficients[n] / (power + 1);
                }
            }
            if (coefficients[n] == 0) {
                series[lastCell * TERMS] += weights[n];
            }
        }
    }

    private static long cellOf(double x) {
        return Double.doubleToRawLongBits(x) >>> CELL_SHIFT;
    }

    private static double middleOf(long cell) {
        return Double.longBitsToDouble((cell << CELL_SHIFT) | (1L << (CELL_SHIFT - 1)));
    }

    @Override
    public void transmission(int size, double[][] paths, double[] transmission) {
        double[] path = paths[0];
        double[] c = series;
        for (int i = 0; i < size; i++) {
            double x = path[i] + offset;
            long cell = cellOf(x);
            int at = Math.min((int) (cell - firstCell), lastCell) * TERMS;
            double d = x - middleOf(cell);
            double sum = c[at] + d * (c[at + 1] + d * (c[at + 2] + d * (c[at + 3] + d * (c[at + 4] + d * c[at + 5]))));
            // Rounded weights can sum to more than 1, and the light that this made would cool a thin top layer.
            transmission[i] = sum > 1 ? 1 : sum;
        }
    }
}
