package io.actino.api;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A named input or output, with its unit and its place in a column. The usual ones are in {@link Inputs},
 * {@link Gas} and {@link Outputs}; a plugin makes its own and lists them in {@link Part#inputs} or
 * {@link Solver#outputs}. Two quantities with the same name are the same quantity.
 */
public final class Quantity {
    private final String name;
    private final String unit;
    private final Place place;
    private final String description;
    private final Range range;
    private final OptionalDouble defaultValue;

    private Quantity(
            String name, String unit, Place place, String description, Range range, OptionalDouble defaultValue) {
        this.name = name;
        this.unit = unit;
        this.place = place;
        this.description = description;
        this.range = range;
        this.defaultValue = defaultValue;
    }

    /**
     * Makes a quantity that may take any finite value and has no default.
     *
     * @param name its variable's name in files: a letter, then letters, digits and underscores
     * @param unit as UDUNITS writes it, such as {@code W m-2}; {@code 1} for a pure number
     */
    public static Quantity of(String name, String unit, Place place, String description) {
        if (!name.matches("[A-Za-z][A-Za-z0-9_]*")) {
            throw new IllegalArgumentException(
                    "'" + name + "' cannot name a quantity: use a letter, then letters, digits and underscores");
        }
        return new Quantity(name, unit, place, description, Range.FINITE, OptionalDouble.empty());
    }

    /** Returns this quantity with its possible values stated. The host refuses input beyond them. */
    public Quantity between(double min, double max) {
        return new Quantity(name, unit, place, description, new Range(min, max), defaultValue);
    }

    /** Returns this quantity with a value for inputs that lack it. The host tells the user when it is used. */
    public Quantity withDefault(double value) {
        return new Quantity(name, unit, place, description, range, OptionalDouble.of(value));
    }

    /** Returns the name of its variable in files. */
    public String name() {
        return name;
    }

    /** Returns its unit, as UDUNITS writes it. */
    public String unit() {
        return unit;
    }

    /** Returns where in a column it lives. */
    public Place place() {
        return place;
    }

    /** Returns what it is, in a few words. */
    public String description() {
        return description;
    }

    /** Returns its possible values. */
    public Range range() {
        return range;
    }

    /** Returns the value for inputs that lack it, if there is one. */
    public OptionalDouble defaultValue() {
        return defaultValue;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Quantity that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
