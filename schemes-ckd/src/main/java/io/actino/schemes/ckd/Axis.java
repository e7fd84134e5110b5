package io.actino.schemes.ckd;

/**
 * Evenly spaced nodes of a table. Nothing is extrapolated.
 *
 * @param first the first node
 * @param step the distance between nodes
 * @param size the number of nodes, at least 2
 */
record Axis(double first, double step, int size) {
    /** Returns a value's place, whose whole part is a node that has another above it. The margin is ecRad's. */
    double position(double value) {
        double position = (value - first) / step;
        double last = size - 1.0001;
        return position > last ? last : position > 0 ? position : 0;
    }
}
