package io.actino.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A block of atmospheric columns with the same number of layers: named quantities, top first, in SI units.
 *
 * <p>For speed a block shares its arrays with whoever built it and whoever reads it, and several columns may share
 * one array. Nobody may change them once the block is built. A block may be read by several threads.
 */
public final class Columns {
    private static final double[] GREY = {};

    private final int size;
    private final int layerCount;
    private final Map<Quantity, double[][]> values;
    private final Map<Quantity, double[]> wavelengthBounds;
    private final Map<Quantity, double[][]> convertedGases = new ConcurrentHashMap<>();

    private Columns(Builder builder) {
        size = builder.size;
        layerCount = builder.layerCount;
        values = new LinkedHashMap<>(builder.values);
        wavelengthBounds = Map.copyOf(builder.wavelengthBounds);
    }

    /** Starts a block of so many columns and layers. */
    public static Builder builder(int columns, int layers) {
        return new Builder(columns, layers);
    }

    /** Starts a block from this one, to add or replace quantities. */
    public Builder toBuilder() {
        Builder builder = new Builder(size, layerCount);
        builder.values.putAll(values);
        builder.wavelengthBounds.putAll(wavelengthBounds);
        return builder;
    }

    /** Returns the number of columns. */
    public int size() {
        return size;
    }

    /** Returns the number of layers in each column. */
    public int layerCount() {
        return layerCount;
    }

    /** Returns the quantities that the block holds, each gas in the form in which it was given. */
    public Set<Quantity> quantities() {
        return Collections.unmodifiableSet(values.keySet());
    }

    /** Returns whether the block holds a quantity; a gas counts in either form. */
    public boolean has(Quantity quantity) {
        return values.containsKey(quantity)
                || Gas.of(quantity).filter(this::holds).isPresent();
    }

    private boolean holds(Gas gas) {
        return values.containsKey(gas.massRatio()) || values.containsKey(gas.moleFraction());
    }

    /**
     * Returns a quantity as {@code [column][value]}. A gas comes in the form asked for, and is zero if absent.
     *
     * @throws InputException if the block lacks a quantity that is not a gas
     */
    public double[][] get(Quantity quantity) {
        double[][] held = values.get(quantity);
        return held != null ? held : convertedGases.computeIfAbsent(quantity, this::convert);
    }

    /** Returns one column's value of a quantity whose place is {@link Place#COLUMN}. */
    public double value(Quantity quantity, int column) {
        return get(quantity)[column][0];
    }

    /**
     * Returns the rising wavelengths, in metres, that separate the values of a {@link Place#SURFACE_BAND} quantity.
     * The first and last intervals are open-ended, so a grey surface has no bounds.
     */
    public double[] wavelengthBounds(Quantity quantity) {
        return wavelengthBounds.getOrDefault(quantity, GREY);
    }

    /** Returns a block of the columns at the given places, in that order. */
    public Columns select(int... columns) {
        Builder builder = new Builder(columns.length, layerCount);
        builder.wavelengthBounds.putAll(wavelengthBounds);
        values.forEach((quantity, rows) -> {
            double[][] chosen = new double[columns.length][];
            Arrays.setAll(chosen, i -> rows[columns[i]]);
            builder.values.put(quantity, chosen);
        });
        return builder.build();
    }

    private double[][] convert(Quantity wanted) {
        Gas gas = Gas.of(wanted)
                .orElseThrow(() -> new InputException(
                        "The input lacks " + wanted + " (" + wanted.description() + ", in " + wanted.unit() + ")"));
        boolean byMass = wanted.equals(gas.massRatio());
        double[][] other = values.get(byMass ? gas.moleFraction() : gas.massRatio());
        if (other == null) {
            return shared(size, new double[layerCount]);
        }
        if (Double.isNaN(gas.molarMass())) {
            throw new InputException("The molar mass of " + gas + " is not known, so the input must give " + wanted);
        }
        double factor = byMass
                ? gas.molarMass() / Constants.DRY_AIR_MOLAR_MASS
                : Constants.DRY_AIR_MOLAR_MASS / gas.molarMass();
        double[][] converted = new double[size][];
        for (int column = 0; column < size; column++) {
            boolean repeated = column > 0 && other[column] == other[column - 1];
            converted[column] = repeated ? converted[column - 1] : scaled(other[column], factor);
        }
        return converted;
    }

