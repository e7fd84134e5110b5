package io.actino.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The results for a block of columns: named quantities as {@code [column][value]}, top first. */
public final class Fluxes {
    private final int size;
    private final int layerCount;
    private final Map<Quantity, double[][]> values = new LinkedHashMap<>();

    /** Makes results for so many columns and layers, as yet without quantities. */
    public Fluxes(int columns, int layers) {
        this.size = columns;
        this.layerCount = layers;
    }

    /**
     * Adds a quantity that is zero everywhere, and returns its values to be filled in.
     *
     * @param bands the number of bands, for a quantity that is given by band
     */
    public double[][] add(Quantity quantity, int bands) {
        double[][] rows = new double[size][quantity.place().size(layerCount, bands)];
        put(quantity, rows);
        return rows;
    }

    /** Adds or replaces a quantity, sharing the given arrays. */
    public void put(Quantity quantity, double[][] rows) {
        if (rows.length != size) {
            throw new IllegalArgumentException(quantity + " has " + rows.length + " columns; expected " + size);
        }
        values.put(quantity, rows);
    }

    /** Returns the number of columns. */
    public int size() {
        return size;
    }

    /** Returns the number of layers in each column. */
    public int layerCount() {
        return layerCount;
    }

    /** Returns the quantities held, in the order in which they were added. */
    public Set<Quantity> quantities() {
        return Collections.unmodifiableSet(values.keySet());
    }

    /** Returns whether a quantity is held. This is how a solver learns that fluxes by band are wanted. */
    public boolean has(Quantity quantity) {
        return values.containsKey(quantity);
    }

    /** Returns a quantity as {@code [column][value]}. */
    public double[][] get(Quantity quantity) {
        double[][] rows = values.get(quantity);
        if (rows == null) {
            throw new ActinoException("These results have no " + quantity + "; they have " + values.keySet());
        }
        return rows;
    }

    /** Returns a profile's value at the top of one column. */
    public double top(Quantity quantity, int column) {
        return get(quantity)[column][0];
    }

    /** Returns a profile's value at the surface of one column. */
    public double surface(Quantity quantity, int column) {
        double[] profile = get(quantity)[column];
        return profile[profile.length - 1];
    }
}
