package io.actino.formats.internal.profiles;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** A profile on layers, top first: the interfaces' pressures and temperatures, and each layer's values. */
final class Column {
    private final double[] pressure;
    private final double[] temperature;
    private final Map<Field, double[]> layers = new EnumMap<>(Field.class);

    Column(double[] pressure, double[] temperature) {
        this.pressure = pressure;
        this.temperature = temperature;
    }

    int layerCount() {
        return pressure.length - 1;
    }

    double[] pressure() {
        return pressure;
    }

    double[] temperature() {
        return temperature;
    }

    /** Returns the layers' values by field; {@link Field#TEMPERATURE} is the layers' own temperature. */
    Map<Field, double[]> layers() {
        return layers;
    }

    double[] get(Field field) {
        return Objects.requireNonNull(layers.get(field));
    }
}
