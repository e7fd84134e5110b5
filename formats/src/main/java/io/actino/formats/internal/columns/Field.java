package io.actino.formats.internal.columns;

import io.actino.api.Quantity;
import io.actino.formats.NetcdfVariable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** A variable seen as one quantity: a row of values for each column, top first and in the quantity's unit. */
public final class Field {
    private final Quantity quantity;
    private final NetcdfVariable variable;
    private final List<Axis> axes;
    private final int width;
    private final Optional<DoubleUnaryOperator> conversion;
    private final int[] order;
    private final double[] wavelengthBounds;

    /**
     * Views a variable whose shape has been checked.
     *
     * @param width the values in a row; a variable with no {@link Axis.Role#VALUE} dimension is repeated to fill it
     */
    Field(
            Quantity quantity,
            NetcdfVariable variable,
            List<Axis> axes,
            int width,
            Optional<DoubleUnaryOperator> conversion) {
        this(quantity, variable, axes, width, conversion, new int[0], new double[0]);
    }

    private Field(
            Quantity quantity,
            NetcdfVariable variable,
            List<Axis> axes,
            int width,
            Optional<DoubleUnaryOperator> conversion,
            int[] order,
            double[] wavelengthBounds) {
        this.quantity = quantity;
        this.variable = variable;
        this.axes = axes;
        this.width = width;
        this.conversion = conversion;
        this.order = order;
        this.wavelengthBounds = wavelengthBounds;
    }

    /** Returns this field with its profile turned over; each level keeps the order of its bands. */
    Field reversed(int bands) {
        int[] turned = new int[width];
        Arrays.setAll(turned, i -> width - bands * (i / bands + 1) + i % bands);
        return new Field(quantity, variable, axes, width, conversion, turned, wavelengthBounds);
    }

    /** Returns this field spread over wavelength intervals, each of which takes one of the file's bands. */
    Field inIntervals(double[] bounds, int[] bandOfInterval) {
        return new Field(quantity, variable, axes, width, conversion, bandOfInterval, bounds);
    }

    /** Returns the quantity. */
    public Quantity quantity() {
        return quantity;
    }

    NetcdfVariable variable() {
        return variable;
    }

    double[] wavelengthBounds() {
        return wavelengthBounds;
    }

    /** Reads some columns of a group as {@code [column][value]}. Columns that cannot differ share one row. */
    public double[][] read(int group, int first, int count) {
        int[] start = new int[axes.size()];
        int[] counts = new int[axes.size()];
        boolean byColumn = false;
        boolean byValue = false;
        for (int i = 0; i < start.length; i++) {
            Axis axis = axes.get(i);
            byColumn |= axis.role() == Axis.Role.COLUMN;
            byValue |= axis.role() == Axis.Role.VALUE;
            start[i] = switch (axis.role()) {
                case COLUMN -> first;
                case GROUP -> group;
                case CHOSEN, VALUE -> axis.index();
            };
            counts[i] = switch (axis.role()) {
                case COLUMN -> count;
                case GROUP, CHOSEN -> 1;
                case VALUE -> axis.length();
            };
        }
        double[] values = count == 0 ? new double[0] : variable.read(start, counts);
        if (conversion.isPresent()) {
            DoubleUnaryOperator convert = conversion.get();
            for (int i = 0; i < values.length; i++) {
                values[i] = convert.applyAsDouble(values[i]);
            }
        }
        double[][] rows = new double[count][];
        for (int column = 0; column < count; column++) {
            if (column > 0 && !byColumn) {
                rows[column] = rows[0];
            } else if (byValue) {
                rows[column] = row(values, column * width);
            } else {
                rows[column] = new double[width];
                Arrays.fill(rows[column], values[column]);
            }
        }
        return rows;
    }

    private double[] row(double[] values, int offset) {
        if (order.length == 0) {
            return Arrays.copyOfRange(values, offset, offset + width);
        }
        double[] row = new double[order.length];
        for (int i = 0; i < row.length; i++) {
            row[i] = values[offset + order[i]];
        }
        return row;
    }
}
