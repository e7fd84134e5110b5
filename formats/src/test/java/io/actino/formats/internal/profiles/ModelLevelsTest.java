package io.actino.formats.internal.profiles;

import static io.actino.formats.internal.profiles.Read.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.formats.internal.Readers;
import io.actino.formats.internal.netcdf.NetcdfType;
import io.actino.formats.internal.netcdf.NetcdfWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One column over a plateau at 700 hPa, as each model writes it. */
class ModelLevelsTest {
    private static final double GROUND = 70_000;
    private static final double[] A = {0, 10_000, 20_000, 10_000, 0};
    private static final double[] B = {0, 0, 0.2, 0.7, 1};
    private static final double[] INTERFACES = {0, 10_000, 34_000, 59_000, 70_000};
    private static final double[] TEMPERATURE = {220, 225, 255, 275};
    private static final double[] HUMIDITY = {3e-6, 1e-5, 5e-4, 3e-3};

    @TempDir
    Path folder;

    private static double[] middles(double[] edges) {
        return IntStream.range(1, edges.length)
                .mapToDouble(i -> 0.5 * (edges[i - 1] + edges[i]))
                .toArray();
    }

    private static double[] times(double factor, double[] values) {
        return Arrays.stream(values).map(value -> factor * value).toArray();
    }

