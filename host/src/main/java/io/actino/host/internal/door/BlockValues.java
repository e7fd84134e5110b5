package io.actino.host.internal.door;

import io.actino.api.Columns;
import io.actino.api.Quantity;
import io.actino.api.Range;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Small operations on the rows of a block, which leave their arguments unchanged. */
public final class BlockValues {
    private BlockValues() {}

    /** Returns the index of the first value outside a range, as NaN always is, or −1 if there is none. */
    public static int firstOutside(double[] row, Range range) {
        double min = range.min();
        double max = range.max();
        for (int i = 0; i < row.length; i++) {
            if (!(row[i] >= min && row[i] <= max)) {
                return i;
            }
        }
        return -1;
    }

    /** Returns a block in which a function has been applied to every value of a quantity. */
    static Columns map(Columns columns, Quantity quantity, DoubleUnaryOperator function) {
        double[][] given = columns.get(quantity);
        double[][] rows = new double[given.length][];
        for (int column = 0; column < given.length; column++) {
            double[] row = given[column];
            rows[column] = new double[row.length];
            Arrays.setAll(rows[column], i -> function.applyAsDouble(row[i]));
        }
        return columns.toBuilder()
                .set(quantity, columns.wavelengthBounds(quantity), rows)
                .build();
    }

    /** Returns a quantity's rows as copies, or zeros if the block lacks it. */
    static double[][] copyOrZero(Columns columns, Quantity quantity) {
        double[][] rows = new double[columns.size()][];
        Arrays.setAll(
                rows,
                column -> columns.has(quantity)
                        ? columns.get(quantity)[column].clone()
                        : new double[columns.layerCount()]);
        return rows;
    }
}
