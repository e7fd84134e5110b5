package io.actino.formats.internal.profiles.netcdf;

import io.actino.api.InputException;
import io.actino.api.Settings;
import io.actino.formats.NetcdfFile;
import io.actino.formats.internal.profiles.Field;
import io.actino.formats.internal.profiles.Words;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Matches any variable to a grid by the values of their coordinates. It may be in another file, cover more times and
 * places, have them in another order, and have only some of the levels.
 */
final class Alignment {
    /** What is wanted of a model's levels: a layer's first or second interface, as the file orders them, or its middle. */
    enum Side {
        FIRST,
        SECOND,
        MIDDLE
    }

    private final Grid grid;
    private final Variable temperature;
    private final Coordinates coordinates;

    Alignment(Grid grid, Settings settings) {
        this.grid = grid;
        this.temperature = grid.temperature();
        this.coordinates = new Coordinates(settings);
    }

    /** Returns a variable's slab, or throws an {@link InputException} that says why it does not fit. */
    Slab slab(Variable variable) {
        if (!variable.data().isNumeric()) {
            throw misfit(variable, variable + " does not hold numbers");
        }
        return Slab.of(variable.data(), axes(variable, variable.dimensions()), grid);
    }

    /** Returns a variable's slab, if it fits. */
    Optional<Slab> find(Variable variable) {
        try {
            return Optional.of(slab(variable));
        } catch (InputException misfit) {
            return Optional.empty();
        }
    }

    /** Returns how some of a variable's dimensions follow the grid. */
    List<Slab.Axis> axes(Variable variable, List<String> dimensions) {
        List<Slab.Axis> axes =
                dimensions.stream().map(dimension -> axis(variable, dimension)).toList();
        if (axes.stream().filter(Slab.Axis::isOfLevels).count() > 1) {
            throw misfit(variable, variable + " has two dimensions of levels");
        }
        return axes;
    }

    /**
     * Returns one side of a variable that describes the levels. It may have a dimension of its own for them or for their
     * interfaces, or CF's pair of bounds for each.
     */
    Optional<Slab> side(Variable variable, Side side) {
        List<Slab.Axis> axes = new ArrayList<>();
        boolean sided = false;
        for (String dimension : variable.dimensions()) {
            Optional<Slab.Axis> axis;
            try {
                axis = Optional.of(axis(variable, dimension))
                        .filter(found -> side == Side.MIDDLE
                                || !found.isOfLevels()
                                || variable.length(dimension) == grid.levels());
            } catch (InputException misfit) {
                axis = Optional.empty();
            }
            if (axis.isEmpty() && !sided) {
                boolean pair = side != Side.MIDDLE
                        && variable.length(dimension) == 2
                        && variable.dimensions().size() > 1;
                axis = pair
                        ? Optional.of(Slab.Axis.fixedAt(side == Side.FIRST ? 0 : 1))
                        : along(variable.length(dimension), side);
                sided = true;
            }
            if (axis.isEmpty() || !variable.data().isNumeric()) {
                return Optional.empty();
            }
            axes.add(axis.get());
        }
        Slab slab = Slab.of(variable.data(), axes, grid);
        return side == Side.MIDDLE || sided || !slab.hasLevels() ? Optional.of(slab) : Optional.empty();
    }

    /** Returns one side of a list that has a value for each level, or for each interface. */
    Optional<Slab> side(double[] values, Side side) {
        return along(values.length, side).map(axis -> Slab.of(values, new int[] {values.length}, List.of(axis), grid));
    }

    /** Numbered levels index the whole model's list, so the file may have only some of them. */
    private Optional<Slab.Axis> along(int length, Side side) {
        int layers = side == Side.MIDDLE ? length : length - 1;
        int shift = side == Side.SECOND ? 1 : 0;
        return grid.levelNumbers(layers)
                .map(numbers -> Slab.Axis.ofLevels(level -> numbers[level] - 1 + shift))
                .or(() -> Optional.of(Slab.Axis.ofLevels(level -> level + shift))
                        .filter(unused -> layers == grid.levels()));
    }

