package io.actino.schemes.ec3;

import io.actino.api.Columns;
import io.actino.api.Constants;
import io.actino.api.Fluxes;
import io.actino.api.Gas;
import io.actino.api.Layers;
import io.actino.api.LongwaveBands;
import io.actino.api.LongwaveSolver;
import io.actino.api.LongwaveTransmission;
import io.actino.api.OpticalProperties;
import io.actino.api.OpticsModel;
import io.actino.api.Region;
import io.actino.api.ShortwaveBands;
import io.actino.api.ShortwaveSolver;
import io.actino.api.ShortwaveTransmission;
import io.actino.api.Solver;
import io.actino.api.Spectrum;
import io.actino.host.Actino;
import io.actino.schemes.m91.Continuum;
import java.util.List;
import java.util.stream.DoubleStream;

/** EC3's own transmissions, to which the reconstructions are fitted. They come from its parts as the host wires them. */
final class Ec3 {
    /** EC1's water bands, CO₂ band and window, as indices of EC3's intervals. */
    static final List<List<Integer>> EC1_INTERVALS = List.of(List.of(0, 4, 5), List.of(1), List.of(2, 3));

    static final List<List<Integer>> EC2_INTERVALS =
            List.of(List.of(0, 4), List.of(1), List.of(2), List.of(3), List.of(5));

    /** A humidity at which the self continuum is a millionth of the foreign one. */
    private static final double DRY = 1e-10;

    private static final ThreadLocal<ShortwaveProbe> SHORTWAVE = new ThreadLocal<>();
    private static final ThreadLocal<LongwaveProbe> LONGWAVE = new ThreadLocal<>();

    /** How much of water vapour's continuum joins its lines. */
    enum WithContinuum {
        NONE,
        FOREIGN,
        BOTH
    }

    final ShortwaveBands solarBands;
    final LongwaveBands thermalBands;
    private final ShortwaveTransmission solar;
    private final LongwaveTransmission thermal;
    private final LongwaveTransmission.Model model;
    private final OpticsModel.Kernel<Layers> continuum;

    private Ec3(ShortwaveProbe shortwave, LongwaveProbe longwave) {
        solarBands = shortwave.bands;
        solar = shortwave.transmission;
        thermalBands = longwave.bands;
        thermal = longwave.transmission;
        model = thermal.modelFor(thermalBands.bands()).orElseThrow();
        continuum = longwave.continuum.modelFor(longwave.spectrum()).in(longwave.spectrum());
    }

    static Ec3 load() {
        Actino.configure("scheme = ec3, solver = probe");
        return new Ec3(SHORTWAVE.get(), LONGWAVE.get());
    }

    /** Returns whether a gas absorbs nothing, but for rounding, on any of some paths. */
    static boolean isTransparent(double[] transmissions) {
        return DoubleStream.of(transmissions).allMatch(transmission -> transmission > 1 - 1e-9);
    }

    /** Returns the transmission of a beam of sunlight along a path. */
    double shortwave(UniformPath path, ShortwaveBands.Band band) {
        int count = solar.absorbers().size();
        int absorber = solar.absorbers().stream()
                .map(ShortwaveTransmission.Absorber::gas)
                .toList()
                .indexOf(path.gas());
        double[][][] amounts = new double[count][1][1];
        solar.amounts(path.layer(), amounts);
        amounts[absorber][0][0] *= path.repeats();
        double[] transmission = {1};
        solar.curve(absorber, band).ifPresent(curve -> curve.transmission(1, amounts[absorber], transmission));
        return transmission[0];
    }

    /** Returns the diffuse transmission of a vertical path in some intervals, weighted by its own Planck function. */
    double longwave(UniformPath path, List<Integer> intervals, WithContinuum with) {
        double[][] factors = lineFactors(path);
        double transmitted = 0;
        for (int interval : intervals) {
            double transmission = Math.exp(-Constants.DIFFUSIVITY * continuumDepth(path, interval, with));
            for (int factor = 0; factor < factors.length; factor++) {
                if (model.factors().get(factor).bands().contains(interval)) {
                    transmission *= factors[factor][0];
                }
            }
            transmitted += transmission * emission(List.of(interval), path.temperature());
        }
        return transmitted / emission(intervals, path.temperature());
    }

    /** Returns the black-body flux in some intervals, W m⁻². */
    double emission(List<Integer> intervals, double temperature) {
        double[] flux = new double[1];
        double sum = 0;
        for (int interval : intervals) {
            thermalBands.emission(thermalBands.bands().get(interval), 1, new double[] {temperature}, flux);
            sum += flux[0];
        }
        return sum;
    }

    private double[][] lineFactors(UniformPath path) {
        List<LongwaveTransmission.Absorber> absorbers = thermal.absorbers();
        double[][] amounts = new double[absorbers.size()][1];
        thermal.concentrations(path.layer(), amounts);
        for (int i = 0; i < amounts.length; i++) {
            double air = absorbers.get(i).gas().equals(path.gas())
                    ? path.repeats() * path.layer().mass()[0]
                    : 0;
            amounts[i][0] *= air * absorbers.get(i).weight(path.pressure());
        }
        double[][] factors = new double[model.factors().size()][1];
        model.transmit(
                1, amounts, LongwaveTransmission.Weighting.PLANCK, path.layer().temperature(), factors);
        return factors;
    }

    private double continuumDepth(UniformPath path, int interval, WithContinuum with) {
        return switch (with) {
            case NONE -> 0;
            case FOREIGN -> path.repeats() * continuumDepth(dried(path.layer()), interval) * path.ratio() / DRY;
            case BOTH -> path.repeats() * continuumDepth(path.layer(), interval);
        };
    }

    private double continuumDepth(Layers layer, int interval) {
        OpticalProperties properties =
                new OpticalProperties(thermalBands.bands().size(), 1);
        continuum.compute(1, layer, properties);
        return properties.depth(interval)[0];
    }

    private static Layers dried(Layers layer) {
        return UniformPath.layer(
                Gas.H2O, DRY, layer.pressureTop()[0], layer.pressureBottom()[0], layer.temperature()[0]);
    }

    /** A solver that only hands over the parts that it is given. */
    private interface Probe extends Solver {
        @Override
        default void solve(Columns columns, Fluxes fluxes) {
            throw new UnsupportedOperationException("A probe computes nothing");
        }
    }

    static final class ShortwaveProbe implements Probe, ShortwaveSolver {
        private final ShortwaveBands bands;
        private final ShortwaveTransmission transmission;

        ShortwaveProbe(ShortwaveBands bands, ShortwaveTransmission transmission) {
            this.bands = bands;
            this.transmission = transmission;
            SHORTWAVE.set(this);
        }

        @Override
        public Spectrum spectrum() {
            return Spectrum.grey(Region.SHORTWAVE);
        }
    }

    static final class LongwaveProbe implements Probe, LongwaveSolver {
        private final LongwaveBands bands;
        private final LongwaveTransmission transmission;
        private final Continuum continuum;

        LongwaveProbe(LongwaveBands bands, LongwaveTransmission transmission, Continuum continuum) {
            this.bands = bands;
            this.transmission = transmission;
            this.continuum = continuum;
            LONGWAVE.set(this);
        }

        @Override
        public Spectrum spectrum() {
            return LongwaveBands.spectrumOf(bands.bands());
        }
    }
}
