package io.actino.api;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A named input or output, with its unit and its place in a column. The usual ones are in {@link Inputs},
 * {@link Gas} and {@link Outputs}; a plugin makes its own and lists them in {@link Part#inputs} or
 * {@link Solver#outputs}. Two quantities with the same name are the same quantity, so the host refuses
 * parts whose declarations of a name disagree in unit, place or default.
 */
public final class Quantity {
    /** What an input describes. */
    public enum Group {
        /** The amount of a {@link Gas}. */
        GAS,
        /**
         * An amount of aerosol, which {@code atmosphere.aerosol} scales. One that is a pure number in each layer is an
         * optical depth, and a value for it in the configuration is the column's total.
         */
        AEROSOL,
        /** Anything else. */
        OTHER
    }

    private final String name;
    private final String unit;
    private final Place place;
    private final String description;
    private final Range range;
    private final OptionalDouble defaultValue;
    private final @Nullable Region region;
    private final Group group;

    private Quantity(
            String name,
            String unit,
            Place place,
            String description,
            Range range,
            OptionalDouble defaultValue,
            @Nullable Region region,
            Group group) {
        this.name = name;
        this.unit = unit;
        this.place = place;
        this.description = description;
        this.range = range;
        this.defaultValue = defaultValue;
        this.region = region;
        this.group = group;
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
        return new Quantity(
                name,
                unit,
                place,
                description,
                Range.FINITE,
                OptionalDouble.empty(),
                null,
                declaresGas(name, unit, place) ? Group.GAS : Group.OTHER);
    }

    /** To declare a gas's amount again, with its name, unit and place, is to name that same quantity. */
    private static boolean declaresGas(String name, String unit, Place place) {
        return place == Place.LAYER
                && ((name.endsWith(Gas.BY_MASS) && unit.matches("kg kg-1|kg/kg|1"))
                        || (name.endsWith(Gas.BY_MOLE) && unit.matches("mol mol-1|mol/mol|1")));
    }

    /** Returns this quantity with its possible values stated. The host refuses input beyond them. */
    public Quantity between(double min, double max) {
        return new Quantity(name, unit, place, description, new Range(min, max), defaultValue, region, group);
    }

    /** Returns this quantity with a value for inputs that lack it. The host tells the user when it is used. */
    public Quantity withDefault(double value) {
        return new Quantity(name, unit, place, description, range, OptionalDouble.of(value), region, group);
    }

    /** Returns this quantity as one that belongs to a region, where reports then show it. */
    public Quantity in(Region itsRegion) {
        return new Quantity(name, unit, place, description, range, defaultValue, itsRegion, group);
    }

    /** Returns this quantity as a member of a group. Only {@link Gas} makes the amounts of gases. */
    public Quantity in(Group itsGroup) {
        if (itsGroup == Group.GAS && group != Group.GAS) {
            throw new IllegalArgumentException(name + " is not the amount of a gas; Gas.named gives those");
        }
        return new Quantity(name, unit, place, description, range, defaultValue, region, itsGroup);
    }

    /** Returns the region to which it belongs, if it belongs to just one. */
    public Optional<Region> region() {
        return Optional.ofNullable(region);
    }

    /** Returns its group. */
    public Group group() {
        return group;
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
