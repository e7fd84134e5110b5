package io.actino.formats.internal.profiles;

import static io.actino.formats.internal.profiles.Read.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.actino.api.Columns;
import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Quantity;
import io.actino.formats.ColumnSource;
import io.actino.formats.InputFiles;
import io.actino.formats.internal.netcdf.NetcdfType;
import io.actino.formats.internal.netcdf.NetcdfWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetcdfProfileTest {
    private static final Quantity Q = Gas.H2O.massRatio();

    @TempDir
    Path folder;

    private Path write(NetcdfWriter file) {
        return file.write(folder.resolve("input.nc"));
    }

    private static double seconds(String time) {
        return (double) Instant.parse(time).getEpochSecond();
    }

    /** A sonde of so many samples from 1000 to 100 hPa, at 50% relative humidity. */
    static NetcdfWriter sonde(int samples) {
        NetcdfWriter file = new NetcdfWriter().recordDimension("time", samples);
        double[] share = IntStream.range(0, samples)
                .mapToDouble(i -> i / (samples - 1.0))
                .toArray();
        file.variable("time", "time")
                .attribute("units", "seconds since 2019-01-01 05:00:00 0:00")
                .values(Arrays.stream(share).map(s -> 3600 * s).toArray());
        file.variable("pres", "time")
                .attribute("units", "hPa")
                .values(Arrays.stream(share).map(s -> 1000 - 900 * s).toArray());
        file.variable("tdry", "time")
                .attribute("units", "C")
                .values(Arrays.stream(share).map(s -> 20 - 80 * s).toArray());
        file.variable("rh", "time").attribute("units", "%").values(50);
        file.variable("lat", "time")
                .attribute("units", "degree_N")
                .values(Arrays.stream(share).map(s -> 36 + s).toArray());
        file.variable("lon", "time").attribute("units", "degree_E").values(-97);
        return file;
    }

    /** Three places on four levels, top first, in the older layout of ERA5. */
    static NetcdfWriter grid() {
        NetcdfWriter file = new NetcdfWriter()
                .dimension("longitude", 3)
                .dimension("latitude", 1)
                .dimension("level", 4)
                .dimension("time", 1);
        file.variable("longitude", "longitude")
                .attribute("units", "degrees_east")
                .values(-1, 0, 1);
        file.variable("latitude", "latitude")
                .attribute("units", "degrees_north")
                .values(45);
        file.variable("level", NetcdfType.INT, "level")
                .attribute("units", "millibars")
                .values(10, 500, 850, 1000);
        file.variable("time", NetcdfType.INT, "time")
                .attribute("units", "hours since 1900-01-01 00:00:00.0")
                .values(1_081_482);
        field(file, "t", "K", NetcdfType.FLOAT).values(230, 230, 230, 255, 255, 255, 280, 281, 282, 290, 291, 292);
        field(file, "q", "kg kg**-1", NetcdfType.DOUBLE)
                .values(-1e-7, 3e-6, 3e-6, 1e-3, 1e-3, 1e-3, 5e-3, 5e-3, 5e-3, 8e-3, 8e-3, 8e-3);
        return file;
    }

    private static NetcdfWriter.Variable field(NetcdfWriter file, String name, String unit, NetcdfType type) {
        return file.variable(name, type, "time", "level", "latitude", "longitude")
                .attribute("units", unit);
    }

    @Test
    void thousandsOfSamplesAreThinnedAndKeepTheirWater() {
        Read thinned = Read.file(write(sonde(1500)));
        assertThat(thinned.columns().size()).isOne();
        assertThat(thinned.columns().layerCount()).isEqualTo(200);
        assertThat(thinned.lowest(Inputs.TEMPERATURE)).isEqualTo(293.15);
        assertThat(thinned.path(Q))
                .isCloseTo(Read.file(write(sonde(1500)), "layers", 2000.0).path(Q), withinPercentage(1e-9));
        assertThat(thinned.lowest(Inputs.LATITUDE)).isEqualTo(36);
        assertThat(thinned.lowest(Inputs.TIME)).isEqualTo(seconds("2019-01-01T05:00:00Z"));
        assertThat(thinned.assumptions()).contains("1500 levels are merged into 200 layers");
    }

    @Test
    void aSondeWithOneTemperatureIsRefused() {
        NetcdfWriter file = sonde(5);
        file.variable("pres", "time").attribute("units", "hPa").values(1000, 900, 900, 500, 100);
        file.variable("tdry", NetcdfType.FLOAT, "time")
                .attribute("units", "C")
                .attribute("missing_value", NetcdfType.FLOAT, -9999)
                .values(28, -9999, -9999, -9999, -9999);
        refused(() -> Read.file(write(file)), "only 1 of its 5 levels", "'tdry'");
    }

    @Test
    void aDropsondesGapsDifferFromVariableToVariable() {
        NetcdfWriter file = sonde(6);
        file.variable("pres", "time")
                .attribute("units", "hPa")
                .attribute("_FillValue", NetcdfType.DOUBLE, -999)
                .values(150, -999, 250, 500, -999, 1000);
        file.variable("tdry", "time").attribute("units", "degC").values(-65, -999, -40, -5, -999, 28);
        file.variable("rh", "time").attribute("units", "percent").values(-999, -999, 40, -999, -999, 75);
        Read read = Read.file(write(file));
        assertThat(read.fromBottom(Inputs.PRESSURE, 3)).isEqualTo(15_000);
        assertThat(Arrays.stream(read.profile(Q)).min().orElseThrow()).isGreaterThan(1e-6);
        assertThat(read.assumptions()).contains("150 hPa; the air above is that of the tropical");
    }

    @Test
    void packedZeroIsZeroAndTheGridKeepsItsCoordinates() {
        NetcdfWriter file = grid();
        field(file, "ciwc", "kg kg**-1", NetcdfType.SHORT)
                .attribute("scale_factor", NetcdfType.DOUBLE, 7e-10)
                .attribute("add_offset", NetcdfType.DOUBLE, 32_766 * 7e-10 + 3e-21)
                .values(-32_766);
        field(file, "w", "Pa s**-1", NetcdfType.FLOAT)
                .attribute("long_name", "Vertical velocity")
                .values(-0.1);
        field(file, "o3", "kg kg**-1", NetcdfType.DOUBLE).values(1e-6);
        Read read = Read.file(write(file));
        assertThat(read.profile(Inputs.ICE_WATER)).containsOnly(0);
        assertThat(read.lowest(Gas.O3.massRatio())).isEqualTo(1e-6);
        assertThat(read.lowestOfEach(Inputs.TEMPERATURE)).containsExactly(290, 291, 292);
        assertThat(read.lowestOfEach(Inputs.LONGITUDE)).containsExactly(-1, 0, 1);
        assertThat(read.lowest(Inputs.TIME)).isEqualTo(seconds("2023-05-17T18:00:00Z"));
        assertThat(read.assumptions()).contains("input-format.surface-file");
    }

    @Test
    void theNewerLayoutReadsAlikeAndNeedsHumidity() {
        NetcdfWriter file = new NetcdfWriter()
                .dimension("valid_time", 1)
                .dimension("pressure_level", 4)
                .dimension("text", 4);
        file.variable("valid_time", "valid_time")
                .attribute("units", "seconds since 1970-01-01")
                .values(1e9);
        file.variable("pressure_level", "pressure_level")
                .attribute("units", "hPa")
                .values(1000, 850, 500, 10);
        file.variable("expver", NetcdfType.CHAR, "valid_time", "text").strings(List.of("0001"));
        file.variable("t", "valid_time", "pressure_level")
                .attribute("units", "K")
                .attribute("_FillValue", NetcdfType.DOUBLE, Double.NaN)
                .values(290, 280, 255, 230);
        refused(() -> Read.file(write(file)), "there is no humidity", "input-format.humidity = standard");
        assertThat(Read.file(write(file), "humidity", "standard").lowest(Q)).isBetween(1e-3, 1.2e-2);
        file.variable("q", "valid_time", "pressure_level")
                .attribute("units", "kg kg**-1")
                .values(8e-3, 5e-3, 1e-3, 0);
        Read.file(write(file)).isSameAs(Read.file(write(grid())));
    }

    @Test
    void defaultFillMarksTheGroundAndAnEmptyColumnSparesTheRest() {
        double fill = 9.969209968386869e36;
        NetcdfWriter file = grid();
        file.variable("level", "level").attribute("units", "Pa").values(1000, 50_000, 85_000, 100_000.00000001);
        file.variable("time", "time")
                .attribute("units", "days since 2000-01-01")
                .attribute("calendar", "360_day")
                .values(375);
        field(file, "t", "K", NetcdfType.FLOAT)
                .attribute("cell_methods", "area: time: mean")
                .values(230, 230, fill, 255, 255, fill, 280, 281, fill, 290, fill, fill);
        Read read = Read.file(write(file));
        assertThat(read.lowestOfEach(Inputs.TEMPERATURE)).containsExactly(290, 281, Double.NaN);
        assertThat(read.faults().get(2).orElseThrow()).contains("only 0 of its 4 levels");
        assertThat(read.lowestOfEach(Inputs.LONGITUDE)).containsExactly(-1, 0, 1);
        assertThat(read.lowest(Inputs.TIME)).isEqualTo(seconds("2001-01-16T00:00:00Z"));
        assertThat(read.lowest(Inputs.COS_SOLAR_ZENITH_ANGLE))
                .as("a monthly mean is not midnight")
                .isPositive();
    }

    private Path surface(double... longitudes) {
        NetcdfWriter file = new NetcdfWriter()
                .dimension("valid_time", 2)
                .dimension("lon", 4)
                .dimension("lat", 1);
        file.variable("valid_time", "valid_time")
                .attribute("units", "hours since 2023-05-17")
                .values(12, 18);
        file.variable("lon", "lon").values(longitudes);
        file.variable("lat", "lat").values(45);
        file.variable("sp", "valid_time", "lat", "lon")
                .attribute("units", "Pa")
                .values(1e5, 1e5, 1e5, 1e5, 102_000, 70_000, 1e5, 90_000);
        file.variable("skt", "valid_time", "lat", "lon").attribute("units", "K").values(0, 0, 0, 0, 301, 302, 303, 304);
        file.variable("fal", "lat", "lon").attribute("units", "(0 - 1)").values(0.1, 0.2, 0.3, 0.4);
        return file.write(folder.resolve("surface.nc"));
    }

    @Test
    void aSurfaceFileIsMatchedByCoordinatesAndDropsWhatIsUnderground() {
        Read read = Read.file(write(grid()), "surface-file", surface(0, 1, 2, 359));
        assertThat(read.lowestOfEach(Inputs.PRESSURE)).containsExactly(90_000, 102_000, 70_000);
        assertThat(read.lowestOfEach(Inputs.SKIN_TEMPERATURE)).containsExactly(304, 301, 302);
        assertThat(read.lowestOfEach(Inputs.ALBEDO)).containsExactly(0.4, 0.1, 0.2);
        // From 850 to 900 hPa is about 470 m, so 3.06 K at 6.5 K/km.
        assertThat(read.lowest(Inputs.TEMPERATURE)).isCloseTo(283.06, within(0.01));
        Stream.of(read.columns().get(Inputs.PRESSURE))
                .forEach(row -> assertThat(row).isSorted().doesNotHaveDuplicates());
        refused(() -> Read.file(write(grid()), "surface-file", surface(0, 1, 2, 3)), "has no lon of -1");
    }

    @Test
    void eachValueOfTwoVersionsComesFromTheOneThatHasIt() {
        NetcdfWriter file =
                grid().dimension("expver", 2).dimension("longitude", 1).remove("longitude");
        double nan = Double.NaN;
        file.variable("t", "time", "expver", "level")
                .attribute("units", "K")
                .values(nan, nan, nan, nan, 230, 255, 280, 290);
        file.variable("q", "time", "expver", "level")
                .attribute("units", "1")
                .values(0, 1e-3, 5e-3, 8e-3, nan, nan, nan, nan);
        Read read = Read.file(write(file));
        assertThat(read.columns().size()).isOne();
        read.isSameAs(Read.file(write(grid())));
    }

    @Test
    void blocksInAnyOrderCrossTheWindowsOfALargeGrid() {
        int rows = 200;
        int width = 401;
        NetcdfWriter file =
                new NetcdfWriter().dimension("y", rows).dimension("plev", 2).dimension("x", width);
        file.variable("plev", "plev").attribute("units", "hPa").values(1000, 10);
        file.variable("ta", "y", "plev", "x")
                .attribute("units", "K")
                .values(IntStream.range(0, 2 * rows * width)
                        .mapToDouble(i -> 250 + 1e-4 * (i / (2 * width) * width + i % width))
                        .toArray());
        file.variable("hus", "x", "plev")
                .attribute("units", "1")
                .values(IntStream.range(0, 2 * width)
                        .mapToDouble(i -> 1e-5 + 1e-8 * (i >> 1))
                        .toArray());
        try (ColumnSource source = InputFiles.open(write(file))) {
            int last = source.layerCount();
            for (int first : new int[] {80_000, 0, 59_700, 30_000}) {
                Columns block = source.read(first, 200);
                for (int i = 0; i < 200; i++) {
                    assertThat(block.get(Inputs.TEMPERATURE)[i][last]).isEqualTo(250 + 1e-4 * (first + i));
                    assertThat(block.get(Q)[i][last - 1]).isEqualTo(1e-5 + 1e-8 * ((first + i) % width));
                }
            }
        }
    }

    @Test
    void hybridLevelsAreNotPressures() {
        NetcdfWriter file = grid();
        file.variable("level", "level")
                .attribute("units", "hPa")
                .attribute("long_name", "hybrid level at midpoints")
                .values(10, 500, 850, 1000);
        refused(() -> Read.file(write(file)), "no pressure for the levels", "hybrid");
    }
}