    private Slab.Axis axis(Variable variable, String dimension) {
        int length = variable.length(dimension);
        boolean sameFile = variable.file().equals(temperature.file());
        if (dimension.equals(Grid.VERSION) && length > 0) {
            return Slab.Axis.OF_VERSIONS;
        }
        if (sameFile && temperature.dimensions().contains(dimension)) {
            return dimension.equals(grid.vertical())
                    ? Slab.Axis.ofLevels(level -> level)
                    : new Slab.Axis(grid.dimensions().indexOf(dimension), index -> index);
        }
        Optional<Variable> offered = variable.coordinate(dimension);
        Optional<Field> kind = offered.flatMap(coordinates::kind);
        for (String own : temperature.dimensions()) {
            Optional<Variable> wanted = temperature.coordinate(own);
            boolean alike =
                    own.equals(dimension) || (kind.isPresent() && kind.equals(wanted.flatMap(coordinates::kind)));
            boolean vertical = own.equals(grid.vertical());
            // A surface field may carry a lone level, and a sonde's levels may be counted in time.
            if (!alike
                    || (vertical && !kind.equals(Optional.of(Field.PRESSURE)) && (length == 1 || kind.isPresent()))) {
                continue;
            }
            if (offered.isPresent() && wanted.isPresent()) {
                int[] matches = matches(wanted.get(), offered.get(), vertical);
                return vertical
                        ? Slab.Axis.ofLevels(level -> matches[level])
                        : new Slab.Axis(grid.dimensions().indexOf(own), index -> matches[index]);
            }
            if (length == temperature.length(own)) {
                return vertical
                        ? Slab.Axis.ofLevels(level -> level)
                        : new Slab.Axis(grid.dimensions().indexOf(own), index -> index);
            }
        }
        Optional<Variable> point = kind.filter(Coordinates.PLACES::contains)
                .flatMap(field -> coordinates.place(temperature.file(), field))
                .filter(found -> found.size() == 1);
        if (point.isPresent() && length > 1) {
            return Slab.Axis.fixedAt(matches(point.get(), offered.orElseThrow(), false)[0]);
        }
        if (length != 1) {
            throw misfit(
                    variable, "the dimension " + dimension + " of " + variable + " matches none of " + temperature);
        }
        return Slab.Axis.fixedAt(0);
    }

    /** Refuses a file that was cut to one time or place, or that lists its places, unless they are the grid's. */
    void checkPlaces(NetcdfFile other) {
        for (Field field : Coordinates.PLACES) {
            Optional<Variable> wanted = coordinates
                    .place(temperature.file(), field)
                    .filter(found -> !found.dimensions().contains(grid.vertical()));
            Optional<Variable> offered = coordinates.place(other, field);
            if (wanted.isPresent()
                    && offered.isPresent()
                    && (offered.get().size() == 1 || !offered.get().isCoordinate())) {
                int[] matches = matches(wanted.get(), offered.get(), false);
                double[] have = coordinates.values(offered.get());
                if (have.length == matches.length
                        && IntStream.range(0, have.length).anyMatch(i -> Math.abs(have[i] - have[matches[i]]) > 1e-3)) {
                    throw misfit(offered.get(), "the values of " + offered.get().name() + " are in another order");
                }
            }
        }
    }

    /** Returns where the offered coordinate has each wanted value. Of the levels it needs to have only two. */
    private int[] matches(Variable wanted, Variable offered, boolean levels) {
        Field kind = coordinates.kind(wanted).orElse(null);
        double[] have = coordinates.values(offered);
        NavigableMap<Double, Integer> places = new TreeMap<>();
        for (int i = 0; i < have.length; i++) {
            places.putIfAbsent(have[i], i);
        }
        double[] need = coordinates.values(wanted);
        int[] matches = new int[need.length];
        for (int i = 0; i < need.length; i++) {
            double tolerance = Coordinates.tolerance(kind, need[i]);
            Map.Entry<Double, Integer> near = places.ceilingEntry(need[i] - tolerance);
            matches[i] = near != null && near.getKey() <= need[i] + tolerance ? near.getValue() : -1;
            if (matches[i] < 0 && !levels) {
                String value = kind == Field.TIME && Math.abs(need[i]) < 1e12
                        ? Instant.ofEpochSecond((long) need[i]).toString()
                        : Words.number(wanted.data().read()[i]);
                throw new InputException(offered.file().name() + " has no " + offered.name() + " of " + value
                        + "; it must cover the temperature's times and places, on the same grid");
            }
        }
        if (levels && Arrays.stream(matches).filter(match -> match >= 0).count() < 2) {
            throw misfit(offered, "the levels " + offered + " are not among those of " + temperature);
        }
        return matches;
    }

    private InputException misfit(Variable variable, String reason) {
        return new InputException((variable.file().equals(temperature.file())
                        ? ""
                        : "in " + variable.file().name() + ", ")
                + reason);
    }
}
