package io.actino.particles.internal.aerosol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.actino.api.AerosolOptics;
import io.actino.api.Cache;
import io.actino.api.CloudOptics.Particles;
import io.actino.api.Columns;
import io.actino.api.Constants;
import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.OpticalProperties;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.api.Saturation;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.api.Spectrum;
import io.actino.particles.Material;
import io.actino.particles.Mie;
import io.actino.particles.internal.aggregate.Aggregate;
import io.actino.particles.internal.aggregate.Cell;
import io.actino.particles.internal.aggregate.CoupledDipoles;
import io.actino.particles.internal.aggregate.Growth;
import io.actino.particles.internal.aggregate.PlaneWave;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AerosolTest {
    private static final double[] PRESSURE = {0, 50_000, 100_000};
    private static final double LAYER_MASS = 50_000 / Constants.GRAVITY;
    private static final Spectrum GREEN = band(0.54999, 0.55001);

    private static final Settings DEFAULTS = new Settings() {
        @Override
        public <T> Optional<T> find(Setting<T> setting) {
            return setting.defaultValue();
        }
    };

    private static final Cache NO_CACHE = new Cache() {
        @Override
        public <T> T get(Class<T> type, Object key, Supplier<? extends T> maker) {
            return maker.get();
        }
    };

    private static final AerosolOptics SPECIES = new SpeciesOptics(DEFAULTS, NO_CACHE, notice -> {});
    private static final AerosolOptics MEASURED = new MeasuredAerosol(DEFAULTS, Region.SHORTWAVE, notice -> {});

    private static Spectrum band(double from, double to) {
        double[] edges = new double[1001];
        Arrays.setAll(edges, i -> 1e4 / to + (1e4 / from - 1e4 / to) * i / 1000);
        double[] sunlight = new double[1000];
        Arrays.setAll(sunlight, i -> Spectrum.source(Region.SHORTWAVE, 0.5 * (edges[i] + edges[i + 1])));
        return Spectrum.ofCells(edges, new double[][] {sunlight});
    }

    private static Columns air(AerosolOptics part, double humidity, Map<String, Double> inputs) {
        Columns.Builder air = Columns.builder(1, 2)
                .set(Inputs.PRESSURE, PRESSURE)
                .set(Inputs.LAYER_TEMPERATURE, 280)
                .set(Gas.H2O.massRatio(), new double[] {
                    Saturation.specificHumidityAt(humidity, 280, 25_000),
                    Saturation.specificHumidityAt(humidity, 280, 75_000)
                });
        for (Quantity input : part.inputs()) {
            if (inputs.containsKey(input.name())) {
                air.set(input, inputs.get(input.name()));
            } else if (input.group() == Quantity.Group.OTHER) {
                input.defaultValue().ifPresent(value -> air.set(input, value));
            }
        }
        return air.build();
    }

    private static OpticalProperties optics(
            AerosolOptics part, Spectrum band, double humidity, Map<String, Double> inputs) {
        Layers layers = new Layers();
        layers.select(air(part, humidity, inputs), 0);
        OpticalProperties result = new OpticalProperties(1, 2);
        part.modelFor(band).in(band).compute(2, layers, result);
        return result;
    }

    private static double total(OpticalProperties optics) {
        return optics.depth(0)[0] + optics.depth(0)[1];
    }

    /** The values at 0.55 µm are those of an independent program for the same model. */
    @ParameterizedTest
    @CsvSource({
        "sulphate,        0,   3120,  1.000, 0.717, 0.002",
        "sulphate,        0.8, 7958,  1.000, 0.772, 0.002",
        "fine_sea_salt,   0,   1278,  1.000, 0.693, 0.002",
        "fine_sea_salt,   0.8, 3690,  1.000, 0.775, 0.002",
        "coarse_sea_salt, 0,   119.9, 1.000, 0.791, 0.005",
        "coarse_sea_salt, 0.8, 360.9, 1.000, 0.848, 0.005",
        "dust,            0.8, 557.0, 0.960, 0.713, 0.002",
        "organic,         0,   2912,  0.962, 0.614, 0.002",
        "organic,         0.8, 3737,  0.970, 0.647, 0.002",
        "soot,            0.8, 11708, 0.358, 0.422, 0.002"
    })
    void aSpeciesHasItsWorkedValues(
            String name, double humidity, double kappa, double omega, double g, double gTolerance) {
        OpticalProperties optics = optics(SPECIES, GREEN, humidity, Map.of("species_" + name + "_mixing_ratio", 1e-8));
        assertThat(optics.depth(0)[1] / (1e-8 * LAYER_MASS)).isCloseTo(kappa, withinPercentage(0.5));
        assertThat(optics.albedo(0)[1]).isCloseTo(omega, within(0.002));
        assertThat(optics.asymmetry(0)[1]).isCloseTo(g, within(gTolerance));
    }

    @ParameterizedTest
    @CsvSource({"0.17, 0.17", "0.75, 0.75", "0.94, 0.94", "1.3, 0.95"})
    void humidityIsInterpolatedAndLimited(double humidity, double felt) {
        Particles exact = Species.SULPHATE.recipe().at(SpeciesRecipe.GREEN).apply(felt / (1 - felt));
        assertThat(total(optics(SPECIES, GREEN, humidity, Map.of("species_sulphate_mass", 1e-5))))
                .isCloseTo(1e-5 * exact.massExtinction(), withinPercentage(0.5));
    }

    @Test
    void anOpticalDepthIsWhatTheColumnGetsAtAnyHumidity() {
        OpticalProperties column = optics(SPECIES, GREEN, 0.87, Map.of("species_fine_sea_salt_optical_depth", 0.3));
        assertThat(total(column)).isCloseTo(0.3, within(1e-5));
        assertThat(column.depth(0)[0]).isCloseTo(0.3 * Math.pow(0.5, 4), within(1e-5));
        assertThat(optics(SPECIES, GREEN, 0.87, Map.of("species_sulphate_layer_optical_depth", 0.1))
                        .depth(0))
                .containsExactly(new double[] {0.1, 0.1}, within(1e-5));
    }

    @Test
    void speciesAdd() {
        OpticalProperties mixed = optics(
                SPECIES, GREEN, 0, Map.of("species_soot_optical_depth", 0.1, "species_sulphate_optical_depth", 0.3));
        double scattering = 0.1 * 0.358 + 0.3;
        assertThat(total(mixed)).isCloseTo(0.4, within(1e-5));
        assertThat(mixed.albedo(0)[1]).isCloseTo(scattering / 0.4, within(0.001));
        assertThat(mixed.asymmetry(0)[1]).isCloseTo((0.1 * 0.358 * 0.422 + 0.3 * 0.717) / scattering, within(0.002));
    }

    @Test
    void anAerosolInTwoFormsDrawsAWarning() {
        Columns twice = air(SPECIES, 0, Map.of("species_dust_mass", 1e-4, "species_dust_optical_depth", 0.1));
        List<String> said = new ArrayList<>();
        assertThat(new SpeciesOptics(DEFAULTS, NO_CACHE, said::add).isPresentIn(twice))
                .isTrue();
        assertThat(said)
                .singleElement()
                .asString()
                .contains("species_dust_mass", "species_dust_optical_depth", "counts twice");
    }

    @Test
    void measuredAerosolHasItsWorkedBandMeans() {
        OpticalProperties optics = optics(
                MEASURED,
                band(0.25, 0.69),
                0,
                Map.of("measured_optical_depth", 0.3, "measured_albedo", 0.9, "measured_absorption_angstrom", 1.0));
        assertThat(total(optics)).isCloseTo(0.3783, within(1e-4));
        assertThat(optics.albedo(0)[0]).isCloseTo(0.9061, within(1e-4));
    }

    @Test
    void measuredAerosolFollowsAngstromsLawFromItsOwnWavelength() {
        Map<String, Double> photometer =
                Map.of("measured_optical_depth", 0.2, "measured_wavelength", 1.1e-6, "measured_angstrom", 2.0);
        OpticalProperties optics = optics(MEASURED, GREEN, 0, photometer);
        assertThat(total(optics)).isCloseTo(0.8, withinPercentage(0.02));
        assertThat(optics.albedo(0)[0]).isCloseTo(0.92, within(1e-12));
    }

    @Test
    void measuredAerosolNeverAbsorbsMoreThanItIntercepts() {
        Map<String, Double> steep =
                Map.of("measured_optical_depth", 1.0, "measured_angstrom", 3.0, "measured_absorption_angstrom", 0.0);
        assertThat(optics(MEASURED, band(2, 4), 0, steep).albedo(0)[0]).isCloseTo(0, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.23, 0.55, 1.05, 6})
    void anAggregatesTableIsNearTheDipolesBetweenTheWavelengthsSolved(double microns) {
        double wavelength = 1e-6 * microns;
        Material soot = Species.SOOT.material();
        Material sulphate = Species.SULPHATE.material();
        Particles table = new AggregateRecipe(
                        new SootAggregate(Growth.BALLISTIC, Cell.CLOSED, 32, 20e-9, 3), soot, sulphate, notice -> {})
                .at(wavelength)
                .apply(0);
        Particles solved = CoupledDipoles.solve(
                        Aggregate.grow(Growth.BALLISTIC, 32, Cell.CLOSED, 3),
                        Mie.sizeParameter(20e-9, wavelength),
                        soot.at(wavelength),
                        sulphate.at(wavelength),
                        PlaneWave.FROM_ALL_SIDES)
                .efficiencies()
                .perMass(20e-9, 0.729 * 1800 + 0.271 * 1700);
        assertThat(table.massExtinction() * (1 - table.albedo()))
                .isCloseTo(solved.massExtinction() * (1 - solved.albedo()), withinPercentage(1.5));
        assertThat(table.massExtinction() * table.albedo())
                .isCloseTo(solved.massExtinction() * solved.albedo(), withinPercentage(2.5));
        assertThat(table.asymmetry()).isCloseTo(solved.asymmetry(), within(0.01));
    }
}
