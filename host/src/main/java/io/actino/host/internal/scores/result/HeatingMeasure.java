package io.actino.host.internal.scores.result;

import java.util.List;

/**
 * A way to pool the heating rates of layers, K d⁻¹. The ranges and the weighting are CKDMIP's (Hogan and Matricardi
 * 2020), which leaves out the air above 0.02 hPa because it is not in local thermodynamic equilibrium.
 */
public enum HeatingMeasure {
    LOWER("heating_below_4hPa", 400, Double.POSITIVE_INFINITY, false),
    LOWER_WEIGHTED("heating_below_4hPa_weighted", 400, Double.POSITIVE_INFINITY, true),
    UPPER("heating_above_4hPa", 2, 400, false),
    UPPER_WEIGHTED("heating_above_4hPa_weighted", 2, 400, true);

    /** All the measures, in order. */
    public static final List<HeatingMeasure> ALL = List.of(values());

    private final String key;
    private final double topPressure;
    private final double bottomPressure;
    private final boolean weighted;

    HeatingMeasure(String key, double topPressure, double bottomPressure, boolean weighted) {
        this.key = key;
        this.topPressure = topPressure;
        this.bottomPressure = bottomPressure;
        this.weighted = weighted;
    }

    /** Returns its name in files. */
    public String key() {
        return key;
    }

    /**
     * Returns the weight of each layer, zero outside the range. Plain weights are 1; the others are the layer's
     * thickness in the cube root of pressure.
     *
     * @param pressure at the interfaces, Pa
     * @param cubeRoot of those pressures
     */
    public double[] layerWeights(double[] pressure, double[] cubeRoot) {
        double[] weights = new double[pressure.length - 1];

        for (int layer = 0; layer < weights.length; layer++) {
            double middle = 0.5 * (pressure[layer] + pressure[layer + 1]);
            if (middle > topPressure && middle <= bottomPressure) {
                weights[layer] = weighted ? cubeRoot[layer + 1] - cubeRoot[layer] : 1;
            }
        }
        return weights;
    }
}
