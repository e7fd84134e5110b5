package io.actino.cli;

import io.actino.api.Columns;
import io.actino.api.Constants;
import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import io.actino.host.Actino;
import java.util.Arrays;
import java.util.List;

/** Small columns and models for the tests of the emissivity schemes. */
final class LongwaveColumns {
    static final List<Gas> GASES = List.of(Gas.H2O, Gas.O3, Gas.CO2, Gas.CH4, Gas.N2O, Gas.CFC11, Gas.CFC12);
    static final List<Quantity> FLUXES = List.of(
            Outputs.LONGWAVE.up(), Outputs.LONGWAVE.down(), Outputs.LONGWAVE.upClear(), Outputs.LONGWAVE.downClear());

    private LongwaveColumns() {}

    /** Returns the longwave alone, with some settings at the top level and the given scheme. */
    static Actino model(String scheme, String settings) {
        return Actino.configure("shortwave.scheme = none, longwave.scheme = " + scheme + "\n" + settings);
    }

    /** Returns a moist column of equal layers, whose temperature is linear in pressure. */
    static Columns.Builder column(int layers, double topTemperature, double surfaceTemperature) {
        double[] pressure = new double[layers + 1];
        double[] temperature = new double[layers + 1];
        double[] humidity = new double[layers];
        Arrays.setAll(pressure, i -> 1e5 * i / layers);
        Arrays.setAll(temperature, i -> topTemperature + (surfaceTemperature - topTemperature) * i / layers);
        Arrays.setAll(humidity, k -> 0.01 * Math.pow((k + 0.5) / layers, 3));
        return Columns.builder(1, layers)
                .set(Inputs.PRESSURE, pressure)
                .set(Inputs.TEMPERATURE, temperature)
                .set(Gas.H2O.massRatio(), humidity)
                .set(Gas.O3.massRatio(), 5e-7);
    }

    /** Takes every gas out. */
    static Columns.Builder transparent(Columns.Builder column) {
        GASES.forEach(gas -> column.set(gas.massRatio(), 0));
        return column;
    }

    /** Puts liquid cloud in one layer. */
    static Columns.Builder withCloud(Columns.Builder column, int layer, double fraction, double water) {
        int layers = column.build().layerCount();
        double[] fractions = new double[layers];
        double[] liquid = new double[layers];
        fractions[layer] = fraction;
        liquid[layer] = water;
        return column.set(Inputs.CLOUD_FRACTION, fractions)
                .set(Inputs.LIQUID_WATER, liquid)
                .set(Inputs.LIQUID_RADIUS, 1e-5);
    }

    static double blackBody(double temperature) {
        return Constants.STEFAN_BOLTZMANN * Math.pow(temperature, 4);
    }
}
