package io.actino.formats.internal.profiles.netcdf;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** A variable, or a formula of several, as a source of each profile's samples. */
@FunctionalInterface
interface Term {
    /**
     * One profile of a {@link Grid}.
     *
     * @param window the box that is read with it
     * @param indices its index along each dimension
     * @param surfacePressure its ground, Pa, once that is known
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Spot(Grid.Window window, int[] indices, double surfacePressure) {}

    /** Returns a new array with a value for each level, or one for them all. */
    double[] at(Spot spot);

    /** Returns this term with each value passed through a function. */
    default Term map(DoubleUnaryOperator function) {
        return spot -> {
            double[] values = at(spot);
            for (int i = 0; i < values.length; i++) {
                values[i] = function.applyAsDouble(values[i]);
            }
            return values;
        };
    }

    /** Returns this term joined with another, level by level. */
    default Term with(Term other, DoubleBinaryOperator operation) {
        return spot -> {
            double[] left = at(spot);
            double[] right = other.at(spot);
            double[] values = left.length >= right.length ? left : right;
            double onlyLeft = left[0];
            double onlyRight = right[0];
            for (int i = 0; i < values.length; i++) {
                values[i] = operation.applyAsDouble(
                        left.length == 1 ? onlyLeft : left[i], right.length == 1 ? onlyRight : right[i]);
            }
            return values;
        };
    }
}
