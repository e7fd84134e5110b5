package io.actino.api;

import io.actino.api.internal.GasOpticsContract;
import io.actino.api.internal.LongwaveGasOpticsContract;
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
