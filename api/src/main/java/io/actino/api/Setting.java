package io.actino.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A configuration key that a part reads. Declare it with {@link Registration#reads} and read it from {@link Settings}.
 *
 * <p>A part's own settings sit under its name, as in {@code exponential-random.decorrelation-length}. A user may write
 * any setting at the top level, for both regions, or under {@code shortwave} or {@code longwave}.
 *
 * @param <T> the type of its value
 */
public final class Setting<T> {
    /** What a setting's value looks like. */
    public enum Form {
        /** A number, with an optional unit. */
        NUMBER,
        /** A list of numbers. */
        NUMBERS,
        /** True or false. */
        FLAG,
        /** One of a few words. */
        CHOICE,
        /** Any text. */
        TEXT,
        /** A list of texts. */
        TEXTS,
        /** A file or folder, relative to the configuration file that names it. */
        PATH
    }

    private final String key;
    private final Form form;
    private final String unit;
    private final Range range;
    private final List<String> choices;
    private final String description;
    private final Function<Object, T> cast;
    private final @Nullable T defaultValue;

    private Setting(
            String key,
            Form form,
            String unit,
            Range range,
            List<String> choices,
            String description,
            Function<Object, T> cast,
            @Nullable T defaultValue) {
        this.key = key;
        this.form = form;
        this.unit = unit;
        this.range = range;
        this.choices = choices;
        this.description = description;
        this.cast = cast;
        this.defaultValue = defaultValue;
    }

    private static <T> Setting<T> plain(String key, Form form, String description, Class<T> type) {
        return new Setting<>(key, form, "", Range.FINITE, List.of(), description, type::cast, null);
    }

    /** Makes a number in a unit such as {@code m}, or {@code 1}. The user may write any unit that converts to it. */
    public static Setting<Double> number(String key, String unit, Range range, String description) {
        return new Setting<>(key, Form.NUMBER, unit, range, List.of(), description, Double.class::cast, null);
    }

    /** Makes a list of numbers, each as in {@link #number}. */
    public static Setting<List<Double>> numbers(String key, String unit, Range range, String description) {
        Function<Object, List<Double>> cast =
                list -> ((List<?>) list).stream().map(Double.class::cast).toList();
        return new Setting<>(key, Form.NUMBERS, unit, range, List.of(), description, cast, null);
    }

    /** Makes a setting that is true or false. */
    public static Setting<Boolean> flag(String key, String description) {
        return plain(key, Form.FLAG, description, Boolean.class);
    }

    /** Makes a setting that is one of the given words. */
    public static Setting<String> choice(String key, List<String> choices, String description) {
        return new Setting<>(
                key, Form.CHOICE, "", Range.FINITE, List.copyOf(choices), description, String.class::cast, null);
    }

    /** Makes a setting that is any text. */
    public static Setting<String> text(String key, String description) {
        return plain(key, Form.TEXT, description, String.class);
    }

    /** Makes a setting that is a list of texts. */
    public static Setting<List<String>> texts(String key, String description) {
        Function<Object, List<String>> cast =
                list -> ((List<?>) list).stream().map(String.class::cast).toList();
        return new Setting<>(key, Form.TEXTS, "", Range.FINITE, List.of(), description, cast, null);
    }

    /** Makes a setting that names a file or folder. */
    public static Setting<Path> path(String key, String description) {
        return plain(key, Form.PATH, description, Path.class);
    }

    /** Returns this setting with a value for when neither the user nor the scheme's preset gives one. */
    public Setting<T> withDefault(T value) {
        return new Setting<>(key, form, unit, range, choices, description, cast, value);
    }

    /** Returns its key. */
    public String key() {
        return key;
    }

    /** Returns what its value looks like. */
    public Form form() {
        return form;
    }

    /** Returns the unit of a number, or an empty string. */
    public String unit() {
        return unit;
    }

    /** Returns the values that a number may take. */
    public Range range() {
        return range;
    }

    /** Returns the words that a choice may take. */
    public List<String> choices() {
        return choices;
    }

    /** Returns what it does, in one line. */
    public String description() {
        return description;
    }

    /** Returns its default, if it has one. */
    public Optional<T> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    /** Returns a value that has this setting's form as its type. Implementations of {@link Settings} use it. */
    public T cast(Object value) {
        return cast.apply(value);
    }

    @Override
    public String toString() {
        return key;
    }
}
