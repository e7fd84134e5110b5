package io.actino.schemes.m91;

import io.actino.api.Gas;
import io.actino.api.Layers;
import io.actino.kernels.KernelMath;
import io.actino.kernels.Lane;

/** The vapour in each layer, weighted for the self and the foreign part of the {@link RobertsContinuum}, kg m⁻² Pa. */
class ContinuumAmounts {
    double[] self = {};
    double[] foreign = {};

    ContinuumAmounts() {}

    void find(int size, Layers layers) {
        if (self.length < size) {
            self = Rows.of(size);
            foreign = Rows.of(size);
        }
        double[] temperature = layers.temperature();
        double[] humidity = layers.get(Gas.H2O.massRatio());
        double[] pressure = layers.pressure();
        double[] air = layers.mass();
        for (@Lane int i = 0; i < size; i++) {
            double q = Math.max(humidity[i], GasAmounts.LEAST_RATIO);
            double moleFraction = 1.6078 * q / (1 + 0.608 * q);
            double weightedVapour = q * air[i] * pressure[i];
            self[i] = weightedVapour * moleFraction * KernelMath.exp(6.08 * (296 / temperature[i] - 1));
            foreign[i] = weightedVapour * (1 - moleFraction);
        }
    }

    /** Gives the optical depths in a band, from its two coefficients in m² kg⁻¹ Pa⁻¹. */
    void absorb(int size, double selfCoefficient, double foreignCoefficient, double[] depth) {
        for (@Lane int i = 0; i < size; i++) {
            depth[i] = selfCoefficient * self[i] + foreignCoefficient * foreign[i];
        }
    }
}
