package io.actino.schemes.ckd;

import io.actino.api.Layers;
import java.util.Arrays;

/** The pressures and temperatures of a definition's tables. Each pressure has its own temperatures. */
final class Grid {
    private final Axis logPressure;
    private final Axis warming;
    private final double[] coldest;

    private Grid(Axis logPressure, Axis warming, double[] coldest) {
        this.logPressure = logPressure;
        this.warming = warming;
        this.coldest = coldest;
    }

    static Grid read(TableFile file) {
        Axis logPressure = file.axis("the logarithm of pressure", file.logarithms("pressure"));
        int pressures = logPressure.size();
        double[][] nodes = TableFile.rows(file.values("temperature", file.length("temperature"), pressures), pressures);
        double[] warming =
                Arrays.stream(nodes).mapToDouble(row -> row[0] - nodes[0][0]).toArray();
        return new Grid(logPressure, file.axis("temperature", warming), nodes[0]);
    }

    int pressures() {
        return logPressure.size();
    }

    int temperatures() {
        return warming.size();
    }

    /** Finds where in the tables each of some layers lies, given the logarithms of their mean pressures in Pa. */
    void locate(Layers layers, double[] logPressures, Places places) {
        double[] pressureTop = layers.pressureTop();
        double[] pressureBottom = layers.pressureBottom();
        double[] temperatureTop = layers.temperatureTop();
        double[] temperatureBottom = layers.temperatureBottom();
        for (int i = 0; i < layers.size(); i++) {
            double twice = pressureTop[i] + pressureBottom[i];
            double temperature =
                    (pressureTop[i] * temperatureTop[i] + pressureBottom[i] * temperatureBottom[i]) / twice;
            double alongPressure = logPressure.position(logPressures[i]);
            int p = (int) alongPressure;
            double denser = alongPressure - p;
            double alongTemperature =
                    warming.position(temperature - (coldest[p] + denser * (coldest[p + 1] - coldest[p])));
            int t = (int) alongTemperature;
            places.node[i] = t * pressures() + p;
            double warmer = alongTemperature - t;
            places.coldThin[i] = (1 - warmer) * (1 - denser);
            places.coldDense[i] = (1 - warmer) * denser;
            places.warmThin[i] = warmer * (1 - denser);
            places.warmDense[i] = warmer * denser;
        }
    }

    /** The places of a row of layers in the tables. */
    static final class Places {
        /** The node below each layer in both temperature and pressure. */
        final int[] node;

        // The weights of that node and of the three beyond it.
        final double[] coldThin;
        final double[] coldDense;
        final double[] warmThin;
        final double[] warmDense;

        Places(int capacity) {
            node = new int[capacity];
            coldThin = new double[capacity];
            coldDense = new double[capacity];
            warmThin = new double[capacity];
            warmDense = new double[capacity];
        }
    }
}
