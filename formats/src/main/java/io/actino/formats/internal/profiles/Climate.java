package io.actino.formats.internal.profiles;

import io.actino.api.Columns;
import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.formats.ColumnSource;
import io.actino.formats.StandardAtmospheres;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A standard atmosphere, as the source of what a profile lacks. */
final class Climate {
    /** Where temperatures are compared, Pa: through the troposphere and just above. */
    private static final double[] PROBES = {10_000, 20_000, 30_000, 40_000, 50_000, 70_000, 85_000};

    private static final List<Climate> ALL = load();

    private final String name;
    private final double[] pressure;
    private final double[] temperature;
    private final double[] water;
    private final double[] ozone;
    private final double[] probed = new double[PROBES.length];

    private Climate(String name, Columns columns, int column) {
        this.name = name;
        pressure = columns.get(Inputs.PRESSURE)[column];
        temperature = columns.get(Inputs.TEMPERATURE)[column];
        water = columns.get(Gas.H2O.massRatio())[column];
        ozone = columns.get(Gas.O3.massRatio())[column];
        Arrays.setAll(probed, i -> temperatureAt(PROBES[i]));
    }

    private static List<Climate> load() {
        List<String> names = StandardAtmospheres.names();
        try (ColumnSource source = StandardAtmospheres.open(names)) {
            Columns columns = source.read(0, names.size());
            return IntStream.range(0, names.size())
                    .mapToObj(i -> new Climate(names.get(i), columns, i))
                    .toList();
        }
    }

    static List<Climate> all() {
        return ALL;
    }

    static Climate named(String name) {
        return ALL.get(StandardAtmospheres.names().indexOf(name));
    }

    /** Returns the one with the least squared difference from a profile's temperatures, given top first. */
    static Climate nearest(double[] pressure, double[] temperature) {
        int bottom = pressure.length - 1;
        double[] misfit = new double[ALL.size()];
        for (int c = 0; c < misfit.length; c++) {
            double difference = ALL.get(c).temperatureAt(pressure[bottom]) - temperature[bottom];
            misfit[c] = difference * difference;
        }
        for (int i = 0; i < PROBES.length; i++) {
            if (PROBES[i] >= pressure[0] && PROBES[i] <= pressure[bottom]) {
                double seen = interpolate(pressure, temperature, PROBES[i]);
                for (int c = 0; c < misfit.length; c++) {
                    double difference = ALL.get(c).probed[i] - seen;
                    misfit[c] += difference * difference;
                }
            }
        }
        int best = 0;
        for (int c = 1; c < misfit.length; c++) {
            best = misfit[c] < misfit[best] ? c : best;
        }
        return ALL.get(best);
    }

    /** Returns the layer that holds a pressure, or the nearest layer. */
    private static int layerAt(double[] pressure, double p) {
        int found = Arrays.binarySearch(pressure, p);
        return Math.max(0, Math.min(found < 0 ? -found - 2 : found, pressure.length - 2));
    }

    private static double interpolate(double[] pressure, double[] values, double p) {
        int i = layerAt(pressure, p);
        return values[i] + (values[i + 1] - values[i]) * (p - pressure[i]) / (pressure[i + 1] - pressure[i]);
    }

    String name() {
        return name;
    }

    double temperatureAt(double p) {
        return interpolate(pressure, temperature, p);
    }

    /** Returns how many of its interfaces lie clearly above a pressure. */
    int levelsAbove(double p) {
        return 0.97 * p <= pressure[0] ? 0 : layerAt(pressure, 0.97 * p) + 1;
    }

    double pressure(int level) {
        return pressure[level];
    }

    double temperature(int level) {
        return temperature[level];
    }

    /** Returns the mass-weighted mean specific humidity between two pressures. */
    double water(double top, double bottom) {
        return mean(water, top, bottom);
    }

    /** Returns the mass-weighted mean ozone between two pressures, kg kg⁻¹. */
    double ozone(double top, double bottom) {
        return mean(ozone, top, bottom);
    }

    private double mean(double[] values, double top, double bottom) {
        double sum = 0;
        double from = top;
        for (int i = layerAt(pressure, top); from < bottom; i++) {
            double to = i == values.length - 1 ? bottom : Math.min(bottom, pressure[i + 1]);
            sum += values[i] * (to - from);
            from = to;
        }
        return sum / (bottom - top);
    }
}
