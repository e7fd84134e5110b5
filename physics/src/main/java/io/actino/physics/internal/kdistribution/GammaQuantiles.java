package io.actino.physics.internal.kdistribution;

import io.actino.api.Inputs;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Quantiles of gamma distributions with mean 1. Their logarithms are tabulated against the standard deviation and the
 * normal deviate of the same rank, in both of which they are nearly linear. Rows are computed when first needed.
 */
final class GammaQuantiles {
    private static final int ROWS_PER_UNIT = 64;
    private static final double LARGEST_DEVIATION =
            Inputs.CONDENSATE_VARIABILITY.range().max();
    private static final int NODES_PER_UNIT = 32;

    /** One draw in 500 million lies further out, and counts as this. */
    private static final int LARGEST_DEVIATE = 6;

    private static final int MIDDLE = LARGEST_DEVIATE * NODES_PER_UNIT;
    private static final AtomicReferenceArray<double @Nullable []> ROWS =
            new AtomicReferenceArray<>((int) (LARGEST_DEVIATION * ROWS_PER_UNIT) + 2);

    private GammaQuantiles() {}

    /** Returns the quantile, for a standard deviation, that has the same rank as a standard normal deviate. */
    static double at(double deviation, double deviate) {
        double across = Math.min(deviation, LARGEST_DEVIATION) * ROWS_PER_UNIT;
        int row = (int) across;
        double along = Math.min(Math.max(deviate * NODES_PER_UNIT + MIDDLE, 0), 2 * MIDDLE - 1e-9);
        double low = interpolate(row(row), along);
        return Math.exp(across == row ? low : low + (across - row) * (interpolate(row(row + 1), along) - low));
    }

    private static double interpolate(double[] row, double position) {
        int node = (int) position;
        return row[node] + (position - node) * (row[node + 1] - row[node]);
    }

    private static double[] row(int index) {
        double[] row = ROWS.get(index);
        if (row == null) {
            // Threads that race here compute the same row.
            row = index == 0 ? new double[2 * MIDDLE + 1] : compute((double) index / ROWS_PER_UNIT);
            ROWS.set(index, row);
        }
        return row;
    }

    private static double[] compute(double deviation) {
        double shape = 1 / (deviation * deviation);
        IncompleteGamma gamma = new IncompleteGamma(shape);
        IncompleteGamma halfNormal = new IncompleteGamma(0.5);
        double[] row = new double[2 * MIDDLE + 1];
        double median = gamma.logQuantile(Math.log(0.5), false, Math.log(shape));
        double lower = median;
        double upper = median;
        row[MIDDLE] = median - Math.log(shape);
        for (int node = 1; node <= MIDDLE; node++) {
            double deviate = (double) node / NODES_PER_UNIT;
            double logTail = Math.log(0.5) + halfNormal.logTail(Math.log(0.5 * deviate * deviate), true);
            lower = gamma.logQuantile(logTail, false, lower);
            upper = gamma.logQuantile(logTail, true, upper);
            row[MIDDLE - node] = lower - Math.log(shape);
            row[MIDDLE + node] = upper - Math.log(shape);
        }
        return row;
    }
}
