package io.actino.formats.internal.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.actino.api.Columns;
import io.actino.api.ConfigurationException;
import io.actino.api.Constants;
import io.actino.api.Fluxes;
import io.actino.api.Gas;
import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.formats.ColumnSource;
import io.actino.formats.InputFiles;
import io.actino.formats.Samples;
import io.actino.formats.internal.netcdf.NetcdfType;
import io.actino.formats.internal.netcdf.NetcdfWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The inputs of CKDMIP and RFMIP, and the matching of other codes' fluxes to any input. */
class IntercomparisonFilesTest {
    private static final Outputs LW = Outputs.LONGWAVE;
    private static final Outputs SW = Outputs.SHORTWAVE;

    @TempDir
    Path folder;

    private static double[] counting(int length) {
        return IntStream.range(0, length).asDoubleStream().toArray();
    }

    private ColumnSource open(NetcdfWriter file, Map<String, Object> settings) {
        return InputFiles.open(file.write(folder.resolve("input.nc")), Samples.settings(settings), Set.of());
    }

    private Fluxes fluxes(ColumnSource input, long first, int count, NetcdfWriter... files) {
        List<Path> paths = IntStream.range(0, files.length)
                .mapToObj(i -> files[i].write(folder.resolve("fluxes" + i + ".nc")))
                .toList();
        try (FluxSource source = FluxSource.open(paths, input)) {
            return source.read(first, input.read(first, count));
        }
    }

    private static NetcdfWriter ckdmip() {
        NetcdfWriter file = Samples.ecrad(3, 1).remove("q").remove("o3_mmr");
        file.variable("h2o_mole_fraction_fl", "column", "level").values(0.01, 0.02, 0.03);
        file.variable("o3_mole_fraction_fl", "column", "level").values(1e-7);
        return file;
    }

    private static NetcdfWriter longwave(int columns, int layers) {
        NetcdfWriter file = Samples.ecrad(columns, layers).remove("q").remove("o3_mmr");
        file.variable("flux_up_lw", "column", "half_level").values(counting(columns * (layers + 1)));
        return file;
    }

    private static NetcdfWriter shortwaveByAngle() {
        NetcdfWriter file = Samples.ecrad(3, 1).dimension("mu0", 5);
        file.variable("mu0", NetcdfType.FLOAT, "mu0").values(0.1, 0.3, 0.5, 0.7, 0.9);
        file.variable("flux_dn_sw", "column", "mu0", "half_level").values(counting(30));
        return file;
    }

    private static NetcdfWriter rfmip() {
        NetcdfWriter file = new NetcdfWriter()
                .dimension("expt", 3)
                .dimension("site", 2)
                .dimension("level", 2)
                .dimension("layer", 1)
                .dimension("text", 8);
        file.variable("expt_label", NetcdfType.CHAR, "expt", "text").strings(List.of("Present", "Past", "Future"));
        file.variable("pres_level", "site", "level").values(1, 9e4, 1, 1e5);
        file.variable("temp_level", "expt", "site", "level").values(counting(12));
        file.variable("water_vapor", "expt", "site", "layer").values(0.01);
        file.variable("ozone", "expt", "site", "layer").values(1e-7);
        file.variable("solar_zenith_angle", "site").attribute("units", "degree").values(60, 120);
        file.variable("profile_weight", "site").values(0.25, 0.75);
        for (String gas : List.of("carbon_dioxide", "methane", "nitrous_oxide", "oxygen", "cfc12", "cfc11")) {
            file.variable(gas + "_GM", "expt").attribute("units", "1.e-6").values(400, 280, 1000);
        }
        file.variable("cfc11eq_GM", "expt").attribute("units", "1.e-12").values(800);
        return file;
    }

    @Test
    void eachCkdmipProfileRunsAtEverySunAngle() {
        try (ColumnSource input = open(ckdmip(), Map.of())) {
            Columns block = input.read(4, 7);
            assertThat(input.columnCount()).isEqualTo(15);
            assertThat(input.read(15, 0).quantities())
                    .isEqualTo(block.quantities())
                    .contains(Gas.H2O.moleFraction());
            assertThat(Arrays.stream(block.get(Inputs.COS_SOLAR_ZENITH_ANGLE)).map(row -> row[0]))
                    .containsExactly(0.9, 0.1, 0.3, 0.5, 0.7, 0.9, 0.1);
            assertThat(Arrays.stream(block.get(Gas.H2O.moleFraction())).map(row -> row[0]))
                    .containsExactly(0.01, 0.02, 0.02, 0.02, 0.02, 0.02, 0.03);
            assertThat(block.value(Inputs.ALBEDO, 0)).isEqualTo(0.15);

            Fluxes fluxes = fluxes(input, 4, 7, longwave(3, 1), shortwaveByAngle());
            assertThat(Arrays.stream(fluxes.get(LW.up())).map(row -> row[1]))
                    .containsExactly(1.0, 3.0, 3.0, 3.0, 3.0, 3.0, 5.0);
            assertThat(Arrays.stream(fluxes.get(SW.down())).map(row -> row[0]))
                    .containsExactly(8.0, 10.0, 12.0, 14.0, 16.0, 18.0, 20.0);
        }
    }

