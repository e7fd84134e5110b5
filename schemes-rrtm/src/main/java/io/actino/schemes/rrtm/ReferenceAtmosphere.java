package io.actino.schemes.rrtm;

import io.actino.api.Columns;
import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.Table;
import java.util.List;

/** The atmosphere about which the tables were made, at nodes of ln(p/hPa) = 6.96 − 0.2 i. It is immutable. */
@SuppressWarnings("EnumOrdinal") // The amounts index an array, for speed.
final class ReferenceAtmosphere {
    static final int NODES = 59;
    static final double FIRST_LOG_PRESSURE = 6.96;
    static final double NODES_PER_LOG_PRESSURE = 5;

    private static final List<Amount> GASES = List.of(Amount.H2O, Amount.CO2, Amount.O3, Amount.N2O, Amount.CH4);

    private final double[] temperature;
    private final double[][] moleFraction = new double[GASES.size()][];

    ReferenceAtmosphere(Table table) {
        temperature = table.numbers("temperature");
        GASES.forEach(gas -> moleFraction[gas.ordinal()] = table.numbers(gas.key()));
    }

    /** Returns the temperature at a node, K. */
    double temperature(int node) {
        return temperature[node];
    }

    double moleFraction(Amount gas, int node) {
        return moleFraction[gas.ordinal()][node];
    }

    /** Returns one layer of its lowest air, which stands in for a column where a source is asked for without one. */
    Layers lowestAir() {
        double pressure = 100 * Math.exp(FIRST_LOG_PRESSURE);
        Columns.Builder air = Columns.builder(1, 1)
                .set(Inputs.PRESSURE, new double[] {pressure - 1, pressure + 1})
                .set(Inputs.TEMPERATURE, temperature[0]);
        GASES.forEach(gas -> air.set(Gas.named(gas.key()).moleFraction(), moleFraction(gas, 0)));
        Layers layers = new Layers();
        layers.select(air.build(), 0);
        return layers;
    }
}
