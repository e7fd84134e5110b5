package io.actino.formats.internal.profiles.netcdf;

import io.actino.api.InputException;
import io.actino.api.Settings;
import io.actino.formats.internal.profiles.Field;
import io.actino.formats.internal.profiles.Options;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

    private static final Pattern VERTICAL = Pattern.compile(
            "(?i)(?:.*/)?(?:n?lev.*|plev.*|pres.*|alt.*|gpsalt|height|z|n?lay(?:er)?|bottom_top|pfull|isobaric.*|hybrid.*|model_level.*|sigma)");

    private final Variable temperature;
    private final String vertical;
    private final int levels;
    private final List<String> dimensions;
    private final int[] shape;
    private final long size;

    private Grid(Variable temperature, String vertical) {
        this.temperature = temperature;
        this.vertical = vertical;
        this.levels = temperature.length(vertical);
        this.dimensions = temperature.dimensions().stream()
                .filter(name -> !name.equals(vertical) && !name.equals(VERSION))
                .toList();
        this.shape = dimensions.stream().mapToInt(temperature::length).toArray();
        double count = Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
        if (levels > MAX_LEVELS || count > 1e12) {
            throw new InputException(
                    temperature + " is too large; the limits are " + MAX_LEVELS + " levels and 10^12 columns");
        }
        this.size = (long) count;
    }

    /** Finds the largest temperature that has levels. */
    static Optional<Grid> find(List<Variable> variables, Settings settings) {
        List<Variable> arrays = variables.stream()
                .filter(variable ->
                        variable.data().isNumeric() && !variable.dimensions().isEmpty())
                .toList();
        List<String> usual = Convention.temperatures(variables);
        Stream<Variable> named = arrays.stream()
                .filter(variable ->
                        settings.find(Options.name(Field.TEMPERATURE)).isEmpty()
                                && usual.stream().anyMatch(variable::isCalled));
        Stream<Variable> temperatures = Stream.of(Field.TEMPERATURE, Field.POTENTIAL_TEMPERATURE)
                .flatMap(field -> arrays.stream()
                        .filter(variable -> variable.heading().is(field, settings))
                        .sorted(Comparator.comparingDouble((Variable variable) -> -variable.size())
                                .thenComparing(variable -> !variable.heading().isPlainlyNamed())));
        return Stream.concat(named, temperatures)
                .flatMap(temperature ->
                        vertical(temperature, arrays, settings)
                                .map(vertical -> new Grid(temperature, vertical))
                                .stream())
                .findFirst();
    }

    /** The vertical is where a pressure or height changes, or else the dimension that CF's attributes or its name mark. */
    private static Optional<String> vertical(Variable temperature, List<Variable> arrays, Settings settings) {
        List<String> marked = temperature.dimensions().stream()
                .filter(name -> VERTICAL.matcher(name).matches()
                        || temperature
                                .coordinate(name)
                                .filter(coordinate -> coordinate
                                                .attribute("axis")
                                                .equalsIgnoreCase("Z")
                                        || !coordinate.attribute("positive").isEmpty()
                                        || coordinate.isNominal()
                                        || coordinate.isPressure(settings))
                                .isPresent())
                .toList();
        Optional<String> longest = marked.stream().max(Comparator.comparingInt(temperature::length));
        if (longest.isPresent() && temperature.length(longest.get()) != 1) {
            return longest;
        }
        return Stream.<Predicate<Variable>>of(
                        variable -> variable.isPressure(settings),
                        variable -> variable.heading().is(Field.HEIGHT, settings))
                .flatMap(test -> arrays.stream().filter(test))
                .filter(variable -> variable.file().equals(temperature.file())
                        && temperature.dimensions().containsAll(variable.dimensions()))
                .flatMap(variable -> steepest(variable).stream())
                .findFirst()
                .or(() -> longest);
    }

    /** Returns the dimension along which a pressure or height changes most. */
    private static Optional<String> steepest(Variable variable) {
        int[] shape = variable.data().shape();
        if (shape.length == 1 || variable.size() == 0) {
            return Optional.of(variable.dimensions().get(shape.length - 1));
        }
        double[] spread = new double[shape.length];
        for (int axis = 0; axis < shape.length; axis++) {
            for (int quarter = 0; quarter < 4; quarter++) {
                int share = quarter;
                int[] start =
                        Arrays.stream(shape).map(length -> length / 4 * share).toArray();
                int[] count = Arrays.stream(shape).map(length -> 1).toArray();
                start[axis] = 0;
                count[axis] = Math.min(shape[axis], MAX_LEVELS);
                DoubleSummaryStatistics line = Arrays.stream(variable.data().read(start, count))
                        .filter(value -> value > 0)
                        .summaryStatistics();
                spread[axis] = Math.max(spread[axis], line.getCount() > 0 ? line.getMax() - line.getMin() : 0);
            }
        }
        return IntStream.range(0, shape.length)
                .boxed()
                .filter(axis -> spread[axis] > 0)
                .max(Comparator.comparingDouble(axis -> spread[axis]))
                .map(variable.dimensions()::get);
    }

    Variable temperature() {
        return temperature;
    }

    /** Returns the variable that numbers or measures the levels, if there is one. */
    Optional<Variable> levelCoordinate() {
        return temperature.coordinate(vertical);
    }

    /** Returns the levels' numbers, from 1, if their coordinate is such and goes no higher than a limit. */
    Optional<int[]> levelNumbers(int highest) {
        return levelCoordinate()
                .map(coordinate -> coordinate.data().read())
                .filter(values -> Arrays.stream(values)
                        .allMatch(value -> value == Math.rint(value) && value >= 1 && value <= highest))
                .map(values ->
                        Arrays.stream(values).mapToInt(value -> (int) value).toArray());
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
