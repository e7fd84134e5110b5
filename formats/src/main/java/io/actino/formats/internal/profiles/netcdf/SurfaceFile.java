package io.actino.formats.internal.profiles.netcdf;

import io.actino.api.InputException;
import io.actino.formats.NetcdfFile;
import io.actino.formats.NetcdfVariable;
import io.actino.formats.internal.profiles.Field;
import io.actino.formats.internal.profiles.Words;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;

/** Matches a single-level file to a grid by the values of their coordinates. It may hold more, and in another order. */
final class SurfaceFile {
    private final NetcdfFile levels;
    private final NetcdfFile surface;
    private final Grid grid;

    SurfaceFile(NetcdfFile levels, NetcdfFile surface, Grid grid) {
        this.levels = levels;
        this.surface = surface;
        this.grid = grid;
    }

    /** Refuses a file that was cut to one time or place, unless that is the grid's. */
    void checkSingleCoordinates() {
        for (Field field : List.of(Field.TIME, Field.LATITUDE, Field.LONGITUDE)) {
            coordinate(surface, field)
                    .filter(SurfaceFile::isSingle)
                    .ifPresent(offered -> coordinate(levels, field)
                            .filter(wanted -> !wanted.dimensions().contains(grid.vertical()))
                            .ifPresent(wanted -> matches(wanted, offered)));
        }
    }

    private static Optional<NetcdfVariable> coordinate(NetcdfFile file, Field field) {
        return file.variables().stream()
                .filter(variable -> variable.isNumeric()
                        && variable.dimensions().size() <= 1
                        && Variables.heading(variable).fields().contains(field)
                        && (field != Field.TIME
                                || Calendars.toEpochSeconds(variable).isPresent()))
                .min(Variables.VALID_TIME_FIRST);
    }

    private static boolean isSingle(NetcdfVariable variable) {
        return Arrays.stream(variable.shape()).allMatch(length -> length == 1);
    }

    /** Returns the slab of one of the surface file's variables. */
    Slab slab(NetcdfVariable variable) {
        return new Slab(
                variable,
                grid,
                variable.dimensions().stream()
                        .map(dimension -> axis(variable, dimension))
                        .toList());
    }

    private Slab.Axis axis(NetcdfVariable variable, String dimension) {
        int length = surface.dimensions().getOrDefault(dimension, 0);
        for (int axis = 0; axis < grid.dimensions().size(); axis++) {
            String own = grid.dimensions().get(axis);
            if (own.equals(dimension)
                    || (kind(surface, dimension).isPresent()
                            && kind(surface, dimension).equals(kind(levels, own)))) {
                if (surface.has(dimension) && levels.has(own)) {
                    int[] matches = matches(levels.variable(own), surface.variable(dimension));
                    return new Slab.Axis(axis, index -> matches[index]);
                }
                if (length == levels.dimensions().getOrDefault(own, 0)) {
                    return new Slab.Axis(axis, IntUnaryOperator.identity());
                }
            }
        }
        Optional<NetcdfVariable> point = kind(surface, dimension)
                .flatMap(field -> coordinate(levels, field))
                .filter(SurfaceFile::isSingle);
        if (point.isPresent() && length > 1) {
            return Slab.Axis.fixedAt(matches(point.get(), surface.variable(dimension))[0]);
        }
        if (length != 1 && !(length > 0 && dimension.equals(Grid.VERSION))) {
            throw new InputException("in the surface file " + surface.name() + ", the dimension " + dimension + " of "
                    + variable + " matches none of " + grid.temperature());
        }
        return Slab.Axis.OTHER;
    }

    private static Optional<Field> kind(NetcdfFile file, String dimension) {
        return file.find(dimension)
                .flatMap(variable ->
                        Variables.heading(variable).fields().stream().findFirst());
    }

    private int[] matches(NetcdfVariable wanted, NetcdfVariable offered) {
        boolean time = Calendars.toEpochSeconds(wanted).isPresent();
        double[] have = coordinates(offered);
        NavigableMap<Double, Integer> places = new TreeMap<>();
        for (int i = 0; i < have.length; i++) {
            places.putIfAbsent(have[i], i);
        }
        double tolerance = time ? 1 : 1e-3;
        double[] need = coordinates(wanted);
        int[] matches = new int[need.length];
        for (int i = 0; i < need.length; i++) {
            Map.Entry<Double, Integer> near = places.ceilingEntry(need[i] - tolerance);
            if (near == null || !(near.getKey() <= need[i] + tolerance)) {
                String value = time && Math.abs(need[i]) < 1e12
                        ? Instant.ofEpochSecond((long) need[i]).toString()
                        : Words.number(wanted.read()[i]);
                throw new InputException("the surface file " + surface.name() + " has no " + offered.name() + " of "
                        + value + "; it must cover the same times and places, on the same grid");
            }
            matches[i] = near.getValue();
        }
        return matches;
    }

    /** Returns times in seconds since 1970, and longitudes from just below 0 to 360. */
    private static double[] coordinates(NetcdfVariable variable) {
        boolean longitude = Variables.heading(variable).fields().contains(Field.LONGITUDE);
        DoubleUnaryOperator standard = Calendars.toEpochSeconds(variable)
                .orElse(value -> longitude ? value - 360 * Math.floor((value + 0.01) / 360) : value);
        return Arrays.stream(variable.read()).map(standard).toArray();
    }
}
