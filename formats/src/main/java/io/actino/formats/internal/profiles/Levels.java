package io.actino.formats.internal.profiles;

import java.util.Arrays;
import java.util.List;

/** A profile in SI units, top first, at distinct pressures that each have a temperature. Other gaps are NaN. */
final class Levels {
    private final FieldRows values = new FieldRows();

    private double[] interfacePressure = {};
    private double[] interfaceTemperature = {};

    /** Makes each level the middle of a layer. Otherwise the levels are themselves the interfaces. */
    void setInterfaces(double[] pressure, double[] temperature) {
        interfacePressure = pressure;
        interfaceTemperature = temperature;
    }

    double[] interfacePressure() {
        return span() == 0 ? interfacePressure : get(Field.PRESSURE);
    }

    double[] interfaceTemperature() {
        return span() == 0 ? interfaceTemperature : get(Field.TEMPERATURE);
    }

    /** Returns how many places after its upper level a layer has its lower one: none where it has only its middle. */
    int span() {
        return interfacePressure.length == 0 ? 1 : 0;
    }

    int layerCount() {
        return size() - span();
    }

    /** Returns the layers' means of values on the levels, after so many layers of NaN. */
    double[] means(double[] row, int added) {
        int span = span();
        double[] layers = new double[added + row.length - span];
        Arrays.fill(layers, 0, added, Double.NaN);
        for (int i = added; i < layers.length; i++) {
            layers[i] = 0.5 * (row[i - added] + row[i - added + span]);
        }
        return layers;
    }

    int size() {
        return get(Field.PRESSURE).length;
    }

    boolean has(Field field) {
        return values.has(field);
    }

    /** Returns a field's values. One that is not on levels has a single value. */
    double[] get(Field field) {
        return values.get(field);
    }

    /** Returns the value of a field that is not on levels, or NaN if there is none. */
    double single(Field field) {
        return has(field) ? get(field)[0] : Double.NaN;
    }

    void put(Field field, double... row) {
        values.put(field, row);
    }

    void remove(Field field) {
        values.remove(field);
    }

    List<Field> fields() {
        return values.fields();
    }

    /** Keeps the levels from one up to another, adding gaps where that is beyond the last. */
    void keep(int from, int to) {
        int size = size();
        values.forEach((field, row) -> {
            if (field.isOnLevels()) {
                double[] kept = Arrays.copyOfRange(row, from, to);
                Arrays.fill(kept, Math.min(size, to) - from, kept.length, Double.NaN);
                values.put(field, kept);
            }
        });
    }
}
