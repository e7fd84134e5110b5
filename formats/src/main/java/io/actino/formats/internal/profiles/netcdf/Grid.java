package io.actino.formats.internal.profiles.netcdf;

import io.actino.api.InputException;
import io.actino.api.Settings;
import io.actino.formats.NetcdfFile;
import io.actino.formats.NetcdfVariable;
import io.actino.formats.internal.profiles.Field;
import io.actino.formats.internal.profiles.Options;
import io.actino.formats.internal.profiles.Words;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The shape of a file's profiles: the dimension along which they run, and those that tell them apart. Profiles are
 * numbered in the temperature's own order, with its last dimension varying fastest.
 */
final class Grid {
    /** A sonde sampled ten times a second has fewer. */
    static final int MAX_LEVELS = 1_000_000;

    /** ERA5's recent months come twice along this dimension, each value in one copy only. */
    static final String VERSION = "expver";

    /** About so many values of a variable are held at once. */
    private static final int WINDOW_VALUES = 120_000;

    private static final Pattern VERTICAL =
            Pattern.compile("(?i)lev.*|plev.*|pres.*|alt.*|gpsalt|height|z|layer|bottom_top");

    private final NetcdfVariable temperature;
    private final NetcdfVariable pressure;
    private final String vertical;
    private final int levels;
    private final List<String> dimensions;
    private final int[] shape;
    private final long size;

    private Grid(NetcdfFile file, NetcdfVariable temperature, NetcdfVariable pressure) {
        this.temperature = temperature;
        this.pressure = pressure;
        List<String> own = pressure.dimensions();
        this.vertical = own.stream()
                .filter(name -> VERTICAL.matcher(name).matches())
                .findFirst()
                .orElse(own.get(own.size() - 1));
        this.levels = file.dimensions().getOrDefault(vertical, 0);
        this.dimensions = temperature.dimensions().stream()
                .filter(name -> !name.equals(vertical) && !name.equals(VERSION))
                .toList();
        this.shape = dimensions.stream()
                .mapToInt(name -> file.dimensions().getOrDefault(name, 0))
                .toArray();
        double count = Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
        if (levels > MAX_LEVELS || count > 1e12) {
            throw new InputException(
                    temperature + " is too large; the limits are " + MAX_LEVELS + " levels and 10^12 columns");
        }
        this.size = (long) count;
    }

    /** Finds the temperature that has a pressure for its levels. */
    static Grid of(NetcdfFile file, Settings settings) {
        List<NetcdfVariable> arrays = file.variables().stream()
                .filter(variable ->
                        variable.isNumeric() && !variable.dimensions().isEmpty())
                .toList();
        List<NetcdfVariable> temperatures = arrays.stream()
                .filter(variable -> Variables.heading(variable).is(Field.TEMPERATURE, settings))
                .sorted(Comparator.comparingDouble(variable ->
                        -Arrays.stream(variable.shape()).asDoubleStream().reduce(1, (a, b) -> a * b)))
                .toList();
        List<NetcdfVariable> pressures = arrays.stream()
                .filter(variable -> Variables.isPressure(variable, settings))
                .toList();
        for (NetcdfVariable temperature : temperatures) {
            for (NetcdfVariable pressure : pressures) {
                if (temperature.dimensions().containsAll(pressure.dimensions())) {
                    return new Grid(file, temperature, pressure);
                }
            }
        }
        String names =
                Words.list(file.variables().stream().map(NetcdfVariable::name).toList());
        throw new InputException(
                temperatures.isEmpty()
                        ? "there is no temperature on levels among " + names + ". If it goes by another name, set "
                                + Options.name(Field.TEMPERATURE) + "; if this is a single-level file, give it as "
                                + Options.SURFACE_FILE + " beside the pressure levels"
                        : "there is no pressure for the levels of " + temperatures.get(0) + " among " + names
                                + ". Heights and hybrid levels are not enough; if the pressure goes by another name, set "
                                + Options.name(Field.PRESSURE));
    }

    NetcdfVariable temperature() {
        return temperature;
    }

    NetcdfVariable pressure() {
        return pressure;
    }

    String vertical() {
        return vertical;
    }

    int levels() {
        return levels;
    }

    /** Returns the dimensions that tell profiles apart. */
    List<String> dimensions() {
        return dimensions;
    }

    long size() {
        return size;
    }

    /** Returns whether many profiles share one list of pressures. */
    boolean sharesLevels() {
        return pressure.dimensions().size() == 1 && !dimensions.isEmpty();
    }

    /** Returns whether a variable has one value for each level or profile, or for both. */
    boolean fits(NetcdfVariable variable) {
        int[] lengths = variable.shape();
        return variable.isNumeric()
                && IntStream.range(0, lengths.length)
                        .allMatch(axis -> lengths[axis] == 1
                                || (lengths[axis] > 0
                                        && temperature
                                                .dimensions()
                                                .contains(variable.dimensions().get(axis))));
    }

    /** Returns a profile's index along each of the {@link #dimensions}. */
    int[] indices(long profile) {
        int[] indices = new int[shape.length];
        long rest = profile;
        for (int axis = shape.length - 1; axis >= 0; axis--) {
            indices[axis] = (int) (rest % shape[axis]);
            rest /= shape[axis];
        }
        return indices;
    }

    /** Returns the box of consecutive profiles, of bounded size, that is read together with one of them. */
    Window window(int[] indices) {
        int[] start = indices.clone();
        int[] count = new int[shape.length];
        int room = Math.max(1, WINDOW_VALUES / Math.max(1, levels));
        for (int axis = shape.length - 1; axis >= 0; axis--) {
            int step = Math.min(room, shape[axis]);
            start[axis] = indices[axis] / step * step;
            count[axis] = Math.min(step, shape[axis] - start[axis]);
            room = Math.max(1, room / shape[axis]);
        }
        return new Window(start, count);
    }

    /** A box of profiles. */
    static final class Window {
        final int[] start;
        final int[] count;

        private Window(int[] start, int[] count) {
            this.start = start;
            this.count = count;
        }

        boolean holds(int[] indices) {
            for (int axis = 0; axis < indices.length; axis++) {
                if (indices[axis] < start[axis] || indices[axis] - start[axis] >= count[axis]) {
                    return false;
                }
            }
            return true;
        }
    }
}