    private static double[] scaled(double[] row, double factor) {
        double[] result = new double[row.length];
        for (int i = 0; i < row.length; i++) {
            result[i] = factor * row[i];
        }
        return result;
    }

    private static double[][] shared(int columns, double[] row) {
        double[][] rows = new double[columns][];
        Arrays.fill(rows, row);
        return rows;
    }

    /** Collects the quantities of a block. It checks shapes; the host checks values when the block is run. */
    public static final class Builder {
        private final int size;
        private final int layerCount;
        private final Map<Quantity, double[][]> values = new LinkedHashMap<>();
        private final Map<Quantity, double[]> wavelengthBounds = new HashMap<>();

        private Builder(int size, int layerCount) {
            if (size < 0 || layerCount < 1) {
                throw new InputException("A block cannot have " + size + " columns of " + layerCount
                        + " layers; a column needs at least one layer");
            }
            this.size = size;
            this.layerCount = layerCount;
        }

        /** Gives a quantity one value everywhere. */
        public Builder set(Quantity quantity, double value) {
            double[] row = new double[quantity.place().size(layerCount, 1)];
            Arrays.fill(row, value);
            return set(quantity, shared(size, row));
        }

        /**
         * Gives every column the same profile, top first. A quantity that has one value in a column, or a grey surface
         * property, instead takes one value for each column.
         */
        public Builder set(Quantity quantity, double[] values) {
            if (quantity.place() != Place.COLUMN && quantity.place() != Place.SURFACE_BAND) {
                return set(quantity, shared(size, values));
            }
            double[][] rows = new double[values.length][];
            Arrays.setAll(rows, column -> new double[] {values[column]});
            return set(quantity, rows);
        }

        /** Gives a quantity as {@code [column][value]}, top first. One form of a gas replaces the other. */
        public Builder set(Quantity quantity, double[][] values) {
            return set(quantity, GREY, values);
        }

        /**
         * Gives a surface property that varies with wavelength.
         *
         * @param wavelengthBounds the rising wavelengths between its intervals, m
         * @param values {@code [column][interval]}, with one more interval than bounds
         */
        public Builder set(Quantity quantity, double[] wavelengthBounds, double[][] values) {
            if (values.length != size) {
                throw new InputException(quantity + " has " + values.length + " columns; expected " + size);
            }
            for (int i = 0; i < wavelengthBounds.length; i++) {
                if (!(wavelengthBounds[i] > (i == 0 ? 0 : wavelengthBounds[i - 1]))) {
                    throw new InputException("The wavelength bounds of " + quantity + " are "
                            + Arrays.toString(wavelengthBounds) + " m; expected positive values that rise");
                }
            }
            int expected = quantity.place().size(layerCount, wavelengthBounds.length + 1);
            for (double[] row : values) {
                if (row.length != expected) {
                    throw new InputException(quantity + " has " + row.length + " values in a column; expected "
                            + expected + " for " + layerCount + " layers");
                }
            }
            remove(quantity);
            this.values.put(quantity, values);
            if (wavelengthBounds.length > 0) {
                this.wavelengthBounds.put(quantity, wavelengthBounds);
            }
            return this;
        }

        /** Leaves a quantity out; a gas goes in both its forms. */
        public Builder remove(Quantity quantity) {
            values.remove(quantity);
            wavelengthBounds.remove(quantity);
            Gas.of(quantity).ifPresent(gas -> {
                values.remove(gas.massRatio());
                values.remove(gas.moleFraction());
            });
            return this;
        }

        /** Returns the block. */
        public Columns build() {
            return new Columns(this);
        }
    }
}
