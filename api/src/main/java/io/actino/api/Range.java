package io.actino.api;

/**
 * The numbers from one limit to another, both included.
 *
 * @param min the lower limit
 * @param max the upper limit
 */
public record Range(double min, double max) {
    /** Every finite number. */
    public static final Range FINITE = new Range(-Double.MAX_VALUE, Double.MAX_VALUE);

    /** Checks that the limits are in order. */
    public Range {
        if (!(min <= max)) {
            throw new IllegalArgumentException("A range cannot run from " + min + " to " + max);
        }
    }

    /** Returns whether a value lies in the range; NaN never does. */
    public boolean contains(double value) {
        return value >= min && value <= max;
    }

    /** Returns the nearest number in the range. */
    public double limit(double value) {
        return Math.min(Math.max(value, min), max);
    }
}
