package io.actino.physics.internal.clouds;

import io.actino.api.Overlap;

/** Adjacent layers overlap fully, so only a thinning of the cloud lets the next one lie elsewhere. */
class MaximumRandomOverlap implements Overlap {
    @Override
    public final void jointCover(int size, double[] upper, double[] lower, double[] parameter, double[] cover) {
        for (int i = 0; i < size; i++) {
            cover[i] = Math.max(upper[i], lower[i]);
        }
    }
}
