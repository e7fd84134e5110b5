package io.actino.schemes.ckd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.actino.api.ActinoException;
import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.formats.internal.netcdf.NetcdfWriter;
import io.actino.host.Actino;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs ecckd on tiny files whose answers can be worked out on paper, and on faulty ones. */
class EcckdFilesTest {
    private static final String SHORTWAVE = "ecckd-1.4_sw_climate_rgb-32b_ckd-definition.nc";
    private static final String LONGWAVE = "ecckd-1.0_lw_climate_fsck-32b_ckd-definition.nc";
    private static final double MOLES = 10_000 / (9.80665 * 0.02897);

    /**
     * The layer lies halfway along the pressures, a quarter along the temperatures (230 K, in 210 to 290) and halfway
     * along the humidities. In the first g-point the background, H₂O, CO₂ and CH₄ give 2, 3, 4 and −1 mm² per mole. In
     * the second, the lack of CH₄ makes the sum negative, so nothing absorbs.
     */
    private static final double DEPTH = MOLES * 8e-6;

    @TempDir
    Path folder;

    private static NetcdfWriter definition() {
        NetcdfWriter file = new NetcdfWriter()
                .attribute("constituent_id", "composite h2o co2 ch4")
                .dimension("temperature", 2)
                .dimension("pressure", 2)
                .dimension("g_point", 2)
                .dimension("wavenumber", 2)
                .dimension("h2o_mole_fraction", 2);
        file.variable("pressure", "pressure").values(1e3, 1e5);
        file.variable("temperature", "temperature", "pressure").values(200, 220, 280, 300);
        file.variable("wavenumber1", "wavenumber").values(1000, 2000);
        file.variable("wavenumber2", "wavenumber").values(2000, 3000);
        file.variable("gpoint_fraction", "g_point", "wavenumber").values(1, 0, 0, 1);
        absorber(file, "composite", 0, 1e-6, 0, 2e-6, 0, 3e-6, 0, 4e-6, 0);
        absorber(file, "co2", 1, 0.01, 0);
        absorber(file, "ch4", 3, 1, 1);
        file.variable("ch4_reference_mole_fraction").values(2e-6);
        file.variable("h2o_conc_dependence_code").values(2);
        file.variable("h2o_mole_fraction", "h2o_mole_fraction").values(1e-4, 1e-2);
        file.variable("h2o_molar_absorption_coeff", "h2o_mole_fraction", "temperature", "pressure", "g_point")
                .values(2e-3, 0, 2e-3, 0, 2e-3, 0, 2e-3, 0, 4e-3, 0, 4e-3, 0, 4e-3, 0, 4e-3, 0);
        return file;
    }

    private static void absorber(NetcdfWriter file, String name, int code, double... coefficients) {
        file.variable(name + "_conc_dependence_code").values(code);
        file.variable(name + "_molar_absorption_coeff", "temperature", "pressure", "g_point")
                .values(coefficients);
    }

    private static NetcdfWriter solar() {
        NetcdfWriter file = definition();
        file.variable("solar_irradiance", "g_point").values(30, 10);
        file.variable("rayleigh_molar_scattering_coeff", "g_point").values(0, 1e-5);
        return file;
    }

    @BeforeEach
    void writeFiles() {
        solar().write(folder.resolve(SHORTWAVE));
        NetcdfWriter thermal = definition().dimension("temperature_planck", 2);
        thermal.variable("temperature_planck", "temperature_planck").values(220, 230);
        thermal.variable("planck_function", "temperature_planck", "g_point").values(110, 22, 120, 24);
        thermal.write(folder.resolve(LONGWAVE));
        NetcdfWriter particles = new NetcdfWriter().dimension("radius", 2).dimension("wavenumber", 2);
        particles.variable("effective_radius", "radius").values(10e-6, 20e-6);
        particles.variable("wavenumber", "wavenumber").values(100, 50_000);
        particles
                .variable("mass_extinction_coefficient", "radius", "wavenumber")
                .values(100, 100, 50, 50);
        particles.variable("single_scattering_albedo", "radius", "wavenumber").values(0.5);
        particles.variable("asymmetry_factor", "radius", "wavenumber").values(0.8);
        particles.write(folder.resolve("mie_droplet_scattering.nc"));
        particles.write(folder.resolve("fu-muskatel_ice_scattering.nc"));
    }

    private Actino.Builder ecckd() {
        return Actino.builder()
                .config("shortwave.scheme = ecckd, longwave.scheme = ecckd")
                .set("ecckd.directory", folder.toString());
    }

    private Fluxes compute(Columns.Builder columns) {
        return ecckd().build().compute(columns.build()).fluxes();
    }

    private static Columns.Builder layer() {
        return Columns.builder(1, 1)
                .set(Inputs.PRESSURE, new double[] {5000, 15_000})
                .set(Inputs.TEMPERATURE, new double[] {200, 240})
                .set(Inputs.SKIN_TEMPERATURE, 225)
                .set(Gas.H2O.moleFraction(), 1e-3)
                .set(Gas.CO2.moleFraction(), 400e-6)
                .set(Gas.CH4.moleFraction(), 1e-6)
                .set(Inputs.SOLAR_IRRADIANCE, 800)
                .set(Inputs.COS_SOLAR_ZENITH_ANGLE, 0.5);
    }

    private static double beam() {
        return 300 * Math.exp(-2 * DEPTH) + 100 * Math.exp(-2e-5 * MOLES);
    }

    @Test
    void beamFollowsTheTables() {
        assertThat(compute(layer()).surface(Outputs.DIRECT, 0)).isCloseTo(beam(), within(1e-10));
    }

