package io.actino.api;

import io.actino.api.ShortwaveBands.Band;
import io.actino.api.internal.ShortwaveTransmissionContract;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The absorption of sunlight by gases in a band model. It turns layers into amounts of each absorber, and amounts
 * summed along a path into transmissions. The transmissions of different absorbers multiply. {@link Simple} is the
 * one-value form.
 *
 * <p>A transmission that was fitted to one set of bands says so with {@link Registration#requires}, and any other
 * choice of bands is then refused before the run.
 */
@Kind(
        value = "transmission",
        regions = Region.SHORTWAVE,
        contract = ShortwaveTransmissionContract.class,
        fittedTo = "bands")
public interface ShortwaveTransmission extends Part {
    /**
     * A gas that absorbs, with one or more additive amounts, such as a plain and a pressure-weighted one.
     *
     * @param gas the gas that measures it
     * @param aboveClouds whether it lies mostly above the clouds, so that scattering within them adds nothing to its
     *     path. Otherwise the solver finds how much scattering lengthens the path of the first amount, and lengthens
     *     the others alike
     * @param diffusivities for each amount, the factor by which diffuse light crosses more of it than a vertical beam
     */
    record Absorber(Gas gas, boolean aboveClouds, List<Double> diffusivities) {
        /** Checks that there is an amount, and that diffuse light crosses at least all of it. */
        public Absorber {
            diffusivities = List.copyOf(diffusivities);
            if (diffusivities.isEmpty() || !diffusivities.stream().allMatch(factor -> factor >= 1)) {
                throw new IllegalArgumentException(
                        "The diffusivities of " + gas + " are " + diffusivities + "; expected some, each at least 1");
            }
        }

        /** Returns the usual absorber: one amount with the diffusivity 1.66, above the clouds only if it is ozone. */
        public static Absorber of(Gas gas) {
            return new Absorber(gas, gas.equals(Gas.O3), List.of(Constants.DIFFUSIVITY));
        }
    }

    /** One absorber's transmission in one band. It is 1 for an empty path, and falls as the path grows. */
    @FunctionalInterface
    interface Curve {
        /**
         * Gives the transmissions of a row of independent paths.
         *
         * @param paths {@code [amount][path]}: each amount summed along each path, zero or more; not to be changed
         * @param transmission the result, from 0 to 1
         */
        void transmission(int size, double[][] paths, double[] transmission);
    }

    /** Returns the absorbers. The other methods know them by their place in this list. */
    List<Absorber> absorbers();

    /**
     * Gives what a vertical beam crosses in each of a row of layers, in whatever units the curves take.
     *
     * @param amounts the result, {@code [absorber][amount][layer]}, zero or more
     */
    void amounts(Layers layers, double[][][] amounts);

    /** Returns an absorber's curve in a band, or nothing where it is transparent. A solver asks once. */
    Optional<Curve> curve(int absorber, Band band);

    /**
     * Gives, for a row of cloudy layers, an absorber's concentration within the cloud divided by the layer's mean. By
     * default water vapour is saturated there (Tetens's formula, over ice below the triple point), and other gases are
     * evenly mixed.
     */
    default void cloudEnrichment(int absorber, Layers layers, double[] enrichment) {
        if (!absorbers().get(absorber).gas().equals(Gas.H2O)) {
            Arrays.fill(enrichment, 0, layers.size(), 1);
            return;
        }
        double[] pressure = layers.pressure();
        double[] temperature = layers.temperature();
        double[] humidity = layers.get(Gas.H2O.massRatio());
        for (int i = 0; i < layers.size(); i++) {
            double t = temperature[i];
            double exponent = (t - 273.16) * (t > 273.16 ? 17.269 / (t - 35.86) : 21.874 / (t - 7.66));
            double vapourPressure = Math.min(611 * StrictMath.exp(exponent), pressure[i] / 2);
            enrichment[i] = 0.622 * vapourPressure / ((pressure[i] - vapourPressure) * Math.max(humidity[i], 1e-12));
        }
    }

    /** Returns the absorbers' gases. */
    @Override
    default Set<Quantity> inputs() {
        return absorbers().stream().map(absorber -> absorber.gas().massRatio()).collect(Collectors.toSet());
    }

    /** The one-value form of a transmission, in which each gas is the {@link Absorber#of usual absorber}. */
    interface Simple extends ShortwaveTransmission {
        /** Returns the gases that absorb. */
        List<Gas> gases();

        /** Returns a gas's mean transmission in a band for the mass along a path, kg m⁻², after {@link #scaling}. */
        double transmission(Gas gas, Band band, double path);

        /** Returns the weight of a gas's mass at a pressure (Pa) and temperature (K). The default is 1. */
        default double scaling(Gas gas, double pressure, double temperature) {
            return 1;
        }

        @Override
        default List<Absorber> absorbers() {
            return gases().stream().map(Absorber::of).toList();
        }

        @Override
        default void amounts(Layers layers, double[][][] amounts) {
            List<Gas> gases = gases();
            double[] air = layers.mass();
            double[] pressure = layers.pressure();
            double[] temperature = layers.temperature();
            for (int absorber = 0; absorber < gases.size(); absorber++) {
                Gas gas = gases.get(absorber);
                double[] ratio = layers.get(gas.massRatio());
                for (int i = 0; i < layers.size(); i++) {
                    amounts[absorber][0][i] = ratio[i] * air[i] * scaling(gas, pressure[i], temperature[i]);
                }
            }
        }

        @Override
        default Optional<Curve> curve(int absorber, Band band) {
            Gas gas = gases().get(absorber);
            return Optional.of((size, paths, result) -> {
                for (int i = 0; i < size; i++) {
                    result[i] = transmission(gas, band, paths[0][i]);
                }
            });
        }
    }
}
