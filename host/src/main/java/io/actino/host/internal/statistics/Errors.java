package io.actino.host.internal.statistics;

import java.io.Serializable;

/** The values of one quantity and their errors against a reference: mean, bias, RMSE and the largest, with its column. */
public final class Errors implements Serializable {
    private static final long serialVersionUID = 1;

    private final Moments values = new Moments();
    private final Moments errors = new Moments();
    private double largest = Double.NaN;
    private long largestColumn = -1;

    /** Adds a value and the reference's, either of which is NaN if it is not known. */
    public void add(double value, double reference, double weight, long column) {
        if (Double.isNaN(value) || weight == 0) {
            return;
        }
        values.add(value, weight);
        if (!Double.isNaN(reference)) {
            errors.add(value - reference, weight);
            offer(value - reference, column);
        }
    }

    /** Adds a column's rows of values and of the reference's, whose weights are multiplied by the column's. */
    public void add(double[] row, double[] reference, double[] weights, double columnWeight, long column) {
        double weight = 0;
        double value = 0;
        double error = 0;
        double square = 0;
        double worst = 0;
        for (int i = 0; i < row.length; i++) {
            double difference = weights[i] > 0 ? row[i] - reference[i] : 0;
            weight += weights[i];
            value += weights[i] * row[i];
            error += weights[i] * difference;
            square += weights[i] * difference * difference;
            worst = Math.abs(difference) > Math.abs(worst) ? difference : worst;
        }
        if (weight * columnWeight > 0) {
            values.addSums(columnWeight * weight, columnWeight * value, 0);
            errors.addSums(columnWeight * weight, columnWeight * error, columnWeight * square);
            offer(worst, column);
        }
    }

    /** Adds the values of another. */
    public void merge(Errors other) {
        values.merge(other.values);
        errors.merge(other.errors);
        if (other.largestColumn >= 0) {
            offer(other.largest, other.largestColumn);
        }
    }

    /** Adds a number to every column's, as when other columns come to stand before them. */
    public void renumber(long shift) {
        if (largestColumn >= 0) {
            largestColumn += shift;
        }
    }

    /** Of errors of equal size the first column's wins, so that the order of arrival cannot matter. */
    private void offer(double error, long column) {
        int order = largestColumn < 0 ? 1 : Double.compare(Math.abs(error), Math.abs(largest));
        if (order > 0 || (order == 0 && column < largestColumn)) {
            largest = error;
            largestColumn = column;
        }
    }

    /** Returns the mean value. */
    public double mean() {
        return values.mean();
    }

    /** Returns the mean error. */
    public double bias() {
        return errors.mean();
    }

    /** Returns the root of the mean square error. */
    public double rmse() {
        return errors.rootMeanSquare();
    }

    /** Returns the error of largest size, with its sign. */
    public double largest() {
        return largest;
    }

    /** Returns the column, from 0, of the largest error, or −1 if there is none. */
    public long largestColumn() {
        return largestColumn;
    }
}
