package io.actino.physics.internal.photonpath;

import io.actino.api.AerosolOptics;
import io.actino.api.CloudOptics;
import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.Gas;
import io.actino.api.IceOptics;
import io.actino.api.IceRadius;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.LiquidOptics;
import io.actino.api.LiquidRadius;
import io.actino.api.OpticsModel;
import io.actino.api.Outputs;
import io.actino.api.Overlap;
import io.actino.api.ParticleSize;
import io.actino.api.Range;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.api.ShortwaveBands;
import io.actino.api.ShortwaveBands.Band;
import io.actino.api.ShortwaveTransmission;
import io.actino.api.Solver;
import io.actino.api.Spectrum;
import io.actino.physics.CloudColumn;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The solver with parts so simple that its answers are known: one band, grey particles and gases of the test's own. */
final class Rig {
    static final Outputs OUT = Outputs.SHORTWAVE;
    static final double SUN = 1000;
    static final double SURFACE_PRESSURE = 100_000;

    boolean nearInfrared;
    double rayleighDepth = 0.1;
    double solarShare = 1;
    double cloudAlbedo = 1;
    double aerosolAlbedo = 1;
    double aerosolAsymmetry = 0.6;
    ShortwaveTransmission gases = new GreyGases(List.of(), 0);
    Overlap.Simple overlap = Math::max;

    /** Gases that follow Beer's law, with one absorption coefficient in m² kg⁻¹. */
    record GreyGases(List<Gas> gases, double coefficient) implements ShortwaveTransmission.Simple {
        @Override
        public double transmission(Gas gas, Band band, double path) {
            return Math.exp(-coefficient * path);
        }
    }

    private record OneBand(List<Band> bands, double depth) implements ShortwaveBands {
        @Override
        public double rayleighDepth(Band band, double cosZenith) {
            return depth;
        }
    }

    private record GreyCloud(double albedo) implements LiquidOptics, IceOptics, CloudOptics.Simple {
        @Override
        public Particles optics(double wavelength, double radius) {
            return new Particles(100, albedo, 0.85);
        }
    }

    private record FixedSize() implements LiquidRadius, IceRadius, ParticleSize.Simple {
        @Override
        public double radius(double pressure, double temperature, double waterContent) {
            return 1e-5;
        }
    }

    private record GreyAerosol(double albedo, double asymmetry) implements AerosolOptics {
        @Override
        public OpticsModel<Layers> modelFor(Spectrum wanted) {
            return new OpticsModel<>(wanted, (size, layers, result) -> {
                System.arraycopy(layers.get(Inputs.AEROSOLS.get(0)), 0, result.depth(0), 0, size);
                Arrays.fill(result.albedo(0), albedo);
                Arrays.fill(result.asymmetry(0), asymmetry);
            });
        }

        @Override
        public boolean isPresentIn(Columns columns) {
            return columns.has(Inputs.AEROSOLS.get(0));
        }
    }

    /** Starts a clear, isothermal column of equal layers under an overhead sun. */
    static Columns.Builder column(int layers) {
        double[] pressure = new double[layers + 1];
        Arrays.setAll(pressure, i -> SURFACE_PRESSURE * i / layers);
        return Columns.builder(1, layers)
                .set(Inputs.PRESSURE, pressure)
                .set(Inputs.LAYER_TEMPERATURE, 270)
                .set(Inputs.SOLAR_IRRADIANCE, SUN)
                .set(Inputs.COS_SOLAR_ZENITH_ANGLE, 1)
                .set(Inputs.ALBEDO, 0.3)
                .set(Gas.CO2.massRatio(), 1e-3);
    }

    /** Starts a column of five layers with broken cloud in the second and the fourth. */
    static Columns.Builder cloudyColumn() {
        return column(5)
                .set(Inputs.CLOUD_FRACTION, new double[] {0, 0.4, 0, 0.7, 0})
                .set(Inputs.LIQUID_WATER, new double[] {0, 1e-5, 0, 3e-5, 0});
    }

    Solver solver() {
        Band band = new Band(0, new Range(0.4e-6, 0.8e-6), solarShare, nearInfrared);
        GreyCloud cloud = new GreyCloud(cloudAlbedo);
        Settings defaults = new Settings() {
            @Override
            public <T> Optional<T> find(Setting<T> setting) {
                return setting.defaultValue();
            }
        };
        return new PhotonPathSolver(
                new OneBand(List.of(band), rayleighDepth),
                gases,
                new CloudColumn.Parts(cloud, cloud, new FixedSize(), new FixedSize(), notice -> {}),
                new GreyAerosol(aerosolAlbedo, aerosolAsymmetry),
                overlap,
                defaults);
    }

    Fluxes solve(Columns.Builder builder) {
        Columns columns = builder.build();
        Fluxes fluxes = new Fluxes(columns.size(), columns.layerCount());
        List.of(
                        OUT.up(),
                        OUT.down(),
                        OUT.upClear(),
                        OUT.downClear(),
                        OUT.cloudCover(),
                        Outputs.DIRECT,
                        Outputs.DIRECT_CLEAR)
                .forEach(quantity -> fluxes.add(quantity, 1));
        solver().solve(columns, fluxes);
        return fluxes;
    }
}
