package io.actino.formats.internal.profiles;

import io.actino.api.Range;
import io.actino.api.Setting;
import io.actino.formats.StandardAtmospheres;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The settings under {@code input-format}, which say what a file leaves out and override what is assumed. */
public final class Options {
    /** The names of a table's columns. */
    public static final Setting<List<String>> COLUMNS = Setting.texts(
            "input-format.columns",
            "The heading of each column of a table, such as \"pressure (hPa)\"; \"-\" skips one");

    /** The mark between a number's whole part and its fraction. */
    public static final Setting<String> DECIMAL_MARK = Setting.choice(
            "input-format.decimal-mark", List.of("point", "comma"), "The decimal mark, where 1,013 could be either");

    /** Whether rows in any order make one profile. */
    public static final Setting<Boolean> SORT = Setting.flag(
                    "input-format.sort", "Take the rows as one profile and sort them by pressure, whatever their order")
            .withDefault(false);

    /** The single-level file that goes with a grid. */
    public static final Setting<Path> SURFACE_FILE = Setting.path(
            "input-format.surface-file",
            "A single-level file with the surface of a pressure-level grid, or a folder with one for each input");

    /** Numbers that mark a gap, besides the usual ones. */
    public static final Setting<List<Double>> MISSING_VALUES = Setting.numbers(
                    "input-format.missing-values", "1", Range.FINITE, "Further numbers that mark a missing value")
            .withDefault(List.of());

    static final Setting<Double> LAYERS = Setting.number(
            "input-format.layers",
            "1",
            new Range(1, 2000),
            "The layers in every column; by default as many as the levels make, up to 200");

    static final Setting<Boolean> EXTEND = Setting.flag(
                    "input-format.extend", "Extend a profile to the top of the atmosphere")
            .withDefault(true);

    static final Setting<String> STANDARD_ATMOSPHERE = Setting.choice(
            "input-format.standard-atmosphere",
            StandardAtmospheres.names(),
            "The atmosphere that extends and completes profiles; by default the nearest in temperature");

    static final String STANDARD_HUMIDITY = "standard";

    /** Which measure of humidity is read. */
    public static final Setting<String> HUMIDITY = Setting.choice(
            "input-format.humidity",
            Stream.concat(
                            Field.values().stream().filter(Field::isHumidity).map(Field::key),
                            Stream.of(STANDARD_HUMIDITY))
                    .toList(),
            "The measure of humidity to read, or the standard atmosphere's humidity");

    static final Setting<String> SATURATION = Setting.choice(
            "input-format.saturation",
            List.of("water", "ice", "mixed"),
            "What relative humidity refers to below freezing; mixed is ECMWF's blend");

    static final Setting<String> WATER_VOLUME_RATIO = Setting.choice(
            "input-format.water-volume-ratio",
            List.of("moist-air", "dry-air"),
            "Whether water vapour by volume is a share of all the air or a ratio to the dry air");

    static final Setting<Double> STRATOSPHERIC_HUMIDITY_LIMIT = Setting.number(
                    "input-format.stratospheric-humidity-limit",
                    "kg/kg",
                    new Range(0, 1),
                    "The most humidity that is believed of a hygrometer above 100 hPa")
            .withDefault(5e-5);

    static final Setting<String> MISSING_CLOUD = Setting.choice(
                    "input-format.missing-cloud",
                    List.of("interpolate", "clear"),
                    "What a missing cloud value between two given ones means")
            .withDefault("interpolate");

    static final Setting<String> CLOUD_WATER = Setting.choice(
            "input-format.cloud-water",
            List.of("grid-mean", "in-cloud"),
            "Whether cloud water is a mean over clear and cloudy air, or over the cloud alone");

    static final Setting<Boolean> SNOW = Setting.flag(
                    "input-format.snow", "Add falling snow to the cloud ice, as ECMWF's model does")
            .withDefault(true);

    static final Setting<Double> LOWEST_PRESSURE = Setting.number(
            "input-format.lowest-pressure",
            "Pa",
            Field.SURFACE_PRESSURE.range(),
            "The pressure at the lowest level of a profile that has only heights");

    /** Whether numbered model levels are ECMWF's, where the file does not show it. */
    public static final Setting<Boolean> ECMWF_LEVELS = Setting.flag(
                    "input-format.ecmwf-137-levels", "Take numbered model levels to be among ECMWF's 137")
            .withDefault(false);

    /** How the sun follows from time and place. */
    public static final Setting<String> SUN = Setting.choice(
            "input-format.sun",
            List.of("instant", "daily-mean", "monthly-mean", "none"),
            "How the sun follows from the file's time and place");

    /** Which end of a mean its time marks, where it has no bounds. */
    public static final Setting<String> TIME_STAMP = Setting.choice(
            "input-format.time-stamp", List.of("start", "end"), "Which end of a mean without bounds its time marks");

    static final Setting<String> WEIGHTS = Setting.choice(
            "input-format.weights",
            List.of(Weights.BY_AREA, Weights.EQUAL),
            "What a column weighs in means; by default its area on a grid, and the length of its time");

    static final Setting<String> GAS_UNITS =
            Setting.text("input-format.units.gases", "The unit of every gas for which the file gives none");

    private Options() {}

    /** Returns every setting. */
    public static List<Setting<?>> settings() {
        List<Setting<?>> all = new ArrayList<>(List.of(
                COLUMNS,
                DECIMAL_MARK,
                SORT,
                SURFACE_FILE,
                MISSING_VALUES,
                LAYERS,
                EXTEND,
                STANDARD_ATMOSPHERE,
                HUMIDITY,
                SATURATION,
                WATER_VOLUME_RATIO,
                STRATOSPHERIC_HUMIDITY_LIMIT,
                MISSING_CLOUD,
                CLOUD_WATER,
                SNOW,
                LOWEST_PRESSURE,
                ECMWF_LEVELS,
                SUN,
                TIME_STAMP,
                WEIGHTS,
                GAS_UNITS));
        List<Field> fields = Field.values().stream().filter(Field::hasSettings).toList();
        fields.forEach(field -> all.add(name(field)));
        fields.stream().filter(Field::hasUnit).forEach(field -> all.add(unit(field)));
        return List.copyOf(all);
    }

    /** Returns the setting that says what a file calls a field. */
    public static Setting<String> name(Field field) {
        return Setting.text("input-format.names." + field.key(), "What the file calls its " + field.label());
    }

    /** Returns the setting that gives the unit of a field that has one. */
    public static Setting<String> unit(Field field) {
        return Setting.text("input-format.units." + field.key(), "The unit of the file's " + field.label());
    }
}