    @Test
    void emissionFollowsThePlanckTableAndItsExtensions() {
        double top = 110 * 200.0 / 220;
        double bottom = 130;
        double transmittance = Math.exp(-1.66 * DEPTH);
        double slope = (bottom - top) / (1.66 * DEPTH);
        Fluxes fluxes = compute(layer());
        assertThat(fluxes.surface(Outputs.LONGWAVE.down(), 0))
                .isCloseTo(bottom - slope - transmittance * (top - slope), within(1e-10));
        assertThat(fluxes.top(Outputs.LONGWAVE.up(), 0))
                .isCloseTo(top + slope + transmittance * (115 - bottom - slope) + 23, within(1e-10));
    }

    @Test
    void cloudIsInterpolatedInRadiusAndDeltaScaled() {
        Fluxes fluxes = compute(layer().set(Inputs.CLOUD_FRACTION, 0.25)
                .set(Inputs.LIQUID_WATER, 2e-6)
                .set(Inputs.LIQUID_RADIUS, 15e-6));
        double depth = 75 * (2e-6 / 0.25 * 10_000 / 9.80665) * (1 - 0.5 * 0.8 * 0.8);
        assertThat(fluxes.surface(Outputs.DIRECT, 0))
                .isCloseTo(beam() * (0.75 + 0.25 * Math.exp(-2 * depth)), within(1e-10));
    }

    /** The layer's mean of 220 K and 100 hPa saturates at 2.6·10⁻⁴, so its humidity of 6.2·10⁻⁴ is in the last bin. */
    @ParameterizedTest
    @CsvSource({"1e-3, 4000", "1e-5, 1000"})
    void aerosolSwellsWithHumidity(double water, double saltExtinction) {
        NetcdfWriter table = new NetcdfWriter()
                .dimension("wavenumber", 2)
                .dimension("bin", 2)
                .dimension("type", 1);
        table.variable("wavenumber", "wavenumber").values(100, 50_000);
        table.variable("relative_humidity1", "bin").values(0, 0.8);
        table.variable("mass_ext_hydrophilic", "type", "bin", "wavenumber").values(1000, 1000, 4000, 4000);
        table.variable("ssa_hydrophilic", "type", "bin", "wavenumber").values(1);
        table.variable("asymmetry_hydrophilic", "type", "bin", "wavenumber").values(0);
        table.variable("mass_ext_hydrophobic", "type", "wavenumber").values(500);
        table.variable("ssa_hydrophobic", "type", "wavenumber").values(0);
        table.variable("asymmetry_hydrophobic", "type", "wavenumber").values(0);
        table.write(folder.resolve("aerosol.nc"));
        Columns.Builder air = layer().set(Gas.H2O.moleFraction(), water);
        double clean = compute(air).surface(Outputs.DIRECT, 0);
        for (int species = 1; species <= 3; species++) {
            air.set(Quantity.of("aerosol_mmr_" + species, "kg kg-1", Place.LAYER, ""), 1e-7 * species);
        }
        Actino.Builder cams = ecckd().set("aerosol-optics", "cams")
                .set("cams.file", folder.resolve("aerosol.nc").toString());
        double depth = (1e-7 * saltExtinction + 3e-7 * 500) * 10_000 / 9.80665;
        assertThat(cams.set("cams.types", "[-1, 0, 1]")
                        .build()
                        .compute(air.build())
                        .fluxes()
                        .surface(Outputs.DIRECT, 0))
                .isCloseTo(clean * Math.exp(-2 * depth), within(1e-10));
        assertThat(refusal(cams.set("cams.types", "[2]"))).contains("cams.types", "from -1 to 1");
    }

    private static String refusal(Actino.Builder model) {
        return assertThrows(ActinoException.class, model::build).getMessage();
    }

    @Test
    void missingFileSaysWhatIsNeededAndWhereItIs() throws IOException {
        Files.delete(folder.resolve(SHORTWAVE));
        assertThat(refusal(ecckd())).contains(folder.resolve(SHORTWAVE).toString(), "ACTINO_ECCKD", "data get ecckd");
    }

    @Test
    void wrongKindOfFileIsRefused() {
        assertThat(refusal(ecckd().set(
                                "ecckd.shortwave-file", folder.resolve(LONGWAVE).toString())))
                .contains(LONGWAVE, "is for the longwave");
        assertThat(refusal(ecckd().set("ecckd.shortwave-file", "mie_droplet_scattering.nc")))
                .contains("no ecCKD definition file");
    }

    @ParameterizedTest
    @CsvSource({
        "pressure, pressure, 1e5, 1e3, must rise",
        "solar_irradiance, g_point, 30, NaN, solar_irradiance is missing",
        "rayleigh_molar_scattering_coeff, g_point, -1, 0, expected at least 0",
        "co2_molar_absorption_coeff, g_point, 1, 1, wrong shape",
        "wavenumber2, wavenumber, 1500, 3000, cells that touch"
    })
    void faultyTableIsRefusedByName(String variable, String dimension, double first, double second, String reason) {
        NetcdfWriter file = solar();
        file.variable(variable, dimension).values(first, second);
        file.write(folder.resolve(SHORTWAVE));
        assertThat(refusal(ecckd())).contains(SHORTWAVE, reason);
    }

    @Test
    void maximumOverlapNeedsRandomSubColumns() {
        assertThat(refusal(ecckd().set("overlap", "maximum"))).contains("two-stream", "adjacent layers", "mcica");
        Actino mcica = ecckd().config("overlap = maximum, solver = mcica").build();
        assertThat(mcica.compute(layer().build()).fluxes().surface(Outputs.DIRECT, 0))
                .isCloseTo(beam(), within(1e-10));
    }
}
