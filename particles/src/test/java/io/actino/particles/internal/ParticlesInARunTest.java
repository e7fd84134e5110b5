package io.actino.particles.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.ActinoException;
import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Notice;
import io.actino.api.Outputs;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.formats.StandardAtmospheres;
import io.actino.host.Actino;
import io.actino.host.Result;
import io.actino.testkit.internal.References;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The parts as a user meets them: chosen in a configuration, and fed by it or by the input. */
class ParticlesInARunTest {
    private static final String SNOW = "prepare = [snow]\n";
    private static final String DUST = "aerosol-optics = species, species.dust.optical-depth = 0.4\n";

    private static Columns.Builder air() {
        return Columns.builder(2, 4)
                .set(Inputs.PRESSURE, new double[] {0, 20_000, 60_000, 85_000, 100_000})
                .set(Inputs.TEMPERATURE, new double[] {220, 220, 250, 265, 272})
                .set(Gas.H2O.massRatio(), new double[] {3e-6, 2e-4, 1e-3, 2e-3})
                .set(Gas.O3.massRatio(), new double[] {3e-6, 1e-7, 5e-8, 5e-8});
    }

    private static Quantity input(String name, String unit) {
        return Quantity.of(name, unit, Place.COLUMN, name);
    }

    private static Result run(String configuration, Columns.Builder air) {
        return Actino.configure(configuration).compute(air.build());
    }

    private static double reflected(String configuration, Columns.Builder air, int column) {
        return run(configuration, air).fluxes().top(Outputs.SHORTWAVE.up(), column);
    }

    private static double reflected(String configuration) {
        return reflected(configuration, air(), 0);
    }

    @Test
    void eachColumnMayBringItsOwnSnowAndTheConfigurationBeatsIt() {
        Columns.Builder air = air().set(input("snow_soot", "kg kg-1"), new double[] {0, 1e-6});
        double sooty = reflected(SNOW + "snow.soot = 1000 ng/g");
        assertThat(reflected(SNOW, air, 0)).isEqualTo(reflected(SNOW)).isGreaterThan(sooty + 20);
        assertThat(reflected(SNOW, air, 1)).isCloseTo(sooty, within(1e-9));
        assertThat(reflected(SNOW + "snow.soot = 0", air, 1)).isEqualTo(reflected(SNOW));
        assertThat(reflected(SNOW + "snow.soot = 500 ng/g, atmosphere.snow-soot = 2 x"))
                .isCloseTo(sooty, within(1e-9));
    }

    @Test
    void layersComeFromListsOrFromNumberedInputs() {
        double layered = reflected(SNOW + "snow { mass = [1, 60], grain-radius = [50 um, 1 mm], soot = 200 ng/g }");
        Columns.Builder air = air().set(input("snow_mass", "kg m-2"), 1)
                .set(input("snow_mass_2", "kg m-2"), 60)
                .set(input("snow_grain_radius", "m"), 50e-6)
                .set(input("snow_grain_radius_2", "m"), 1e-3)
                .set(input("snow_soot", "kg kg-1"), 200e-9);
        assertThat(reflected(SNOW, air, 0)).isCloseTo(layered, within(1e-9));
        assertThat(layered)
                .isStrictlyBetween(
                        reflected(SNOW + "snow { mass = 61, grain-radius = 1 mm, soot = 200 ng/g }") + 10,
                        reflected(SNOW + "snow { mass = 61, grain-radius = 50 um, soot = 200 ng/g }") - 10);
    }

    @Test
    void bareGroundKeepsItsOwnSpectralAlbedos() {
        Columns.Builder air = air().set(
                        Inputs.ALBEDO, new double[] {0.72e-6, 5e-6}, new double[][] {{0.1, 0.4, 0}, {0.3, 0.2, 1}})
                .set(Inputs.DIRECT_ALBEDO, new double[] {0.25e-6, 0.7e-6}, new double[][] {{0, 0.2, 0.5}, {1, 0.1, 0.3}
                });
        for (String none : new String[] {"snow.cover = 0", "snow.mass = 0"}) {
            assertThat(reflected(SNOW + none, air, 0)).isCloseTo(reflected("", air, 0), within(1e-9));
            assertThat(reflected(SNOW + none, air, 1)).isCloseTo(reflected("", air, 1), within(1e-9));
        }
    }

