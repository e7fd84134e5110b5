package io.actino.host.internal.statistics;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Arrays;

/** The weighted mean and spread of rows of one length, such as profiles, element by element. */
public final class RowMoments implements Serializable {
    private static final long serialVersionUID = 2;

    private final ExactSum weights = new ExactSum();
    private transient ExactSum[] values;
    private transient ExactSum[] squares;

    /** Starts with no rows. */
    public RowMoments(int length) {
        values = new ExactSum[length];
        squares = new ExactSum[length];
        Arrays.setAll(values, i -> new ExactSum());
        Arrays.setAll(squares, i -> new ExactSum());
    }

    /** Adds a row. */
    public void add(double[] row, double weight) {
        weights.add(weight);
        for (int i = 0; i < values.length; i++) {
            add(i, row[i], weight);
        }
    }

    private void add(int i, double value, double weight) {
        values[i].add(weight * value);
        squares[i].add(weight * value * value);
    }

    /** Adds one row minus another. */
    public void addDifference(double[] row, double[] subtracted, double weight) {
        weights.add(weight);
        for (int i = 0; i < values.length; i++) {
            add(i, row[i] - subtracted[i], weight);
        }
    }

    /** Adds the rows of another. */
    public void merge(RowMoments other) {
        weights.merge(other.weights);
        for (int i = 0; i < values.length; i++) {
            values[i].merge(other.values[i]);
            squares[i].merge(other.squares[i]);
        }
    }

    /** Returns the mean row. */
    public double[] mean() {
        double weight = weights.value();
        return Arrays.stream(values).mapToDouble(sum -> sum.value() / weight).toArray();
    }

    /** Returns the standard deviation of each element. */
    public double[] spread() {
        double weight = weights.value();
        double[] mean = mean();
        double[] spread = new double[mean.length];
        Arrays.setAll(spread, i -> Math.sqrt(Math.max(0, squares[i].value() / weight - mean[i] * mean[i])));
        return spread;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeChar(values.length);
        for (int i = 0; i < values.length; i++) {
            values[i].write(out);
            squares[i].write(out);
        }
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        values = new ExactSum[in.readChar()];
        squares = new ExactSum[values.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = ExactSum.read(in);
            squares[i] = ExactSum.read(in);
        }
    }
}
