package io.actino.api;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The gases as a k-distribution: an optical depth for each layer and g-point. Implement {@link ShortwaveGasOptics} or
 * {@link LongwaveGasOptics}, which add the source. The part brings its own bands.
 *
 * <p>Results are {@code [layer][g-point]}. The solver owns these arrays, and they may be larger than needed.
 */
public interface GasOptics extends Part {
    /** Returns the g-points; a solver asks once. */
    GPoints gPoints();

    /** Sets the vertical absorption optical depth, zero or more, of each layer at each g-point. */
    void absorption(Layers layers, double[][] depth);

    /**
     * The one-value form of gas optics: in each band the transmission is a sum of exponentials, Σ w exp(−k u), and each
     * term is a g-point. Implement {@link ShortwaveGasOptics.Simple} or {@link LongwaveGasOptics.Simple}.
     */
    interface Simple extends GasOptics {
        /** Returns the bands, which do not overlap. */
        Spectrum bands();

        /** Returns the weights w of a band's terms; they sum to 1. */
        double[] weights(int band);

        /** Returns the gases that absorb. */
        List<Gas> gases();

        /** Returns a term's absorption k, m² per kg of the gas, at a pressure (Pa) and temperature (K). */
        double massAbsorption(Gas gas, int band, int term, double pressure, double temperature);

        @Override
        default Set<Quantity> inputs() {
            return gases().stream().map(Gas::massRatio).collect(Collectors.toUnmodifiableSet());
        }

        @Override
        default GPoints gPoints() {
            Spectrum bands = bands();
            int[] terms = new int[bands.size()];
            for (int band = 0; band < terms.length; band++) {
                double[] weights = weights(band);
                if (!(Math.abs(Arrays.stream(weights).sum() - 1) < 1e-6)
                        || Arrays.stream(weights).anyMatch(weight -> weight < 0)) {
                    throw new ConfigurationException("The gas optics' weights in band " + band + " are "
                            + Arrays.toString(weights) + "; expected values from 0 up that sum to 1");
                }
                terms[band] = weights.length;
            }
            return GPoints.inBands(bands, terms);
        }

        @Override
        default void absorption(Layers layers, double[][] depth) {
            int[] terms = new int[bands().size()];
            Arrays.setAll(terms, band -> weights(band).length);
            double[] pressure = layers.pressure();
            double[] temperature = layers.temperature();
            double[] air = layers.mass();
            for (int i = 0; i < layers.size(); i++) {
                Arrays.fill(depth[i], 0);
            }
            for (Gas gas : gases()) {
                double[] ratio = layers.get(gas.massRatio());
                for (int i = 0; i < layers.size(); i++) {
                    int gPoint = 0;
                    for (int band = 0; band < terms.length; band++) {
                        for (int term = 0; term < terms[band]; term++) {
                            depth[i][gPoint++] +=
                                    air[i] * ratio[i] * massAbsorption(gas, band, term, pressure[i], temperature[i]);
                        }
                    }
                }
            }
        }
    }
}
