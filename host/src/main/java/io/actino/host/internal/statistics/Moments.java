package io.actino.host.internal.statistics;

import java.io.Serializable;

/** The weighted mean and spread of some values. Without any weight, all are NaN. */
public final class Moments implements Serializable {
    private static final long serialVersionUID = 1;

    private final ExactSum weights = new ExactSum();
    private final ExactSum values = new ExactSum();
    private final ExactSum squares = new ExactSum();

    /** Adds a value. */
    public void add(double value, double weight) {
        addSums(weight, weight * value, weight * value * value);
    }

    void addSums(double weight, double weightedValues, double weightedSquares) {
        weights.add(weight);
        values.add(weightedValues);
        squares.add(weightedSquares);
    }

    /** Adds the values of another. */
    public void merge(Moments other) {
        weights.merge(other.weights);
        values.merge(other.values);
        squares.merge(other.squares);
    }

    /** Returns the mean. */
    public double mean() {
        return values.value() / weights.value();
    }

    /** Returns the root of the mean square. */
    public double rootMeanSquare() {
        return Math.sqrt(squares.value() / weights.value());
    }
}
