package io.actino.schemes.ec3;

import io.actino.api.Columns;
import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.Range;
import io.actino.api.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A homogeneous path for one gas: one layer of a standard atmosphere, at any temperature, repeated so many times.
 *
 * @param gas the gas
 * @param layer a row of that one layer
 * @param repeats how many such layers the path crosses
 */
record UniformPath(Gas gas, Layers layer, double repeats) {
    /** Midlatitude summer lies within the span of these, and stays out of every fit. */
    private static final List<String> ATMOSPHERES =
            List.of("tropical", "midlatitude-winter", "subarctic-summer", "subarctic-winter");

    private static final double LOWEST_PRESSURE = 100;
    private static final int AMOUNTS = 6;

    /** The atmospheres' temperatures, K. */
    private static final Range TEMPERATURES = new Range(200, 300);

    /** Its multiples, modulo 1, cover the unit interval evenly and with no period. */
    private static final double GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

    /**
     * Returns paths in every second layer below 1 hPa, with amounts that rise in equal ratios. Thermal paths run from a
     * quarter of the layer to three times all that lies above its base, or ten times to allow for more CO₂. Sunlight
     * has always crossed what lies above: from half of that to ten times, for a low sun.
     *
     * <p>The temperatures are spread apart from the amounts. Warm air is moist, so with the layers' own temperatures a
     * fit would bend its curve of growth by a false dependence on temperature.
     */
    static List<UniformPath> spanning(Gas gas, Region region) {
        boolean solar = region == Region.SHORTWAVE;
        List<UniformPath> paths = new ArrayList<>();
        for (String atmosphere : ATMOSPHERES) {
            Columns column = PaperConditions.column(atmosphere);
            Layers layers = new Layers();
            layers.select(column, 0);
            double above = 0;
            for (int k = 0; k < layers.size(); k++) {
                double ratio = layers.get(gas.massRatio())[k];
                double own = ratio * layers.mass()[k];
                above += own;
                if (k % 2 == 0 && layers.pressure()[k] > LOWEST_PRESSURE) {
                    double fewest = solar ? 0.5 * above / own : 0.25;
                    double most = (solar || gas.equals(Gas.CO2) ? 10 : 3) * above / own;
                    for (int i = 0; i < AMOUNTS; i++) {
                        double temperature = TEMPERATURES.min()
                                + (TEMPERATURES.max() - TEMPERATURES.min()) * (paths.size() * GOLDEN_SECTION % 1);
                        Layers layer =
                                layer(gas, ratio, layers.pressureTop()[k], layers.pressureBottom()[k], temperature);
                        paths.add(new UniformPath(gas, layer, fewest * Math.pow(most / fewest, i / (AMOUNTS - 1.0))));
                    }
                }
            }
        }
        return paths;
    }

    /** Returns a row of one layer that holds one gas. */
    static Layers layer(Gas gas, double ratio, double top, double bottom, double temperature) {
        Layers layer = new Layers();
        layer.select(
                Columns.builder(1, 1)
                        .set(Inputs.PRESSURE, new double[] {top, bottom})
                        .set(Inputs.LAYER_TEMPERATURE, temperature)
                        .set(gas.massRatio(), ratio)
                        .build(),
                0);
        return layer;
    }

    static double[] map(List<UniformPath> paths, ToDoubleFunction<UniformPath> property) {
        return paths.stream().mapToDouble(property).toArray();
    }

    /** Returns the gas's mass along the path, kg m⁻². */
    double amount() {
        return repeats * layer.mass()[0] * ratio();
    }

    double ratio() {
        return layer.get(gas.massRatio())[0];
    }

    double pressure() {
        return layer.pressure()[0];
    }

    double temperature() {
        return layer.temperature()[0];
    }
}
