package io.actino.physics.internal.clouds;

/** Any run of layers covers as much as its largest cloud. */
final class MaximumOverlap extends MaximumRandomOverlap {
    @Override
    public void uncovered(int size, double[] fraction, double[] jointCover, double[] uncovered) {
        double largest = 0;
        for (int k = 0; k < size; k++) {
            if (fraction[k] > largest) {
                largest = fraction[k];
            }
            uncovered[k] = 1 - largest;
        }
    }

    @Override
    public boolean adjacentOnly() {
        return false;
    }
}
