package io.actino.physics.internal.clouds;

import io.actino.api.Columns;
import io.actino.api.Overlap;
import java.util.Arrays;

/** Clear shares multiply. */
final class RandomOverlap implements Overlap {
    @Override
    public void jointCover(int size, double[] upper, double[] lower, double[] parameter, double[] cover) {
        for (int i = 0; i < size; i++) {
            cover[i] = joint(upper[i], lower[i]);
        }
    }

    /** In this form an overcast layer gives exactly 1. */
    static double joint(double upper, double lower) {
        return 1 - (1 - upper) * (1 - lower);
    }

    @Override
    public void parameter(Columns columns, int column, double[] parameter) {
        Arrays.fill(parameter, 0, columns.layerCount() - 1, 0);
    }
}
