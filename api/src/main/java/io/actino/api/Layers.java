package io.actino.api;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * A row of independent layers, as a solver shows them to its parts. They may be all the layers of a column or only
 * some, so a part must not take neighbours in the row for neighbours in the air.
 *
 * <p>A solver keeps one of these and points it at new layers with {@code select}. The arrays that it returns may be
 * longer than {@link #size}, are not to be changed, and hold until the next selection.
 */
public final class Layers {
    private static final Columns NOTHING = Columns.builder(0, 1).build();

    private final Map<Quantity, Row> rows = new HashMap<>();
    private final Row pressureTop = new Row();
    private final Row pressureBottom = new Row();
    private final Row temperatureTop = new Row();
    private final Row temperatureBottom = new Row();
    private final Row pressure = new Row();
    private final Row mass = new Row();
    private Columns columns = NOTHING;
    private int column;
    private int size;
    private int[] layers = {};
    private boolean wholeColumn;
    private long selection;

    /** Makes an empty row. */
    public Layers() {}

    /** Points the row at all the layers of one column, top first. */
    public void select(Columns columns, int column) {
        if (layers.length < columns.layerCount()) {
            layers = new int[columns.layerCount()];
        }
        Arrays.setAll(layers, layer -> layer);
        select(columns, column, layers, columns.layerCount());
        wholeColumn = true;
    }

    /** Points the row at the first {@code size} of the given layers of one column. */
    public void select(Columns columns, int column, int[] layers, int size) {
        if (this.layers.length < size) {
            this.layers = new int[Math.max(size, columns.layerCount())];
        }
        System.arraycopy(layers, 0, this.layers, 0, size);
        this.columns = columns;
        this.column = column;
        this.size = size;
        wholeColumn = false;
        selection++;
    }

    /** Returns the number of layers in the row. */
    public int size() {
        return size;
    }

    /** Returns whether the input has a quantity. */
    public boolean has(Quantity quantity) {
        return columns.has(quantity);
    }

    /** Returns a layer quantity, or a column quantity repeated for each layer. An absent gas is zero. */
    public double[] get(Quantity quantity) {
        double[] profile = columns.get(quantity)[column];
        boolean byLayer = quantity.place() == Place.LAYER;
        if (byLayer && wholeColumn) {
            return profile;
        }
        if (!byLayer && quantity.place() != Place.COLUMN) {
            throw new IllegalArgumentException(quantity + " belongs neither to a layer nor to a column");
        }
        Row row = rows.computeIfAbsent(quantity, unused -> new Row());
        if (row.renew()) {
            for (int i = 0; i < size; i++) {
                row.values[i] = profile[byLayer ? layers[i] : 0];
            }
        }
        return row.values;
    }

    /** Returns each layer's temperature, K. */
    public double[] temperature() {
        return get(Inputs.LAYER_TEMPERATURE);
    }

    /** Returns the temperature at each layer's top, K. */
    public double[] temperatureTop() {
        return edge(Inputs.TEMPERATURE, temperatureTop, 0);
    }

    /** Returns the temperature at each layer's bottom, K. */
    public double[] temperatureBottom() {
        return edge(Inputs.TEMPERATURE, temperatureBottom, 1);
    }

    /** Returns the pressure at each layer's top, Pa; it may be zero. */
    public double[] pressureTop() {
        return edge(Inputs.PRESSURE, pressureTop, 0);
    }

    /** Returns the pressure at each layer's bottom, Pa. */
    public double[] pressureBottom() {
        return edge(Inputs.PRESSURE, pressureBottom, 1);
    }

    /** Returns the pressure at the bottom of the column to which the layers belong, Pa. */
    public double surfacePressure() {
        return columns.get(Inputs.PRESSURE)[column][columns.layerCount()];
    }

    /** Returns the mean of each layer's top and bottom pressures, Pa. */
    public double[] pressure() {
        if (pressure.renew()) {
            double[] top = pressureTop();
            double[] bottom = pressureBottom();
            double[] mean = pressure.values;
            for (int i = 0; i < size; i++) {
                mean[i] = 0.5 * (top[i] + bottom[i]);
            }
        }
        return pressure.values;
    }

    /** Returns each layer's mass of air, kg m⁻². */
    public double[] mass() {
        if (mass.renew()) {
            double[] top = pressureTop();
            double[] bottom = pressureBottom();
            double[] air = mass.values;
            for (int i = 0; i < size; i++) {
                air[i] = (bottom[i] - top[i]) / Constants.GRAVITY;
            }
        }
        return mass.values;
    }

    private double[] edge(Quantity quantity, Row row, int edge) {
        if (row.renew()) {
            double[] profile = columns.get(quantity)[column];
            for (int i = 0; i < size; i++) {
                row.values[i] = profile[layers[i] + edge];
            }
        }
        return row.values;
    }

    /** A reusable array that knows whether it belongs to the present selection. */
    private final class Row {
        private double[] values = {};
        private long filledAt = -1;

        /** Returns whether the caller must fill the array. */
        boolean renew() {
            if (filledAt == selection) {
                return false;
            }
            if (values.length < size) {
                values = new double[layers.length];
            }
            filledAt = selection;
            return true;
        }
    }
}
