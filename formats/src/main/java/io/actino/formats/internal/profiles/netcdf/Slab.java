package io.actino.formats.internal.profiles.netcdf;

import io.actino.formats.NetcdfVariable;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The part of one variable that lies in the present window of a {@link Grid}, whatever the order of its dimensions. */
final class Slab {
    private static final int FIXED = -2;

    private final NetcdfVariable variable;
    private final List<Axis> axes;
    private final int[] shape;
    private final int[] start;
    private final int[] stride;
    private final int vertical;
    private final int version;
    private double[] values = {};

    /**
     * How one of the variable's dimensions follows the grid.
     *
     * @param gridAxis its place among the grid's dimensions, or negative if it is not one of them
     * @param index the variable's index for each of the grid's
     */
    record Axis(int gridAxis, IntUnaryOperator index) {
        static final Axis OTHER = new Axis(-1, IntUnaryOperator.identity());

        /** Returns an axis along which the grid has a single place. */
        static Axis fixedAt(int place) {
            return new Axis(FIXED, unused -> place);
        }
    }

    Slab(NetcdfVariable variable, Grid grid, List<Axis> axes) {
        this.variable = variable;
        this.axes = axes;
        this.shape = variable.shape();
        this.start = new int[shape.length];
        this.stride = new int[shape.length];
        this.vertical = variable.dimensions().indexOf(grid.vertical());
        this.version = variable.dimensions().indexOf(Grid.VERSION);
    }

    /** Makes the slab of a variable in the grid's own file. */
    static Slab of(NetcdfVariable variable, Grid grid) {
        return new Slab(
                variable,
                grid,
                variable.dimensions().stream()
                        .map(name -> new Axis(grid.dimensions().indexOf(name), IntUnaryOperator.identity()))
                        .toList());
    }

    NetcdfVariable variable() {
        return variable;
    }

    /** Reads a window, and passes each value through a function. */
    void load(Grid.Window window, DoubleUnaryOperator mend) {
        int[] count = shape.clone();
        for (int i = shape.length - 1; i >= 0; i--) {
            Axis axis = axes.get(i);
            if (axis.gridAxis() >= 0) {
                int from = window.start[axis.gridAxis()];
                IntSummaryStatistics needed = IntStream.range(from, from + window.count[axis.gridAxis()])
                        .map(axis.index())
                        .summaryStatistics();
                start[i] = needed.getMin();
                count[i] = needed.getMax() - needed.getMin() + 1;
            } else if (axis.gridAxis() == FIXED) {
                start[i] = axis.index().applyAsInt(0);
                count[i] = 1;
            }
            stride[i] = i == shape.length - 1 ? 1 : stride[i + 1] * count[i + 1];
        }
        values = variable.read(start, count);
        for (int i = 0; i < values.length; i++) {
            values[i] = mend.applyAsDouble(values[i]);
        }
    }

    /** Returns so many samples of a profile in the window. A variable without levels repeats its one value. */
    double[] samples(int[] indices, int length) {
        int first = 0;
        for (int i = 0; i < shape.length; i++) {
            Axis axis = axes.get(i);
            first += axis.gridAxis() < 0
                    ? 0
                    : stride[i] * (axis.index().applyAsInt(indices[axis.gridAxis()]) - start[i]);
        }
        int step = vertical < 0 ? 0 : stride[vertical];
        double[] samples = new double[length];
        for (int level = 0; level < length; level++) {
            samples[level] = values[first + level * step];
            for (int copy = 1; version >= 0 && copy < shape[version] && Double.isNaN(samples[level]); copy++) {
                samples[level] = values[first + level * step + copy * stride[version]];
            }
        }
        return samples;
    }

    boolean hasLevels() {
        return vertical >= 0;
    }
}
