package io.actino.schemes.fuliou;

import io.actino.api.Cache;
import io.actino.api.LongwaveGasOptics;
import io.actino.api.Range;
import io.actino.api.Settings;
import jakarta.inject.Inject;

/** The 67 thermal terms. */
final class ThermalGases extends Gases implements LongwaveGasOptics {
    // The scheme's own rounded constants: 2hc² in W m⁻² sr⁻¹ cm⁴, and hc/k in cm K.
    private static final double FIRST_CONSTANT = 1.19107e-8;
    private static final double SECOND_CONSTANT = 1.43884;

    /** Planck's function is summed over the middles of cells this wide, cm⁻¹. */
    private static final double CELL = 10;

    private final double[] bandFlux = new double[Bands.THERMAL.size()];

    @Inject
    ThermalGases(Settings settings, Cache cache) {
        super(GasTables.of(Bands.THERMAL, settings, cache));
    }

    ThermalGases(GasTables tables) {
        super(tables);
    }

    @Override
    public void planck(int size, double[] temperature, double[][] flux) {
        for (int i = 0; i < size; i++) {
            // exp(hcν/kT) grows by the same factor from each cell to the next.
            double growth = Math.exp(SECOND_CONSTANT * 0.5 * CELL / temperature[i]);
            double step = growth * growth;
            for (int band = bandFlux.length - 1; band >= 0; band--) {
                Range edges = Bands.THERMAL.wavenumbers(band);
                double sum = 0;
                for (double middle = edges.min() + 0.5 * CELL; middle < edges.max(); middle += CELL) {
                    sum += middle * middle * middle / (growth - 1);
                    growth *= step;
                }
                bandFlux[band] = Math.PI * CELL * FIRST_CONSTANT * sum;
            }
            for (int g = 0; g < tables.weights.length; g++) {
                flux[i][g] = tables.weights[g] * bandFlux[tables.gPoints.band(g)];
            }
        }
    }
}