    @Test
    void partialCoverMixesTheAlbedos() {
        Columns half = run(SNOW + "snow.cover = 0.5", air()).columns();
        Columns whole = run(SNOW, air()).columns();
        assertThat(half.get(Inputs.ALBEDO)[0][5]).isCloseTo(0.5 * whole.get(Inputs.ALBEDO)[0][5] + 0.1, within(1e-12));
    }

    @Test
    void aGrainBeyondTheTableIsLimitedWithANoticeButOnlyWhereThereIsSnow() {
        Columns.Builder air = air().set(input("snow_grain_radius", "m"), new double[] {5e-3, 0});
        air.set(input("snow_mass", "kg m-2"), new double[] {1e5, 0});
        assertThat(run(SNOW, air).notices()).anyMatch(notice -> notice.contains("limited to radii from 30 to 2000 um"));
        assertThat(reflected(SNOW, air, 0)).isCloseTo(reflected(SNOW + "snow.grain-radius = 2 mm"), within(1e-9));
        air.set(input("snow_grain_radius", "m"), new double[] {1e-4, 0});
        assertThat(run(SNOW, air).notices()).noneMatch(notice -> notice.contains("limited to radii"));
    }

    /** SNICAR-AD's broadband direct albedos under a clear midlatitude winter sky with the sun at 60°. */
    @ParameterizedTest
    @CsvSource({"100, 0, 0.831", "100, 1000, 0.761", "1000, 0, 0.719", "1000, 100, 0.666"})
    void snowHasSnicarsBroadbandAlbedo(int microns, int soot, double albedo) {
        Fluxes fluxes = Actino.builder()
                .config(SNOW + "shortwave.scheme = ecckd, longwave.scheme = none")
                .config("snow { grain-radius = " + microns + " um, soot = " + soot + " ng/g }")
                .set("ecckd.directory", References.shared("data/ecckd").toString())
                .build()
                .compute(StandardAtmospheres.open(List.of("midlatitude-winter")).read(0, 1))
                .fluxes();
        // The sky's light is bluer than the beam and sees the diffuse albedo, which moves the whole by under 0.01.
        assertThat(fluxes.surface(Outputs.SHORTWAVE.up(), 0) / fluxes.surface(Outputs.SHORTWAVE.down(), 0))
                .isCloseTo(albedo, within(0.01));
    }

    @Test
    void theAtmosphereScalesAerosolFromTheSettings() {
        assertThat(reflected(DUST + "atmosphere.aerosol = 0.5 x"))
                .isEqualTo(reflected(DUST + "species.dust.optical-depth = 0.2"))
                .isNotEqualTo(reflected(DUST));
        assertThat(reflected("aerosol-optics = measured, measured.optical-depth = 0.2, atmosphere.aerosol = 2 x"))
                .isEqualTo(
                        reflected("aerosol-optics = measured", air().set(input("measured_optical_depth", "1"), 0.4), 0))
                .isGreaterThan(reflected(""));
    }

    @Test
    void dustWarmsTheSurfaceInTheLongwaveAndMeasuredAerosolDoesNot() {
        double clean = run("", air()).fluxes().surface(Outputs.LONGWAVE.down(), 0);
        assertThat(run(DUST, air()).fluxes().surface(Outputs.LONGWAVE.down(), 0))
                .isGreaterThan(clean + 1);
        assertThat(run("aerosol-optics = measured, measured.optical-depth = 0.4", air())
                        .fluxes()
                        .surface(Outputs.LONGWAVE.down(), 0))
                .isEqualTo(clean);
    }

    @Test
    void aUsersOwnIndexIsUsed(@TempDir Path folder) throws IOException {
        Path clear = Files.writeString(folder.resolve("clear.csv"), "wavelength,real,imaginary\n0.55,1.5,0\n");
        String small = "aerosol-optics = species, species.soot.optical-depth = 0.3\n";
        Result result = Actino.builder()
                .config(small)
                .set("species.soot.refractive-index", clear.toString())
                .build()
                .compute(air().build());
        assertThat(result.fluxes().top(Outputs.SHORTWAVE.up(), 0)).isGreaterThan(reflected(""));
        assertThat(reflected(small)).isLessThan(reflected(""));
        assertThat(result.notices()).anyMatch(notice -> notice.contains("clear.csv gives the refractive index"));
        assertThat(warnings(result)).anyMatch(warning -> warning.contains("leaves out much of the longwave"));
    }

