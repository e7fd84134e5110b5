package io.actino.formats.internal.profiles.netcdf;

import io.actino.api.Settings;
import io.actino.formats.NetcdfFile;
import io.actino.formats.Units;
import io.actino.formats.internal.profiles.Bearing;
import io.actino.formats.internal.profiles.Field;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Tells what a coordinate measures, and gives its values in a form that other files share. */
final class Coordinates {
    static final List<Field> PLACES = List.of(Field.TIME, Field.LATITUDE, Field.LONGITUDE);

    private final Settings settings;
    private final Map<Variable, Optional<Field>> kinds = new HashMap<>();

    Coordinates(Settings settings) {
        this.settings = settings;
    }

    /** Returns a file's times, latitudes and longitudes, as far as it has them, each in rising order. */
    Map<Field, double[]> places(NetcdfFile file) {
        Map<Field, double[]> places = new TreeMap<>();
        PLACES.forEach(field -> place(file, field)
                .ifPresent(found -> places.put(
                        field, Arrays.stream(values(found)).sorted().distinct().toArray())));
        return places;
    }

    /** Returns whether the ranges of two files overlap, in all the {@link #places} that both have. */
    static boolean meet(Map<Field, double[]> one, Map<Field, double[]> other) {
        return PLACES.stream().allMatch(field -> {
            double[] a = one.getOrDefault(field, new double[0]);
            double[] b = other.getOrDefault(field, new double[0]);
            return a.length == 0
                    || b.length == 0
                    || Math.max(a[0], b[0]) <= Math.min(a[a.length - 1], b[b.length - 1]) + tolerance(field, 0);
        });
    }

    Optional<Variable> place(NetcdfFile file, Field field) {
        return Variable.in(List.of(file)).stream()
                .filter(variable -> variable.data().isNumeric()
                        && variable.dimensions().size() <= (field == Field.TIME ? 1 : 2)
                        && (variable.isCoordinate()
                                || variable.heading().fields().contains(field))
                        && kind(variable).equals(Optional.of(field)))
                .min(GridTimes.VALID_TIME_FIRST);
    }

    Optional<Field> kind(Variable coordinate) {
        return kinds.computeIfAbsent(
                coordinate,
                unused -> GridTimes.isTime(coordinate)
                        ? Optional.of(Field.TIME)
                        : coordinate.isPressure(settings)
                                ? Optional.of(Field.PRESSURE)
                                : coordinate.heading().fields().stream()
                                        .filter(field -> field == Field.LATITUDE || field == Field.LONGITUDE)
                                        .findFirst());
    }

    static double tolerance(@Nullable Field kind, double value) {
        return kind == Field.TIME
                ? 1
                : kind == Field.LATITUDE || kind == Field.LONGITUDE ? 1e-3 : 1e-5 * Math.abs(value);
    }

    /** Returns times in seconds since 1970, pressures in Pa, and longitudes from just below 0 to 360. */
    double[] values(Variable variable) {
        Field kind = kind(variable).orElse(null);
        if (kind == Field.TIME) {
            return GridTimes.seconds(variable);
        }
        String unit = variable.attribute("units");
        DoubleUnaryOperator signed = Bearing.of(unit)
                .filter(bearing -> bearing.field() == kind)
                .<DoubleUnaryOperator>map(bearing -> bearing::northOrEast)
                .orElse(DoubleUnaryOperator.identity());
        DoubleUnaryOperator standard = kind == Field.LONGITUDE
                ? value -> value - 360 * Math.floor((value + 0.01) / 360)
                : kind == Field.PRESSURE && Units.converts(unit, "Pa") ? Units.converter(unit, "Pa") : value -> value;
        return Arrays.stream(variable.data().read())
                .map(signed.andThen(standard))
                .toArray();
    }
}
