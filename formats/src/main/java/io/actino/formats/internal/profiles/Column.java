package io.actino.formats.internal.profiles;

/** A profile on layers, top first: the interfaces' pressures and temperatures, and each layer's values. */
final class Column {
    private final double[] pressure;
    private final double[] temperature;
    private final FieldRows layers = new FieldRows();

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
    FieldRows layers() {
        return layers;
    }

    double middleTemperature(int layer) {
        return 0.5 * (temperature[layer] + temperature[layer + 1]);
    }

    double[] get(Field field) {
        return layers.get(field);
    }
}
