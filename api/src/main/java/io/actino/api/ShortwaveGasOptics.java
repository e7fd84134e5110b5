package io.actino.api;

import io.actino.api.internal.GasOpticsContract;
import io.actino.api.internal.ShortwaveGasOpticsContract;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A k-distribution for sunlight. */
@Kind(
        value = "gas-optics",
        regions = Region.SHORTWAVE,
        contract = {GasOpticsContract.class, ShortwaveGasOpticsContract.class})
public interface ShortwaveGasOptics extends GasOptics {
    /** Returns each g-point's share of the solar irradiance; they sum to 1. A solver asks once. */
    double[] solarShares();

    /** Sets the vertical optical depth of Rayleigh scattering, as {@code [layer][g-point]}. */
    void rayleigh(Layers layers, double[][] depth);

    /**
     * Gives all that a solver needs of one column, in flat arrays. Solvers call only this. By default it asks
     * {@link #absorption} and {@link #rayleigh}; override it for speed, or if the solar shares depend on the air.
     *
     * @param column all the layers of a column, top first
     * @param absorption the result: each layer's absorption optical depth
     * @param rayleigh the result: each layer's optical depth of Rayleigh scattering
     * @param solarShares holds {@link #solarShares()} on entry, and may be changed to this column's own
     */
    default void computeColumn(Layers column, GPointRows absorption, GPointRows rayleigh, double[] solarShares) {
        absorption.set(column.size(), depth -> absorption(column, depth));
        rayleigh.set(column.size(), depth -> rayleigh(column, depth));
    }

    /** The one-value form. The bands divide all the sunlight between them as a black body at 5777 K would. */
    interface Simple extends ShortwaveGasOptics, GasOptics.Simple {
        /** Returns a band's Rayleigh scattering, m² per kg of air. */
        double massScattering(int band);

        @Override
        default double[] solarShares() {
            Spectrum bands = bands();
            double[] flux = IntStream.range(0, bands.size())
                    .boxed()
                    .flatMapToDouble(band -> Arrays.stream(weights(band))
                            .map(weight -> weight * BlackBody.flux(bands.intervals(band), BlackBody.SUN)))
                    .toArray();
            double total = Arrays.stream(flux).sum();
            return Arrays.stream(flux).map(part -> part / total).toArray();
        }

        @Override
        default void rayleigh(Layers layers, double[][] depth) {
            double[] air = layers.mass();
            int bands = bands().size();
            int first = 0;
            for (int band = 0; band < bands; band++) {
                int end = first + weights(band).length;
                double scattering = massScattering(band);
                for (int i = 0; i < layers.size(); i++) {
                    Arrays.fill(depth[i], first, end, air[i] * scattering);
                }
                first = end;
            }
        }
    }
}