    @Test
    void aColumnTakesTheFluxesOfItsOwnSun() {
        NetcdfWriter file = Samples.ecrad(3, 1);
        file.variable("cos_solar_zenith_angle", "column").values(0.9, 0.1, 0.4);
        try (ColumnSource input = open(file, Map.of())) {
            assertThat(fluxes(input, 0, 2, shortwaveByAngle()).get(SW.down()))
                    .isDeepEqualTo(new double[][] {{8, 9}, {10, 11}});
            assertThatThrownBy(() -> fluxes(input, 1, 2, shortwaveByAngle()))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("column 2", "0.4", "0.1, 0.3");
        }
        try (ColumnSource input = open(ckdmip(), Map.of("sun-angles", List.of(0.5)))) {
            assertThat(fluxes(input, 0, 3, shortwaveByAngle()).get(SW.down()))
                    .isDeepEqualTo(new double[][] {{4, 5}, {14, 15}, {24, 25}});
        }
    }

    @Test
    void shortwaveFluxesForOneSunCannotStandForFive() {
        NetcdfWriter oneSun = longwave(3, 1);
        oneSun.variable("flux_dn_sw", "column", "half_level").values(1);
        try (ColumnSource input = open(ckdmip(), Map.of())) {
            assertThatThrownBy(() -> fluxes(input, 0, 1, oneSun)).hasMessageContainingAll("3 columns", "15");
        }
    }

    @Test
    void rfmipRunsTheChosenExperimentsAtEverySite() {
        NetcdfWriter results =
                new NetcdfWriter().dimension("expt", 3).dimension("site", 2).dimension("level", 2);
        results.variable("plev", "site", "level").values(1, 9e4, 1, 1e5);
        results.variable("rlu", "expt", "site", "level").values(counting(12));
        try (ColumnSource input = open(rfmip(), Map.of("experiments", List.of("0", "future")))) {
            Columns block = input.read(1, 3);
            assertThat(input.columnCount()).isEqualTo(4);
            assertThat(input.experimentNames()).containsExactly("Present", "Past", "Future");
            assertThat(input.unusedVariables()).containsExactly("cfc11_GM");
            assertThat(block.get(Inputs.EXPERIMENT)).isDeepEqualTo(new double[][] {{0}, {2}, {2}});
            assertThat(block.get(Inputs.WEIGHT)).isDeepEqualTo(new double[][] {{0.75}, {0.25}, {0.75}});
            assertThat(block.get(Inputs.TEMPERATURE)).isDeepEqualTo(new double[][] {{2, 3}, {8, 9}, {10, 11}});
            assertThat(block.value(Inputs.COS_SOLAR_ZENITH_ANGLE, 0)).isCloseTo(-0.5, within(1e-15));
            assertThat(block.get(Gas.CO2.moleFraction())[1][0]).isCloseTo(1e-3, within(1e-18));
            assertThat(block.get(Gas.CFC11.moleFraction())[1][0]).isCloseTo(8e-10, within(1e-24));
            assertThat(fluxes(input, 1, 3, results).get(LW.up()))
                    .isDeepEqualTo(new double[][] {{2, 3}, {8, 9}, {10, 11}});
        }
        assertThatThrownBy(
                        () -> open(rfmip(), Map.of("experiments", List.of("3"))).close())
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining("2 (Future)");
    }

    @Test
    void resultsMayStartAtTheSurfaceAndBeInSinglePrecision() {
        NetcdfWriter results = longwave(1, 3);
        results.variable("pressure_hl", NetcdfType.FLOAT, "column", "half_level")
                .attribute("units", "hPa")
                .values(1000, 2000 / 3.0, 1000 / 3.0, 0);
        try (ColumnSource input = open(Samples.ecrad(1, 3), Map.of())) {
            assertThat(fluxes(input, 0, 1, results).get(LW.up())[0]).containsExactly(3, 2, 1, 0);
        }
    }

