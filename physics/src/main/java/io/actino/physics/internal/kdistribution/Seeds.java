package io.actino.physics.internal.kdistribution;

import io.actino.api.Columns;
import io.actino.api.Inputs;
import io.actino.api.Region;

/** Seeds a column's random numbers from the column itself, so that they depend on neither threads nor blocks. */
final class Seeds {
    private final long start;

    /** Makes seeds that differ between the spectral regions and between offsets. */
    Seeds(Region region, long offset) {
        start = RandomNumbers.hash(RandomNumbers.hash(0, region == Region.SHORTWAVE ? 1 : 2), offset);
    }

    /** Returns the numbers that follow from the input's seed, or else from the pressures and cloud fractions. */
    RandomNumbers numbersFor(Columns columns, int column) {
        if (columns.has(Inputs.SEED)) {
            return new RandomNumbers(hash(start, columns.get(Inputs.SEED)[column]));
        }
        long hash = hash(start, columns.get(Inputs.PRESSURE)[column]);
        return new RandomNumbers(hash(hash, columns.get(Inputs.CLOUD_FRACTION)[column]));
    }

    private static long hash(long start, double[] values) {
        long sum = 0;
        for (int i = 0; i < values.length; i++) {
            // Adding zero makes −0 and 0 the same.
            sum += RandomNumbers.hash(RandomNumbers.hash(start, i), Double.doubleToRawLongBits(values[i] + 0.0));
        }
        return sum;
    }
}
