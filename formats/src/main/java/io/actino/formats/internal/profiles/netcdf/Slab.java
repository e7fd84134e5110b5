package io.actino.formats.internal.profiles.netcdf;

import io.actino.formats.NetcdfVariable;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The part of one variable that lies in the present window of a {@link Grid}, whatever the order of its dimensions. */
final class Slab implements Term {
    private static final int FIXED = -1;
    private static final int LEVELS = -2;
    private static final int VERSIONS = -3;

    /**
     * How one of the variable's dimensions follows the grid.
     *
     * @param gridAxis its place among the grid's dimensions, or negative if it is not one of them
     * @param index the variable's index for each of the grid's; for a level that it lacks, −1
     */
    record Axis(int gridAxis, IntUnaryOperator index) {
        static final Axis OF_VERSIONS = new Axis(VERSIONS, IntUnaryOperator.identity());

        /** Returns an axis along which the grid has a single place. */
        static Axis fixedAt(int place) {
            return new Axis(FIXED, unused -> place);
        }

        static Axis ofLevels(IntUnaryOperator index) {
            return new Axis(LEVELS, index);
        }

        boolean isOfLevels() {
            return gridAxis == LEVELS;
        }
    }

    private final Optional<NetcdfVariable> variable;
    private final List<Axis> axes;
    private final int[] shape;
    private final int[] start;
    private final int[] stride;
    private final int vertical;
    private final int version;
    private final int[] levels;
    private double[] values;
    private Grid.@Nullable Window loaded;

    private Slab(Optional<NetcdfVariable> variable, double[] values, int[] shape, List<Axis> axes, Grid grid) {
        this.variable = variable;
        this.values = values;
        this.axes = axes;
        this.shape = shape;
        this.start = new int[shape.length];
        this.stride = new int[shape.length];
        List<Integer> roles = axes.stream().map(Axis::gridAxis).toList();
        this.vertical = roles.indexOf(LEVELS);
        this.version = roles.indexOf(VERSIONS);
        this.levels = vertical < 0
                ? new int[1]
                : IntStream.range(0, grid.levels())
                        .map(axes.get(vertical).index())
                        .toArray();
        setStrides(shape);
    }

    /** Makes the slab of a variable, which is read a window at a time. */
    static Slab of(NetcdfVariable variable, List<Axis> axes, Grid grid) {
        return new Slab(Optional.of(variable), new double[0], variable.shape(), axes, grid);
    }

    /** Makes the slab of values that are in memory. */
    static Slab of(double[] values, int[] shape, List<Axis> axes, Grid grid) {
        return new Slab(Optional.empty(), values, shape, axes, grid);
    }

    private void setStrides(int[] count) {
        for (int i = count.length - 1; i >= 0; i--) {
            stride[i] = i == count.length - 1 ? 1 : stride[i + 1] * count[i + 1];
        }
    }

    private void load(NetcdfVariable source, Grid.Window window) {
        int[] count = shape.clone();
        for (int i = 0; i < shape.length; i++) {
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
        }
        loaded = null;
        setStrides(count);
        values = source.read(start, count);
        loaded = window;
    }

    @Override
    public double[] at(Spot spot) {
        if (variable.isPresent() && loaded != spot.window()) {
            load(variable.get(), spot.window());
        }
        int first = 0;
        for (int i = 0; i < shape.length; i++) {
            Axis axis = axes.get(i);
            if (axis.gridAxis() >= FIXED) {
                first += stride[i]
                        * (axis.index().applyAsInt(axis.gridAxis() == FIXED ? 0 : spot.indices()[axis.gridAxis()])
                                - start[i]);
            }
        }
        int step = vertical < 0 ? 0 : stride[vertical];
        double[] samples = new double[levels.length];
        for (int level = 0; level < samples.length; level++) {
            int at = first + levels[level] * step;
            samples[level] = levels[level] < 0 ? Double.NaN : values[at];
            for (int copy = 1;
                    version >= 0 && levels[level] >= 0 && copy < shape[version] && Double.isNaN(samples[level]);
                    copy++) {
                samples[level] = values[at + copy * stride[version]];
            }
        }
        return samples;
    }

    boolean hasLevels() {
        return vertical >= 0;
    }

    /** Returns the grid's dimensions along which it has more than one value. */
    List<Integer> gridAxes() {
        return IntStream.range(0, shape.length)
                .filter(i -> shape[i] > 1 && axes.get(i).gridAxis() >= 0)
                .mapToObj(i -> axes.get(i).gridAxis())
                .toList();
    }
}