    @Test
    void refusesResultsThatAreNotTheInputs() {
        NetcdfWriter shifted = longwave(2, 2);
        shifted.variable("pressure_hl", "column", "half_level").values(0, 5e4, 1e5, 0, 5.1e4, 100_001);
        try (ColumnSource input = open(Samples.ecrad(2, 2), Map.of())) {
            assertThatThrownBy(() -> fluxes(input, 0, 2, shifted))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("fluxes0.nc", "column 1", "interface 1", "51000", "50000.5");
            assertThatThrownBy(() -> fluxes(input, 0, 1, longwave(1, 2))).hasMessageContainingAll("1 columns", "has 2");
            assertThatThrownBy(() -> fluxes(input, 0, 1, longwave(2, 3)))
                    .hasMessageContainingAll("4 interfaces", "has 3");
            assertThatThrownBy(() -> fluxes(input, 0, 1, longwave(2, 2).remove("pressure_hl")))
                    .hasMessageContaining("need pressure_hl");
            assertThatThrownBy(() -> fluxes(input, 0, 1, Samples.ecrad(2, 2))).hasMessageContaining("no fluxes");
            assertThatThrownBy(() -> fluxes(input, 0, 1, longwave(2, 2), longwave(2, 2)))
                    .hasMessageContaining("both hold flux_up_lw");
        }
        assertThatThrownBy(() -> open(longwave(2, 2), Map.of()).close()).hasMessageContaining("holds fluxes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cases/ckdmip.nc", "data/ckdmip/ckdmip_evaluation1_concentrations_present_reduced.nc"})
    void lineByLineSunlightAtTheTopFitsEachColumnsSun(String name) {
        List<Path> files = Stream.of("lw", "sw")
                .map(mark -> Samples.shared("data/ckdmip/ckdmip_evaluation1_" + mark + "_fluxes_present_reduced.nc"))
                .toList();
        try (ColumnSource input = InputFiles.open(Samples.shared(name));
                FluxSource source = FluxSource.open(files, input)) {
            Columns columns = Samples.readAll(input);
            Fluxes fluxes = source.read(0, columns);
            assertThat(source.quantities())
                    .containsExactlyInAnyOrder(LW.up(), LW.down(), SW.up(), SW.down(), Outputs.DIRECT);
            for (int column = 0; column < columns.size(); column++) {
                double skin = columns.get(Inputs.TEMPERATURE)[column][columns.layerCount()];
                assertThat(fluxes.top(SW.down(), column))
                        .isCloseTo(1361 * columns.value(Inputs.COS_SOLAR_ZENITH_ANGLE, column), within(0.01));
                assertThat(fluxes.surface(LW.up(), column))
                        .isCloseTo(Constants.STEFAN_BOLTZMANN * Math.pow(skin, 4), withinPercentage(0.1));
            }
        }
    }

    @Test
    void rrtmgpsGlobalMeansFollowFromRfmipsWeights() {
        List<Path> files = Stream.of("rlu", "rld", "rsu", "rsd")
                .map(name -> Samples.shared("data/rfmip/" + name + "_Efx_RTE-RRTMGP-181204_rad-irf_r1i1p1f1_gn.nc"))
                .toList();
        try (ColumnSource input = InputFiles.open(
                        Samples.shared("data/rfmip/multiple_input4MIPs_radiation_RFMIP_UColorado-RFMIP-1-2_none.nc"));
                FluxSource source = FluxSource.open(files, input)) {
            assertThat(input.columnCount()).isEqualTo(1800);
            Columns quadrupled = input.read(200, 100);
            Fluxes fluxes = source.read(200, quadrupled);
            assertThat(quadrupled.get(Gas.CO2.moleFraction())[0][0]).isCloseTo(4 * 284.317e-6, within(1e-9));
            assertThat(mean(quadrupled, site -> fluxes.top(LW.up(), site))).isCloseTo(259.198, within(1e-3));
            assertThat(mean(quadrupled, site -> fluxes.surface(SW.down(), site)))
                    .isCloseTo(245.088, within(1e-3));
            assertThat(mean(
                            quadrupled,
                            site -> quadrupled.value(Inputs.SOLAR_IRRADIANCE, site)
                                    * Math.max(0, quadrupled.value(Inputs.COS_SOLAR_ZENITH_ANGLE, site))))
                    .isCloseTo(335.189, within(1e-3));
        }
    }

    private static double mean(Columns columns, IntToDoubleFunction value) {
        return IntStream.range(0, columns.size())
                .mapToDouble(site -> columns.value(Inputs.WEIGHT, site) * value.applyAsDouble(site))
                .sum();
    }

    @Test
    void everyReferenceFitsItsCase() throws IOException {
        try (Stream<Path> references = Files.list(Samples.shared("reference"))) {
            for (Path reference : references
                    .filter(path -> path.getFileName().toString().matches("(standard|cloudy|ckdmip|meridian)-.*\\.nc"))
                    .toList()) {
                String name = reference.getFileName().toString().split("-", 2)[0];
                try (ColumnSource input = InputFiles.open(Samples.shared("cases/" + name + ".nc"));
                        FluxSource source = FluxSource.open(List.of(reference), input)) {
                    assertThat(source.read(0, Samples.readAll(input)).quantities())
                            .containsAnyOf(LW.up(), SW.up());
                }
            }
        }
    }
}
