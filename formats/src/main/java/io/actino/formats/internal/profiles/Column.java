package io.actino.formats.internal.profiles;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** A profile on layers, top first: the interfaces' pressures and temperatures, and each layer's values. */
final class Column {
    private final double[] pressure;
    private final double[] temperature;
    private final Map<Field, double[]> layers = new TreeMap<>();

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

    /** Returns the layers' values by field; {@link Field#TEMPERATURE} is there if they have their own. */
    Map<Field, double[]> layers() {
        return layers;
    }

    double middleTemperature(int layer) {
        return 0.5 * (temperature[layer] + temperature[layer + 1]);
    }

    double[] get(Field field) {
        return Objects.requireNonNull(layers.get(field));
    }
}
