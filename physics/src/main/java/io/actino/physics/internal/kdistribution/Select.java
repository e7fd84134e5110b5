package io.actino.physics.internal.kdistribution;

/** Choices made by arithmetic, because a branch stops a loop from being vectorised. */
final class Select {
    private Select() {}

    /** Returns max(x, 0). */
    static double positivePart(double x) {
        return 0.5 * (x + Math.abs(x));
    }

    /** Returns x limited to the range from 0 to a bound that is not negative; within that range it is exact. */
    static double upTo(double x, double bound) {
        return positivePart(x - positivePart(x - bound));
    }
}