    @Test
    void anAggregateCanBeTheSoot() {
        String soot = "aerosol-optics = species, species.soot.mass = 20 mg/m2\n";
        Result result = run(soot + "species.soot { shape = cluster-cluster, monomers = 16 }", air());
        // It absorbs about 5.6 m² g⁻¹, and the spheres 7.5.
        assertThat(result.fluxes().surface(Outputs.SHORTWAVE.down(), 0))
                .isStrictlyBetween(
                        run(soot, air()).fluxes().surface(Outputs.SHORTWAVE.down(), 0),
                        run(soot + "atmosphere.aerosol = 0.4 x", air()).fluxes().surface(Outputs.SHORTWAVE.down(), 0));
        assertThat(result.notices()).anyMatch(notice -> notice.contains("coupled dipoles"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            snow.mass = 30 cm                                             | snow.mass = 30 cm
            snow.soot = 100                                               | snow.soot = 100: expected 0 to
            snow.grain-radius = 5 mm                                      | snow.grain-radius = 5 mm: expected
            snow { mass = [1, 2], soot = [0, 0, 0] }                      | it has 3 layers, but snow.mass has 2
            snow.grain-radius = [50 um, 1 mm]                             | there is no snow_mass_2
            snow.mass = [1, 1, 1, 1, 1, 1]                                | expected from 1 to 5 layers
            snow.soot = 0, atmosphere.snow-soot = 0                       | keep one of them
            species.dust.mass = 1 g/m2                                    | gives the same aerosol; keep one
            shortwave.species.soot.mass = 1 mg/m2                         | Set it once, at the top level
            species.soot { shape = ballistic, monomer-radius = 50 nm }    | allows a radius of 31.8 nm
            species.soot { shape = ballistic, monomers = 1000 }           | expected 2 to 512
            species.soot { shape = ballistic, monomers = 10.5 }           | expected a whole number
            species.soot.cell = open                                      | set species.soot.shape too
            species.dust.refractive-index = absent.csv                    | absent.csv is not a file
            """)
    void refusesWithTheCause(String configuration, String cause) {
        assertThatThrownBy(() -> run(SNOW + DUST + configuration, air()))
                .isInstanceOf(ActinoException.class)
                .hasMessageContaining(cause);
    }

    private static List<String> warnings(Result result) {
        return result.allNotices().stream()
                .filter(Notice::isWarning)
                .map(Notice::text)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "aerosol-optics = measured, measured_layer_optical_depth, 0.2, no meaning on levels",
        "aerosol-optics = species, species_dust_layer_optical_depth, 0.2, no meaning on levels",
        "aerosol-optics = measured, measured_optical_depth, 0.3, varies within a profile",
        "prepare = [snow], snow_depth (cm), 0.2, snow_mass",
        "'', snow_soot (ng/g), 0.2, prepare = snow",
        "'', measured_optical_depth, 0.2, aerosol-optics = measured"
    })
    void aColumnThatIsNotUsedAsMeantDrawsOneWarning(
            String configuration, String heading, String lowest, String cause, @TempDir Path folder)
            throws IOException {
        Path table = Files.writeString(
                folder.resolve("site.csv"),
                "p (hPa),T (K),RH (%)," + heading + "\n950,271,80," + lowest + "\n700,258,60,0.2\n300,225,30,0.2\n");
        assertThat(warnings(Actino.configure(configuration).compute(table)))
                .singleElement()
                .asString()
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource({"60e-6, false", "200e-6, true"})
    void onlyADropletFarBeyondTheTableDrawsAWarning(double radius, boolean warned) {
        Columns.Builder cloud = air().set(Inputs.CLOUD_FRACTION, new double[] {0, 0, 1, 0})
                .set(Inputs.LIQUID_WATER, new double[] {0, 0, 1e-4, 0})
                .set(Inputs.LIQUID_RADIUS, radius);
        assertThat(warnings(run("liquid-optics = droplets", cloud)).stream()
                        .anyMatch(text -> text.contains("1 to 50 um")))
                .isEqualTo(warned);
    }
}
