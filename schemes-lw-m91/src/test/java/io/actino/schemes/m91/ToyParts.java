package io.actino.schemes.m91;

import io.actino.api.AerosolOptics;
import io.actino.api.CloudOptics;
import io.actino.api.Gas;
import io.actino.api.IceOptics;
import io.actino.api.IceRadius;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.LiquidOptics;
import io.actino.api.LiquidRadius;
import io.actino.api.LongwaveBands;
import io.actino.api.LongwaveBands.Band;
import io.actino.api.LongwaveTransmission;
import io.actino.api.OpticsModel;
import io.actino.api.Overlap;
import io.actino.api.ParticleSize;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Spectrum;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Parts that are none of the built-in ones, made through the public interfaces alone. */
final class ToyParts {
    private ToyParts() {}

    /** Three bands, each with a third of Stefan and Boltzmann's flux at 250 K and its own power law. */
    static final class ThreeBands implements LongwaveBands.Simple {
        @Override
        public List<Band> bands() {
            return List.of(
                    new Band(0, List.of(new Range(0, 500), new Range(1250, 2820)), false),
                    new Band(1, List.of(new Range(500, 800)), false),
                    new Band(2, List.of(new Range(800, 1250)), false));
        }

        @Override
        public double emission(Band band, double temperature) {
            return 221.5 / 3 * Math.pow(temperature / 250, 3 + band.index());
        }
    }

    /** Water vapour that follows Beer's law, with the same coefficient in every band. */
    record GreyGas(double massAbsorption) implements LongwaveTransmission.Simple {
        @Override
        public List<Gas> gases() {
            return List.of(Gas.H2O);
        }

        @Override
        public double transmission(Gas gas, Band band, double path, double sourceTemperature) {
            return Math.exp(-massAbsorption * path);
        }
    }

    /** A transmission with every shape: band 0 has no factor, band 1 four by source, band 2 one and two others. */
    static final class ManyFactors implements LongwaveTransmission, LongwaveTransmission.Model {
        @Override
        public List<Absorber> absorbers() {
            return List.of(Absorber.plain(Gas.H2O), Absorber.pressureWeighted(Gas.H2O, 500));
        }

        @Override
        public void concentrations(Layers layers, double[][] concentrations) {
            for (double[] row : concentrations) {
                System.arraycopy(layers.get(Gas.H2O.massRatio()), 0, row, 0, layers.size());
            }
        }

        @Override
        public Optional<Model> modelFor(List<Band> bands) {
            return Optional.of(this);
        }

        @Override
        public List<Factor> factors() {
            return List.of(
                    new Factor("a", List.of(2), false),
                    new Factor("b", List.of(1, 2), true),
                    new Factor("c", List.of(1), true),
                    new Factor("d", List.of(1), true),
                    new Factor("e", List.of(1), true),
                    new Factor("f", List.of(1, 2), false));
        }

        @Override
        public void transmit(int size, double[][] amounts, Weighting weighting, double[] source, double[][] factors) {
            for (int factor = 0; factor < factors.length; factor++) {
                for (int i = 0; i < size; i++) {
                    double strength = factors().get(factor).dependsOnSource()
                            ? (weighting == Weighting.PLANCK ? 2 : 3) / source[i]
                            : 0.01;
                    factors[factor][i] = 1 / (1 + (factor + 1) * strength * Math.sqrt(amounts[factor % 2][i]));
                }
            }
        }
    }

    /** Droplets and crystals that scatter half of what they intercept. */
    static final class HalfScattering implements LiquidOptics, IceOptics, CloudOptics.Simple {
        static final double MASS_ABSORPTION = 40;
        static final double ENHANCEMENT = 1.25;

        @Override
        public Particles optics(double wavelength, double radius) {
            return new Particles(2 * MASS_ABSORPTION, 0.5, 0.8);
        }

        @Override
        public double downwardEnhancement() {
            return ENHANCEMENT;
        }
    }

    static final class TenMicrons implements LiquidRadius, IceRadius, ParticleSize.Simple {
        @Override
        public double radius(double pressure, double temperature, double waterContent) {
            return 1e-5;
        }
    }

    /** Aerosol of the first type whose extinction is its visible depth, of which it absorbs a quarter. */
    static final class Haze implements AerosolOptics {
        static final double ABSORBED = 0.25;

        @Override
        public OpticsModel<Layers> modelFor(Spectrum wanted) {
            return new OpticsModel<>(Spectrum.grey(Region.LONGWAVE), (size, layers, result) -> {
                System.arraycopy(layers.get(Inputs.AEROSOLS.get(0)), 0, result.depth(0), 0, size);
                Arrays.fill(result.albedo(0), 1 - ABSORBED);
            });
        }
    }

    /** Midway between maximum and random overlap. */
    static class Halfway implements Overlap.Simple {
        @Override
        public double jointCover(double upper, double lower) {
            return (Math.max(upper, lower) + upper + lower - upper * lower) / 2;
        }
    }

    /** A rule that needs the whole run, and in which the order of the layers matters. */
    static final class Fading extends Halfway {
        @Override
        public void uncovered(int size, double[] fraction, double[] jointCover, double[] uncovered) {
            for (int k = 0; k < size; k++) {
                uncovered[k] = k == 0 ? 1 - fraction[0] : uncovered[k - 1] * (1 - jointCover[k - 1] / (k + 1));
            }
        }

        @Override
        public boolean adjacentOnly() {
            return false;
        }
    }
}
