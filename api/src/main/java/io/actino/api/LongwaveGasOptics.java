package io.actino.api;

import io.actino.api.internal.GasOpticsContract;
import io.actino.api.internal.LongwaveGasOpticsContract;
import java.util.Arrays;
import java.util.List;

/** A k-distribution for thermal radiation. */
@Kind(
        value = "gas-optics",
        regions = Region.LONGWAVE,
        contract = {GasOpticsContract.class, LongwaveGasOpticsContract.class})
public interface LongwaveGasOptics extends GasOptics {
    /**
     * Sets the flux that a black body emits in each g-point, W m⁻², at each of a row of temperatures.
     *
     * @param temperature K
     * @param flux the result, {@code [temperature][g-point]}
     */
    void planck(int size, double[] temperature, double[][] flux);

    /**
     * Gives all that a solver needs of one column, in flat arrays. Solvers call only this. By default it asks
     * {@link #absorption} and {@link #planck}; override it for speed, or if the emission depends on the air.
     *
     * @param column all the N layers of a column, top first
     * @param skinTemperature K
     * @param absorption the result: each layer's absorption optical depth
     * @param planck the result: the black-body flux, W m⁻², at the interfaces in rows 0 to N and at the skin in row N + 1
     */
    default void computeColumn(Layers column, double skinTemperature, GPointRows absorption, GPointRows planck) {
        int layers = column.size();
        absorption.set(layers, depth -> absorption(column, depth));
        double[] temperature = Arrays.copyOf(column.temperatureTop(), layers + 2);
        temperature[layers] = column.temperatureBottom()[layers - 1];
        temperature[layers + 1] = skinTemperature;
        planck.set(layers + 2, flux -> planck(layers + 2, temperature, flux));
    }

    /** The one-value form. Each term takes its weight's share of Planck's function integrated over its band. */
    interface Simple extends LongwaveGasOptics, GasOptics.Simple {
        @Override
        default void planck(int size, double[] temperature, double[][] flux) {
            Spectrum bands = bands();
            int first = 0;
            for (int band = 0; band < bands.size(); band++) {
                List<Range> intervals = bands.intervals(band);
                double[] weights = weights(band);
                for (int i = 0; i < size; i++) {
                    double inBand = BlackBody.flux(intervals, temperature[i]);
                    for (int term = 0; term < weights.length; term++) {
                        flux[i][first + term] = weights[term] * inBand;
                    }
                }
                first += weights.length;
            }
        }
    }
}
