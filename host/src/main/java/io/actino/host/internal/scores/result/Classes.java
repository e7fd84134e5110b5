package io.actino.host.internal.scores.result;

import java.io.Serializable;

/**
 * Equal classes that cover the values met so far. Their width is the smallest power of two with which a limited number
 * suffices, so it depends only on the least and greatest value, and wider classes are unions of narrower ones.
 *
 * @param limit the greatest number of classes from the least value to the greatest
 * @param power each class is two to this power wide, and class 0 starts at 0
 */
public record Classes(int limit, double least, double greatest, int power) implements Serializable {
    /** Classes are never so narrow that they count round-off. */
    private static final int SIGNIFICANT_BITS = 20;

    /** Returns classes that cover nothing yet. */
    public static Classes none(int limit) {
        return new Classes(limit, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.MIN_EXPONENT);
    }

    /** Returns classes that also cover a range; these very classes if they do already. */
    public Classes covering(double from, double to) {
        if (from >= least && to <= greatest) {
            return this;
        }
        double low = Math.min(least, from);
        double high = Math.max(greatest, to);
        int wider = Math.max(power, Math.getExponent(Math.max(-low, high)) - SIGNIFICANT_BITS);
        while (indexOf(high, wider) - indexOf(low, wider) >= limit) {
            wider++;
        }
        return new Classes(limit, low, high, wider);
    }

    /** Returns the width of a class. */
    public double width() {
        return Math.scalb(1.0, power);
    }

    /** Returns the class of a value. */
    public long indexOf(double value) {
        return indexOf(value, power);
    }

    private static long indexOf(double value, int power) {
        long index = (long) Math.floor(Math.scalb(value, -power));
        return value < 0 ? Math.min(index, -1) : index; // scaling may underflow to zero
    }

    /** Returns the class that contains one of some narrower classes. */
    public long indexOf(long index, Classes narrower) {
        return index >> Math.min(63, power - narrower.power);
    }
}
