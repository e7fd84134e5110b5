package io.actino.api;

import io.actino.api.LongwaveBands.Band;
import io.actino.api.internal.LongwaveTransmissionContract;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The absorption of diffuse thermal radiation by gases in a band model. It turns layers into amounts that add up along
 * a path, and a path's amounts into {@link Factor factors} whose product is a band's mean transmission. {@link Simple}
 * is the one-value form.
 *
 * <p>The amount of an absorber in a slab of air, kg m⁻², is the product of three things: the slab's mass of air, the
 * {@link #concentrations concentration} in its layer, and the absorber's {@link Absorber#weight weight} at the slab's
 * mean pressure. Aerosol and the water-vapour continuum are other parts.
 */
@Kind(
        value = "transmission",
        regions = Region.LONGWAVE,
        contract = LongwaveTransmissionContract.class,
        fittedTo = "bands")
public interface LongwaveTransmission extends Part {
    /**
     * One additive amount of a gas. A gas may have several, such as a plain and a pressure-weighted one.
     *
     * @param gas the gas that measures it
     * @param constant the part of its weight that does not vary with pressure
     * @param perPascal the growth of its weight with pressure, Pa⁻¹
     */
    record Absorber(Gas gas, double constant, double perPascal) {
        private static final double STANDARD_PRESSURE = 101_325;

        /** Returns an amount whose weight is 1 at every pressure. */
        public static Absorber plain(Gas gas) {
            return new Absorber(gas, 1, 0);
        }

        /** Returns an amount whose weight is (p + offset) / 101325 Pa. The offset imitates Doppler broadening. */
        public static Absorber pressureWeighted(Gas gas, double offset) {
            return new Absorber(gas, offset / STANDARD_PRESSURE, 1 / STANDARD_PRESSURE);
        }

        /** Returns its weight at a pressure in Pa. */
        public double weight(double pressure) {
            return constant + perPascal * pressure;
        }
    }

    /**
     * One factor of the transmission. It is 1 for an empty path, and lies between 0 and 1.
     *
     * <p>Across a distant layer a solver averages each factor that depends on the source by itself, and all the others
     * as one product with the aerosol and the continuum.
     *
     * @param name what absorbs, in a few words
     * @param bands the indices of the bands whose transmission it multiplies
     * @param dependsOnSource whether it varies with the spectrum, and so the temperature, of what emits
     */
    record Factor(String name, List<Integer> bands, boolean dependsOnSource) {
        /** Copies the bands. */
        public Factor {
            bands = List.copyOf(bands);
        }
    }

    /** The spectrum by which a mean over a band is weighted. */
    enum Weighting {
        /** The source's Planck function, for the radiation from a boundary. */
        PLANCK,
        /** Its derivative with temperature, for the change of emission across a layer. */
        GRADIENT
    }

    /** The transmission in one set of bands. It may keep scratch arrays, so it is for one thread. */
    interface Model {
        /** Returns the factors. The other methods know them by their place in this list. */
        List<Factor> factors();

        /**
         * Gives the factors of a row of independent paths.
         *
         * @param amounts {@code [absorber][path]}, kg m⁻², zero or more; not to be changed
         * @param sourceTemperature the temperature of what emits into each path, K
         * @param factors the result, {@code [factor][path]}
         */
        void transmit(
                int size, double[][] amounts, Weighting weighting, double[] sourceTemperature, double[][] factors);

        /**
         * Starts on the paths between all pairs of a column's levels, which are most of a solver's work. The default
         * asks {@link #transmit} for each direction; a model may instead share work between the two.
         *
         * @param above {@code [absorber][level]}: the amounts between the top and each of the N + 1 levels
         * @param temperature the temperature of each of the N layers, top first
         * @return the paths, which hold until this model is next called
         */
        default LevelPairs levelPairs(int layers, double[][] above, double[] temperature) {
            double[][] amounts = new double[above.length][layers];
            double[] lowest = new double[layers];
            return (level, downward, upward) -> {
                for (int absorber = 0; absorber < above.length; absorber++) {
                    double total = above[absorber][level];
                    double[] outside = above[absorber];
                    double[] amount = amounts[absorber];
                    for (int i = 0; i < level; i++) {
                        amount[i] = total - outside[i];
                    }
                }
                transmit(level, amounts, Weighting.GRADIENT, temperature, downward);
                for (Factor factor : factors()) {
                    if (factor.dependsOnSource()) {
                        Arrays.fill(lowest, 0, level, temperature[level - 1]);
                        transmit(level, amounts, Weighting.GRADIENT, lowest, upward);
                        return;
                    }
                }
            };
        }
    }

    /** The paths between the levels of one column, with the {@link Weighting#GRADIENT} weighting. */
    @FunctionalInterface
    interface LevelPairs {
        /**
         * Gives the factors, as {@code [factor][i]}, of the paths between one level and each level i above it. The
         * source of a path is its first layer. A factor that does not depend on the source has the same row in both
         * results. What the rows hold from index {@code level} on may be overwritten.
         *
         * @param downward the result for radiation from the highest layer of each path, which is layer i
         * @param upward the result for radiation from the lowest, which is the layer just above {@code level}
         */
        void transmit(int level, double[][] downward, double[][] upward);
    }

    /** Returns the absorbers. The other methods know them by their place in this list. */
    List<Absorber> absorbers();

    /**
     * Gives the effective mass ratio of each absorber in a row of layers. It includes the diffusivity factor and any
     * scaling with temperature, but not the absorber's weight.
     *
     * @param concentrations the result, {@code [absorber][layer]}, kg kg⁻¹, zero or more
     */
    void concentrations(Layers layers, double[][] concentrations);

    /**
     * Returns the transmission in a solver's bands, or nothing if it was fitted to others, in which case the solver
     * refuses the pair before the run. A solver asks once. Declare the bands with {@link Registration#requires} too, so
     * that the refusal and {@code describe} can name them.
     */
    Optional<Model> modelFor(List<Band> bands);

    /** Returns the absorbers' gases. */
    @Override
    default Set<Quantity> inputs() {
        return absorbers().stream().map(absorber -> absorber.gas().massRatio()).collect(Collectors.toSet());
    }

    /** The one-value form of a transmission. It serves any bands, and gives each band one factor. */
    interface Simple extends LongwaveTransmission {
        /** Returns the gases that absorb. */
        List<Gas> gases();

        /**
         * Returns a gas's mean transmission in a band.
         *
         * @param path the gas's mass along the path, kg m⁻², after {@link #scaling} and the diffusivity factor of 1.66
         * @param sourceTemperature the temperature of what emits, K
         */
        double transmission(Gas gas, Band band, double path, double sourceTemperature);

        /** Returns the weight of a gas's mass at a layer's pressure (Pa) and temperature (K). The default is 1. */
        default double scaling(Gas gas, double pressure, double temperature) {
            return 1;
        }

        @Override
        default List<Absorber> absorbers() {
            return gases().stream().map(Absorber::plain).toList();
        }

        @Override
        default void concentrations(Layers layers, double[][] concentrations) {
            List<Gas> gases = gases();
            double[] pressure = layers.pressure();
            double[] temperature = layers.temperature();
            for (int absorber = 0; absorber < gases.size(); absorber++) {
                Gas gas = gases.get(absorber);
                double[] ratio = layers.get(gas.massRatio());
                for (int i = 0; i < layers.size(); i++) {
                    concentrations[absorber][i] =
                            Constants.DIFFUSIVITY * ratio[i] * scaling(gas, pressure[i], temperature[i]);
                }
            }
        }

        @Override
        default Optional<Model> modelFor(List<Band> bands) {
            List<Gas> gases = gases();
            List<Factor> factors = bands.stream()
                    .map(band -> new Factor("gases", List.of(band.index()), true))
                    .toList();
            return Optional.of(new Model() {
                @Override
                public List<Factor> factors() {
                    return factors;
                }

                @Override
                public void transmit(
                        int size, double[][] amounts, Weighting weighting, double[] source, double[][] result) {
                    for (Band band : bands) {
                        for (int i = 0; i < size; i++) {
                            double product = 1;
                            for (int gas = 0; gas < gases.size(); gas++) {
                                product *= transmission(gases.get(gas), band, amounts[gas][i], source[i]);
                            }
                            result[band.index()][i] = product;
                        }
                    }
                }
            });
        }
    }
}
