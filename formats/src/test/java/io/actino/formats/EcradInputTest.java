package io.actino.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Columns;
import io.actino.api.ConfigurationException;
import io.actino.api.Gas;
import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.formats.internal.netcdf.ClassicFormat;
import io.actino.formats.internal.netcdf.NetcdfType;
import io.actino.formats.internal.netcdf.NetcdfWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class EcradInputTest {
    @TempDir
    Path folder;

    private ColumnSource open(NetcdfWriter file, Map<String, Object> settings, Quantity... wanted) {
        return InputFiles.open(file.write(folder.resolve("input")), Samples.settings(settings), Set.of(wanted));
    }

    private Columns read(NetcdfWriter file, Map<String, Object> settings, Quantity... wanted) {
        try (ColumnSource source = open(file, settings, wanted)) {
            return Samples.readAll(source);
        }
    }

    private Columns read(NetcdfWriter file) {
        return read(file, Map.of());
    }

    private void assertRefused(NetcdfWriter file, String... words) {
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(folder.resolve("input").toString())
                .hasMessageContainingAll(words);
    }

    @ParameterizedTest
    @EnumSource(ClassicFormat.class)
    void readsAnyBlockOfAnyNumberOfColumns(ClassicFormat format) {
        for (int columns : new int[] {0, 1, 17}) {
            for (int layers : new int[] {1, 4}) {
                try (ColumnSource source = open(Samples.ecrad(new NetcdfWriter(format), columns, layers), Map.of())) {
                    assertThat(source.columnCount()).isEqualTo(columns);
                    assertThat(source.layerCount()).isEqualTo(layers);
                    assertThat(source.read(columns, 0).quantities())
                            .containsExactly(
                                    Inputs.PRESSURE, Inputs.TEMPERATURE, Gas.H2O.massRatio(), Gas.O3.massRatio());
                    for (int first = 0; first < columns; first += 5) {
                        double[] pressure =
                                source.read(first, Math.min(5, columns - first)).get(Inputs.PRESSURE)[0];
                        assertThat(pressure).hasSize(layers + 1).startsWith(0).endsWith(1e5 + first);
                    }
                }
            }
        }
    }

    @Test
    void turnsOverEveryProfileOfASurfaceFirstFileButNotItsBands() {
        NetcdfWriter file = Samples.ecrad(2, 3).dimension("pair", 2).dimension("type", 6);
        file.variable("pressure_hl", "column", "half_level")
                .values(Double.NaN, Double.NaN, Double.NaN, Double.NaN, 1e5, 9e4, 5e4, 0);
        file.variable("cloud_fraction", "column", "level").values(0.7, 0, 0);
        file.variable("overlap_param", "column", "pair").values(0.9, 0.1);
        file.variable("sw_albedo", "column", "type").values(0.1, 0.2, 0.3, 0.4, 0.5, 0.6);
        file.variable("aerosol_optical_depth", "column", "type", "level")
                .values(IntStream.range(0, 36).asDoubleStream().toArray());
        Columns columns = read(file);
        assertThat(columns.get(Inputs.PRESSURE)[1]).containsExactly(0, 5e4, 9e4, 1e5);
        assertThat(columns.get(Inputs.CLOUD_FRACTION)[1]).containsExactly(0, 0, 0.7);
        assertThat(columns.get(Inputs.OVERLAP_PARAMETER)[1]).containsExactly(0.1, 0.9);
        assertThat(columns.get(Inputs.ALBEDO)[1]).containsExactly(0.1, 0.2, 0.3, 0.4, 0.5, 0.6);
        assertThat(columns.get(Inputs.AEROSOLS.get(2))[1]).containsExactly(26, 25, 24);
    }

    @Test
    void leavesChecksAndDefaultsToTheHost() {
        NetcdfWriter file = Samples.ecrad(3, 1);
        file.variable("q", "column", "level")
                .attribute("_FillValue", NetcdfType.DOUBLE, -999)
                .values(-1e-12, -0.01, -999);
        file.variable("cos_solar_zenith_angle", "column").values(-0.5, 0, 1e-16);
        Columns columns = read(file);
        assertThat(columns.get(Gas.H2O.massRatio())).isEqualTo(new double[][] {{-1e-12}, {-0.01}, {Double.NaN}});
        assertThat(columns.get(Inputs.COS_SOLAR_ZENITH_ANGLE)).isDeepEqualTo(new double[][] {{-0.5}, {0}, {1e-16}});
        assertThat(columns.has(Gas.CO2.moleFraction())).isFalse();
        assertThat(columns.has(Inputs.SOLAR_IRRADIANCE)).isFalse();
    }

    @Test
    void noGasIsSilentlyIgnored() {
        NetcdfWriter file = Samples.ecrad(2, 3);
        file.variable("co2_mmr").values(6e-4);
        file.variable("CH4_vmr", "column", "level").attribute("units", "ppb").values(1800);
        file.variable("sf6_vmr").values(1e-11);
        file.variable("h2o_vmr", "column", "level").values(0.5);
        file.variable("n2o").values(3e-7);
        try (ColumnSource source = open(file, Map.of())) {
            Columns columns = Samples.readAll(source);
            assertThat(columns.quantities())
                    .contains(Gas.CO2.massRatio(), Gas.named("sf6").moleFraction());
            assertThat(columns.get(Gas.CO2.massRatio())[1]).containsExactly(6e-4, 6e-4, 6e-4);
            assertThat(columns.get(Gas.CH4.moleFraction())[1][2]).isCloseTo(1.8e-6, within(1e-18));
            assertThat(columns.get(Gas.H2O.massRatio())[0][0]).isEqualTo(1e-3);
            assertThat(source.variableName(Gas.H2O.moleFraction())).isEqualTo("q");
            assertThat(source.unusedVariables()).containsExactly("h2o_vmr", "n2o");
            assertThat(source.assumptions()).anyMatch(sentence -> sentence.contains("q is used and h2o_vmr is not"));
        }
    }

    @Test
    void refusesAFileWithoutWaterOzoneOrTemperature() {
        assertRefused(Samples.ecrad(1, 2).remove("q"), "water vapour", "h2o_vmr");
        assertRefused(Samples.ecrad(1, 2).remove("o3_mmr"), "ozone", "o3_vmr");
        assertRefused(Samples.ecrad(1, 2).remove("temperature_hl"), "temperature_hl");
    }

    @Test
    void convertsStatedUnitsAndSaysSo() {
        NetcdfWriter file = Samples.ecrad(1, 1);
        file.variable("pressure_hl", "column", "half_level")
                .attribute("units", "hPa")
                .values(10, 1000);
        file.variable("temperature_hl", "column", "half_level")
                .attribute("units", "degC")
                .values(-50, 15);
        file.variable("q", "column", "level").attribute("units", "g/kg").values(5);
        file.variable("re_liquid", "column", "level")
                .attribute("units", "micron")
                .values(10);
        file.variable("co2_vmr").attribute("units", "1e-6").values(400);
        try (ColumnSource source = open(file, Map.of())) {
            Columns columns = Samples.readAll(source);
            assertThat(columns.get(Inputs.PRESSURE)[0]).containsExactly(new double[] {1e3, 1e5}, within(1e-9));
            assertThat(columns.get(Inputs.TEMPERATURE)[0]).containsExactly(new double[] {223.15, 288.15}, within(1e-9));
            assertThat(columns.get(Gas.H2O.massRatio())[0][0]).isCloseTo(5e-3, within(1e-15));
            assertThat(columns.get(Inputs.LIQUID_RADIUS)[0][0]).isCloseTo(1e-5, within(1e-18));
            assertThat(columns.get(Gas.CO2.moleFraction())[0][0]).isCloseTo(4e-4, within(1e-16));
            assertThat(source.assumptions()).hasSize(5).anyMatch(sentence -> sentence.contains("from hPa to Pa"));
        }
    }

    @ParameterizedTest
    @CsvSource({"o3_mmr, ppmv", "co2_vmr, kg kg-1", "q_liquid, kg m-2", "cloud_fraction, eighths of sky"})
    void refusesUnitsThatContradictTheName(String name, String units) {
        NetcdfWriter file = Samples.ecrad(1, 2);
        file.variable(name, "column", "level").attribute("units", units).values(0);
        assertRefused(file, name, units);
    }

    @ParameterizedTest
    @CsvSource({
        "q, column half_level",
        "q, level column",
        "co2_vmr, column",
        "temperature_hl, half_level",
        "pressure_hl, half_level",
        "pressure_hl, half_level column",
        "skin_temperature, column level",
        "overlap_param, column level",
        "q_hydrometeor, column two level",
        "aerosol_optical_depth, column two level",
        "sw_albedo, two column"
    })
    void refusesWrongShapesEvenWhereLengthsCoincide(String name, String dimensions) {
        NetcdfWriter file = Samples.ecrad(2, 2).dimension("two", 2);
        file.variable(name, dimensions.split(" ", -1)).values(0);
        assertRefused(file, name + "(", "wrong shape", "expected");
    }

    @Test
    void refusesMoreLayersThanTheLimit() {
        assertRefused(Samples.ecrad(1, 5001), "5001 layers", "5000");
    }

    @Test
    void assumesTheForecastModelsSurfaceBandsAndSaysSo() {
        NetcdfWriter file = Samples.ecrad(1, 1).dimension("six", 6).dimension("two", 2);
        file.variable("sw_albedo", "column", "six").values(0.1, 0.2, 0.3, 0.4, 0.5, 0.6);
        file.variable("sw_albedo_direct", "column").values(0.3);
        file.variable("lw_emissivity", "column", "two").values(0.99, 0.93);
        try (ColumnSource source = open(file, Map.of())) {
            Columns columns = Samples.readAll(source);
            assertThat(columns.wavelengthBounds(Inputs.ALBEDO))
                    .containsExactly(new double[] {0.25e-6, 0.44e-6, 0.69e-6, 1.19e-6, 2.38e-6}, within(1e-20));
            assertThat(columns.wavelengthBounds(Inputs.DIRECT_ALBEDO)).isEmpty();
            assertThat(columns.wavelengthBounds(Inputs.EMISSIVITY)).containsExactly(8e-6, 13e-6);
            assertThat(columns.get(Inputs.EMISSIVITY)[0]).containsExactly(0.99, 0.93, 0.99);
            assertThat(source.assumptions()).hasSize(2).allMatch(sentence -> sentence.contains("input-format."));
        }
    }

    @Test
    void otherSurfaceBandsNeedTheirBounds() {
        NetcdfWriter file = Samples.ecrad(1, 1).dimension("two", 2);
        file.variable("sw_albedo", "column", "two").values(0.1, 0.4);
        assertRefused(file, "2 bands", "input-format.albedo-bounds");
        assertThat(read(file, Map.of("albedo-bounds", List.of(0.7))).get(Inputs.ALBEDO)[0])
                .containsExactly(0.1, 0.4);
        assertThat(read(file, Map.of("albedo-bounds", List.of(0.7, 2.0), "albedo-bands", List.of(2.0, 1.0, 2.0)))
                        .get(Inputs.ALBEDO)[0])
                .containsExactly(0.4, 0.1, 0.4);
        assertThatThrownBy(() -> read(file, Map.of("albedo-bounds", List.of(0.7, 2.0))))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining("2 bands");
    }

    @Test
    void hydrometeorsReplaceTheSeparateVariables() {
        NetcdfWriter file = Samples.ecrad(1, 2).dimension("type", 2);
        file.variable("q_liquid", "column", "level").values(9);
        file.variable("re_liquid", "column", "level").values(9);
        file.variable("q_hydrometeor", "type", "column", "level").values(1, 2, 3, 4);
        file.variable("re_hydrometeor", "type", "column", "level").values(5, 6, 7, 8);
        Columns columns = read(file);
        assertThat(columns.get(Inputs.LIQUID_WATER)[0]).containsExactly(1, 2);
        assertThat(columns.get(Inputs.LIQUID_RADIUS)[0]).containsExactly(5, 6);
        assertThat(columns.get(Inputs.ICE_WATER)[0]).containsExactly(3, 4);
        assertThat(columns.get(Inputs.ICE_RADIUS)[0]).containsExactly(7, 8);

        file.remove("re_hydrometeor")
                .dimension("type", 3)
                .variable("q_hydrometeor", "type", "column", "level")
                .values(1, 2, 3, 4, 5, 6);
        assertRefused(file, "3 types", "input-format.hydrometeors");
        assertThat(read(file, Map.of("hydrometeors", List.of("ice", "unused", "liquid")))
                        .get(Inputs.LIQUID_WATER)[0])
                .containsExactly(5, 6);
    }

    @Test
    void aPluginsInputIsFoundByName() {
        Quantity droplets = Quantity.of("droplet_number", "m-3", Place.LAYER, "Number of droplets");
        NetcdfWriter file = Samples.ecrad(1, 2);
        file.variable("droplet_number", "column", "level")
                .attribute("units", "cm-3")
                .values(50, 100);
        assertThat(read(file).has(droplets)).isFalse();
        assertThat(read(file, Map.of(), droplets, Inputs.ALBEDO).get(droplets)[0])
                .containsExactly(new double[] {5e7, 1e8}, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "days since 2014-1-1 0:0:0, 1.5, 2014-01-02T12:00:00Z",
        "hours since 1900-01-01 00:00:00.0, 1081458, 2023-05-16T18:00:00Z",
        "seconds since 2020-01-01T06:00:00Z, 60, 2020-01-01T06:01:00Z",
        "minutes since 2020-01-01 00:00 -6:00, 0, 2020-01-01T06:00:00Z",
        "hours since 1-1-1 00:00:0.0, 17067072, 1948-01-01T00:00:00Z"
    })
    void keepsTimeAndPlace(String units, double value, Instant expected) {
        NetcdfWriter file = Samples.ecrad(2, 1);
        file.variable("time").attribute("units", units).values(value);
        file.variable("lat", "column").attribute("units", "degree_north").values(-10, 20);
        Columns columns = read(file);
        assertThat(columns.value(Inputs.TIME, 1)).isEqualTo((double) expected.getEpochSecond());
        assertThat(columns.value(Inputs.LATITUDE, 1)).isEqualTo(20);
    }

    @Test
    void theSunComesFromTimeAndPlaceUnlessTheFileGivesIt() {
        NetcdfWriter file = Samples.ecrad(2, 1);
        // At the June solstice the sun stands 23.44° above the North Pole, from 1.0163 astronomical units.
        file.variable("time").attribute("units", "hours since 2021-06-21").values(3.5);
        file.variable("lat", "column").values(90, -90);
        file.variable("lon").values(0);
        Columns columns = read(file);
        assertThat(columns.value(Inputs.COS_SOLAR_ZENITH_ANGLE, 0)).isCloseTo(0.3978, within(2e-4));
        assertThat(columns.value(Inputs.COS_SOLAR_ZENITH_ANGLE, 1)).isNegative();
        assertThat(1361 * columns.value(Inputs.SOLAR_STRENGTH, 0)).isCloseTo(1361 / (1.0163 * 1.0163), within(0.3));
        assertThat(read(file, Map.of("sun", "none")).has(Inputs.COS_SOLAR_ZENITH_ANGLE))
                .isFalse();
        file.variable("solar_irradiance").values(1300);
        assertThat(read(file).value(Inputs.SOLAR_IRRADIANCE, 0)).isEqualTo(1300);
        assertThat(read(file).value(Inputs.SOLAR_STRENGTH, 0)).isEqualTo(1);
        file.variable("cos_solar_zenith_angle").values(0.25);
        assertThat(read(file).value(Inputs.COS_SOLAR_ZENITH_ANGLE, 0)).isEqualTo(0.25);
    }

    @Test
    void aTimeInAModelsCalendarIsTheDateOfTheSameName() {
        NetcdfWriter file = Samples.ecrad(1, 1);
        file.variable("time", "column")
                .attribute("units", "days since 1850-01-01")
                .attribute("calendar", "360_day")
                .values(390);
        try (ColumnSource source = open(file, Map.of())) {
            assertThat(source.read(0, 1).value(Inputs.TIME, 0))
                    .isEqualTo((double) Instant.parse("1851-02-01T00:00:00Z").getEpochSecond());
        }
    }

    @Test
    void readsEcradsOwnSamples() {
        try (ColumnSource source = InputFiles.open(Samples.shared("data/ecrad/ecrad_meridian.nc"));
                ColumnSource converted = InputFiles.open(Samples.shared("cases/meridian.nc"))) {
            assertThat(source.unusedVariables()).containsExactly("inv_cloud_effective_size", "aerosol_mmr");
            for (Quantity quantity :
                    List.of(Inputs.TEMPERATURE, Gas.H2O.massRatio(), Inputs.ICE_WATER, Gas.CO2.moleFraction())) {
                assertThat(source.read(9, 20).get(quantity))
                        .isDeepEqualTo(converted.read(9, 20).get(quantity));
            }
        }
        try (ColumnSource source = InputFiles.open(Samples.shared("data/ecrad/i3rc_mls_cumulus.nc"))) {
            assertThat(source.unusedVariables()).containsExactly("height_hl", "inv_cloud_effective_size");
            assertThat(source.read(0, 1).get(Gas.CO2.moleFraction())[0]).hasSize(164);
        }
    }

    @Test
    void eachTypeOfAerosolReachesThePartThatNumbersIt() {
        NetcdfWriter file = Samples.ecrad(1, 2).dimension("type", 2);
        file.variable("aerosol_mmr", "column", "type", "level")
                .attribute("units", "kg kg-1")
                .values(1e-9, 2e-9, 3e-9, 4e-9);
        List<Quantity> types = Stream.of(1, 2, 3)
                .map(type -> Quantity.of("aerosol_mmr_" + type, "kg kg-1", Place.LAYER, "Aerosol"))
                .toList();
        Path path = file.write(folder.resolve("aerosol.nc"));
        Settings defaults = new Settings() {
            @Override
            public <T> Optional<T> find(Setting<T> setting) {
                return setting.defaultValue();
            }
        };
        try (ColumnSource source = InputFiles.open(path, defaults, Set.copyOf(types.subList(0, 2)))) {
            assertThat(source.read(0, 1).get(types.get(1))[0]).containsExactly(3e-9, 4e-9);
        }
        assertThatThrownBy(() -> InputFiles.open(path, defaults, Set.copyOf(types)))
                .hasMessageContaining("has 2 types, but the chosen parts are set up for 3");
    }
}