    private static double[] reversed(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[values.length - 1 - i])
                .toArray();
    }

    private static NetcdfWriter empty(int levels) {
        return new NetcdfWriter()
                .dimension("lev", levels)
                .dimension("ilev", levels + 1)
                .dimension("bnds", 2)
                .dimension("x", 1);
    }

    private static NetcdfWriter air() {
        NetcdfWriter file = empty(4);
        file.variable("lev", "lev")
                .attribute("units", "hPa")
                .attribute("long_name", "reference pressure")
                .values(50, 250, 600, 900);
        file.variable("t", "lev", "x").attribute("units", "K").values(TEMPERATURE);
        file.variable("q", "lev", "x").attribute("units", "kg/kg").values(HUMIDITY);
        file.variable("ps", "x").attribute("units", "hPa").values(GROUND / 100);
        return file;
    }

    private Path write(String name, NetcdfWriter file) {
        return file.write(folder.resolve(name));
    }

    private Read hasItsOwnLayers(NetcdfWriter file) {
        Read read = Read.file(write("model.nc", file));
        assertThat(read.profile(Inputs.PRESSURE)).containsExactly(INTERFACES, within(1.0001));
        assertThat(read.profile(Inputs.LAYER_TEMPERATURE)).containsExactly(TEMPERATURE);
        assertThat(read.profile(Gas.H2O.massRatio())).containsExactly(HUMIDITY);
        assertThat(read.warnings()).isEmpty();
        return read;
    }

    @Test
    void camKeepsEachCloudInItsOwnLayer() {
        NetcdfWriter file = air();
        file.variable("hyam", "lev").values(times(1e-5, middles(A)));
        file.variable("hybm", "lev").values(middles(B));
        file.variable("hyai", "ilev").values(times(1e-5, A));
        file.variable("hybi", "ilev").values(B);
        file.variable("CLOUD", "lev", "x").attribute("units", "fraction").values(0, 0, 0.4, 0);
        file.variable("CLDLIQ", "lev", "x").attribute("units", "kg/kg").values(0, 0, 1e-5, 0);
        Read read = hasItsOwnLayers(file);
        assertThat(read.profile(Inputs.CLOUD_FRACTION)).containsExactly(0, 0, 0.4, 0);
        assertThat(read.profile(Inputs.LIQUID_WATER)).containsExactly(0, 0, 1e-5, 0);
    }

    @Test
    void cfFindsItsTermsUnderAnyNamesAndInEitherOrder() {
        NetcdfWriter file = air();
        file.variable("t", "lev", "x").attribute("units", "K").values(reversed(TEMPERATURE));
        file.variable("q", "lev", "x").attribute("units", "kg/kg").values(reversed(HUMIDITY));
        file.variable("lev", "lev")
                .attribute("formula_terms", "ap: one b: two ps: ps")
                .attribute("bounds", "edges")
                .values(0.9, 0.6, 0.25, 0.05);
        file.variable("edges", "lev", "bnds")
                .attribute("formula_terms", "ap: three b: four ps: ps")
                .values(0);
        file.variable("one", "lev").attribute("units", "Pa").values(reversed(middles(A)));
        file.variable("two", "lev").values(reversed(middles(B)));
        file.variable("three", "lev", "bnds").attribute("units", "hPa").values(0, 100, 100, 200, 200, 100, 100, 0);
        file.variable("four", "lev", "bnds").values(1, 0.7, 0.7, 0.2, 0.2, 0, 0, 0);
        hasItsOwnLayers(file);
    }

    @Test
    void ufsKeepsItsCoefficientsInAttributes() {
        hasItsOwnLayers(air().attribute("ak", NetcdfType.DOUBLE, A).attribute("bk", NetcdfType.DOUBLE, B));
    }

    @Test
    void merraAddsUpItsThicknesses() {
        NetcdfWriter file = air();
        file.variable("DELP", "lev", "x").attribute("units", "Pa").values(9999, 24_000, 25_000, 11_000);
        hasItsOwnLayers(file);
    }

    @Test
    void aNominalLevelIsNeverTakenForThePressureInSilence() {
        Path file = write("nominal.nc", air());
        refused(() -> Read.file(file), "not their pressure", "coefficients");
        assertThat(Read.file(file, "names.pressure", "lev").warnings())
                .anyMatch(warning -> warning.contains("nominal"));
    }

    private static NetcdfWriter numbered(int... levels) {
        NetcdfWriter file = empty(levels.length);
        file.variable("lev", "lev")
                .attribute("long_name", "model_level_number")
                .values(Arrays.stream(levels).asDoubleStream().toArray());
        file.variable("t", "lev", "x")
                .attribute("units", "K")
                .values(Arrays.stream(levels).mapToDouble(level -> 150 + level).toArray());
        file.variable("q", "lev", "x").attribute("units", "kg/kg").values(1e-5);
        return file;
    }

    private Path logarithm() {
        NetcdfWriter file = empty(1);
        file.variable("lev", "lev").values(1);
        file.variable("lnsp", "lev", "x").values(Math.log(101_325));
        return write("lnsp.nc", file);
    }

    /** ECMWF's table gives 1010.8487 and 1008.2239 hPa for the last inner interfaces over 1013.25 hPa. */
    @Test
    void someOfEcmwfsLevelsFindTheirSurfaceInAnotherFile() {
        Path levels = write("levels.nc", numbered(IntStream.rangeClosed(60, 137).toArray()));
        refused(() -> Read.file(levels), "need the surface pressure", "lnsp");
        Read read = Read.input(List.of(logarithm(), levels), Set.of());
        assertThat(read.fromBottom(Inputs.PRESSURE, 1)).isCloseTo(101_084.87, within(0.1));
        assertThat(read.fromBottom(Inputs.PRESSURE, 2)).isCloseTo(100_822.39, within(0.1));
        assertThat(read.fromBottom(Inputs.LAYER_TEMPERATURE, 77)).isEqualTo(210);
    }

    @Test
    void ninetyOneLevelsMayBeAnOlderModels() {
        List<Path> files =
                List.of(write("levels.nc", numbered(IntStream.rangeClosed(1, 91).toArray())), logarithm());
        refused(() -> Read.input(files, Set.of()), "Only if they are known to be among ECMWF's 137");
        assertThat(Read.input(files, Set.of(), "ecmwf-137-levels", true).warnings())
                .anyMatch(warning -> warning.contains("far above the ground"));
    }

    @Test
    void eachTimesTemperatureFindsItsOwnHumidity() {
        List<Path> files = new ArrayList<>();
        for (String name : List.of("hus", "ta")) {
            for (int year = 0; year < 2; year++) {
                NetcdfWriter file = empty(2).dimension("time", 1);
                file.variable("time", "time")
                        .attribute("units", "days since " + (2000 + year) + "-01-01")
                        .values(0.5);
                file.variable("lev", "lev").attribute("units", "hPa").values(1000, 500);
                file.variable(name, "time", "lev")
                        .attribute("units", name.equals("ta") ? "K" : "1")
                        .values(name.equals("ta") ? 280 : 1e-3);
                files.add(write(name + year + ".nc", file));
            }
        }
        assertThat(Readers.group(files, Read.settings()))
                .containsExactly(List.of(files.get(2), files.get(0)), List.of(files.get(3), files.get(1)));
    }

    @Test
    void hybridHeightsAreNoPressures() {
        NetcdfWriter file = air();
        file.variable("lev", "lev")
                .attribute("units", "m")
                .attribute("formula_terms", "a: lev b: b orog: orog")
                .values(20_000, 9000, 3000, 500);
        file.variable("b", "lev").values(0, 0.1, 0.6, 0.9);
        refused(() -> Read.file(write("heights.nc", file)), "not their pressure");
    }
}
