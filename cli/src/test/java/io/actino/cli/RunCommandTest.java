package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import io.actino.formats.NetcdfFile;
import io.actino.formats.NetcdfVariable;
import io.actino.formats.internal.netcdf.NetcdfType;
import io.actino.formats.internal.netcdf.NetcdfWriter;
import io.actino.host.internal.app.Messages;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The faults that users of other codes report, through the command and the default schemes. */
class RunCommandTest {
    private static final double[] PRESSURE = {0, 20_000, 60_000, 85_000, 100_000};
    private static final double[] TEMPERATURE = {230, 215, 260, 280, 290};

    @TempDir
    Path folder;

    /** Returns an ecRad file of columns with one low cloud. */
    static NetcdfWriter columns(int count, boolean surfaceFirst) {
        NetcdfWriter file = new NetcdfWriter()
                .recordDimension("column", count)
                .dimension("level", 4)
                .dimension("half_level", 5);
        UnaryOperator<double[]> order = values -> IntStream.range(0, values.length)
                .mapToDouble(i -> values[surfaceFirst ? values.length - 1 - i : i])
                .toArray();
        file.variable("pressure_hl", "column", "half_level").values(order.apply(PRESSURE));
        file.variable("temperature_hl", "column", "half_level").values(order.apply(TEMPERATURE));
        file.variable("q", "column", "level").values(order.apply(new double[] {3e-6, 5e-4, 4e-3, 9e-3}));
        file.variable("o3_mmr", "column", "level").values(order.apply(new double[] {3e-6, 1e-7, 5e-8, 4e-8}));
        file.variable("cloud_fraction", "column", "level").values(order.apply(new double[] {0, 0, 0, 0.6}));
        file.variable("q_liquid", "column", "level").values(order.apply(new double[] {0, 0, 0, 4e-5}));
        file.variable("re_liquid", "column", "level").values(order.apply(new double[] {0, 0, 0, 1e-5}));
        file.variable("cos_solar_zenith_angle", "column")
                .values(new SplittableRandom(5)
                        .doubles(Math.max(count, 1), 0.05, 1)
                        .limit(count)
                        .toArray());
        return file;
    }

    private Path write(NetcdfWriter file) {
        return file.write(folder.resolve("in.nc"));
    }

    private Path run(NetcdfWriter file, String output, Object... options) {
        Path out = folder.resolve(output);
        Outcome.ok(Stream.concat(Stream.of("run", write(file), "-o", out), Stream.of(options))
                .toArray());
        return out;
    }

    static double[] read(Path file, String variable) {
        try (NetcdfFile result = NetcdfFile.open(file)) {
            return result.variable(variable).read();
        }
    }

    @Test
    void withoutInputItRunsTheStandardAtmospheres() {
        Outcome outcome = Outcome.ok("run");
        assertThat(outcome.out())
                .contains("Shortwave: sw6", "Longwave: g00", "W m-2", "tropical", "subarctic-winter", "680.50");
        assertThat(outcome.err()).contains("co2 = 420 ppm");
        assertThat(Outcome.ok("run", "--quiet").err()).isEmpty();
    }

    @Test
    void nightIsDarkAndAGrazingSunIsHarmless() {
        NetcdfWriter file = columns(3, false);
        file.variable("cos_solar_zenith_angle", "column").values(-0.5, 0, 1e-16);
        Path out = run(file, "out.nc");
        assertThat(Arrays.copyOf(read(out, "flux_dn_sw"), 10)).containsOnly(0);
        assertThat(Arrays.stream(read(out, "flux_dn_sw")).boxed()).allMatch(flux -> flux >= 0 && flux <= 1362e-16);
        assertThat(read(out, "cloud_cover_sw")).containsOnly(new double[] {0.6}, within(1e-15));
    }

    @Test
    void aDailyMeanSunSurvivesANewIrradianceButNotANewAngle() {
        NetcdfWriter file = columns(1, false).remove("cos_solar_zenith_angle");
        file.variable("time", "column")
                .attribute("units", "days since 2020-03-20")
                .values(0);
        file.variable("lat").values(0);
        file.variable("lon").values(0);
        // At the equinox the equator receives 1/π of the irradiance, and the sun is 0.996 of its mean distance away.
        assertThat(read(
                        run(
                                file,
                                "a.nc",
                                "--set",
                                "input-format.sun=daily-mean",
                                "--set",
                                "atmosphere.solar-irradiance=1000"),
                        "flux_dn_sw")[0])
                .isCloseTo(1000 / (0.996 * 0.996) / Math.PI, within(0.3));
        assertThat(read(
                        run(
                                file,
                                "b.nc",
                                "--set",
                                "input-format.sun=daily-mean",
                                "--set",
                                "atmosphere.solar-zenith-angle=0"),
                        "flux_dn_sw")[0])
                .isCloseTo(1361, within(0.01));
    }

    @Test
    void aSurfaceFirstFileGivesTheSameFluxes() {
        Path topFirst = run(columns(2, false), "a.nc");
        Path surfaceFirst = run(columns(2, true), "b.nc");
        for (String variable : List.of("pressure_hl", "flux_up_sw", "flux_dn_lw", "heating_rate_lw")) {
            assertThat(read(surfaceFirst, variable)).isEqualTo(read(topFirst, variable));
        }
        assertThat(read(topFirst, "flux_dn_lw")[4] - read(topFirst, "flux_dn_lw_clear")[4])
                .isGreaterThan(20);
    }

    @Test
    void aRefusalNamesFileVariablePlaceValueAndExpectation() {
        NetcdfWriter file = columns(2, true);
        file.variable("q", "column", "level").values(0.01, 0, 0, 0, -0.01, 0, 0, 0);
        Path out = folder.resolve("out.nc");
        assertThat(Outcome.refused("run", write(file), "-o", out))
                .contains("in.nc, column 1: q is -0.01 kg kg-1 in layer 0 (925.0 hPa); expected 0 to 0.2");
        assertThat(out).doesNotExist();

        Outcome skipping = Outcome.ok("run", write(file), "-o", out, "--skip-bad-columns", "--quiet");
        assertThat(skipping.err()).contains("Skipped", "column 1");
        assertThat(read(out, "flux_up_lw")[0]).isPositive();
        assertThat(read(out, "flux_up_lw")[5]).isNaN();
    }

    @Test
    void roundOffAndFillValuesAreToldApart() {
        NetcdfWriter file = columns(1, false);
        file.variable("q", "column", "level").values(-1e-12, 0, 0, 0.01);
        assertThat(Outcome.ok("run", write(file)).err()).contains("Round-off repaired: q");
        file.variable("q", "column", "level")
                .attribute("_FillValue", NetcdfType.DOUBLE, -999)
                .values(0, -999, 0, 0.01);
        assertThat(Outcome.refused("run", write(file))).contains("q is missing", "layer 1");
    }

    @Test
    void aRadiusBeyondAFitIsLimitedAndZeroInCloudRefused() {
        NetcdfWriter file = columns(1, false);
        file.variable("re_liquid", "column", "level").values(0, 0, 0, 37e-6);
        double[] atLimit = read(run(file, "a.nc", "--set", "shortwave.liquid-optics=slingo"), "flux_up_sw");
        file.variable("re_liquid", "column", "level").values(0, 0, 0, 80e-6);
        assertThat(Outcome.ok("run", write(file), "--set", "shortwave.liquid-optics=slingo")
                        .err())
                .contains("limited to 0.35 to 37 um");
        assertThat(read(run(file, "b.nc", "--set", "shortwave.liquid-optics=slingo"), "flux_up_sw"))
                .containsExactly(atLimit, within(1e-9));
        file.variable("re_liquid", "column", "level").values(0);
        assertThat(Outcome.refused("run", write(file))).contains("column 0", "re_liquid is 0", "diagnose-radii");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 17, 300})
    void threadsChangeNoBit(int count) throws IOException {
        Path one = run(columns(count, false), "one.csv", "--threads", 1);
        Path many = run(columns(count, false), "many.csv", "--threads", 7);
        assertThat(Files.readAllLines(many))
                .filteredOn(line -> !line.contains("modified"))
                .isEqualTo(Files.readAllLines(one).stream()
                        .filter(line -> !line.contains("modified"))
                        .toList());
        assertThat(read(run(columns(count, false), "out.nc"), "flux_up_lw")).hasSize(5 * count);
    }

    @Test
    void oneLayerRuns() {
        NetcdfWriter file =
                new NetcdfWriter().dimension("column", 1).dimension("level", 1).dimension("half_level", 2);
        file.variable("pressure_hl", "column", "half_level").values(0, 1e5);
        file.variable("temperature_hl", "column", "half_level").values(250);
        file.variable("q", "column", "level").values(1e-3);
        file.variable("o3_mmr", "column", "level").values(1e-6);
        // An isothermal column over a black surface emits σT⁴, to the accuracy of the Planck polynomial.
        assertThat(read(run(file, "out.nc"), "flux_up_lw")).containsOnly(new double[] {221.5}, within(0.06));
    }

    @Test
    void everySuppliedGasActsOrIsReported() {
        double without = read(run(columns(1, false), "a.nc"), "flux_up_lw")[0];
        for (String gas : List.of("co2_vmr", "ch4_vmr", "n2o_vmr", "cfc11_vmr", "cfc12_vmr", "co2_mmr")) {
            NetcdfWriter file = columns(1, false);
            file.variable(gas).values(0);
            assertThat(read(run(file, "b.nc"), "flux_up_lw")[0]).as(gas).isGreaterThan(without + 0.01);
        }
        NetcdfWriter file = columns(1, false);
        file.variable("ccl4_vmr").values(1e-10);
        assertThat(Outcome.ok("run", write(file)).err()).containsPattern("Not used by the chosen parts: .*ccl4_vmr");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sw", "lw"})
    void heatingAddsUpToTheFluxDifference(String region) {
        Path out = run(columns(1, false), "out.nc");
        double[] up = read(out, "flux_up_" + region);
        double[] down = read(out, "flux_dn_" + region);
        double[] heating = read(out, "heating_rate_" + region);
        double absorbed = IntStream.range(0, 4)
                .mapToDouble(k -> heating[k] / 86_400 * 1004.708858 * (PRESSURE[k + 1] - PRESSURE[k]) / 9.80665)
                .sum();
        assertThat(absorbed).isCloseTo(down[0] - up[0] - down[4] + up[4], within(1e-6));
    }

    @Test
    void aTruncatedFileIsRefused() throws IOException {
        Path in = write(columns(17, false));
        byte[] whole = Files.readAllBytes(in);
        Files.write(in, Arrays.copyOf(whole, whole.length - 100));
        assertThat(Outcome.refused("run", in)).contains("in.nc").contains("cut short");
    }

    @Test
    void theInputIsNeverOverwritten() throws IOException {
        Path in = write(columns(1, false));
        byte[] before = Files.readAllBytes(in);
        Path alias = Files.createSymbolicLink(folder.resolve("alias.nc"), in);
        for (Path output : List.of(in, alias, folder)) {
            assertThat(Outcome.refused("run", in, "-o", output)).contains("is the input");
        }
        assertThat(in).hasBinaryContent(before);
    }

    @Test
    void aResultRepeatsItsRunAndAnotherSchemeReplacesAllItsParts() {
        Path first = run(columns(3, false), "first.nc", "--set", "atmosphere.co2=560 ppm", "--set", "overlap=random");
        Path again = folder.resolve("again.nc");
        Outcome.ok("run", "--config", first, "-o", again);
        assertThat(read(again, "flux_up_lw")).isEqualTo(read(first, "flux_up_lw"));

        Outcome.ok("run", "--config", first, "--shortwave", "sw4", "-o", again);
        assertThat(read(again, "flux_dn_sw"))
                .isEqualTo(read(
                        run(
                                columns(3, false),
                                "sw4.nc",
                                "--shortwave",
                                "sw4",
                                "--set",
                                "atmosphere.co2=560 ppm",
                                "--set",
                                "overlap=random"),
                        "flux_dn_sw"));
    }

    @Test
    void usersChooseWhatIsWritten() {
        Path out = run(
                columns(3, false),
                "out.nc",
                "--set",
                "output.variables=[flux_up_lw]",
                "--set",
                "output.levels=boundaries");
        try (NetcdfFile file = NetcdfFile.open(out)) {
            assertThat(file.variables())
                    .extracting(NetcdfVariable::name)
                    .containsExactlyInAnyOrder("pressure_hl", "flux_up_lw");
        }
        assertThat(read(out, "pressure_hl")).containsExactly(0, 1e5, 0, 1e5, 0, 1e5);
        assertThat(run(columns(3, false), "none.nc", "--set", "output.variables=[]"))
                .doesNotExist();
    }

    @Test
    void aPatternJoinsFilesAndAFolderResumesThem() {
        Path a = columns(20, false).write(folder.resolve("in-a.nc"));
        columns(150, false).write(folder.resolve("in-b.nc"));
        String pattern = folder + "/in-*.nc";
        Path joined = folder.resolve("joined.nc");
        assertThat(Outcome.ok("run", pattern, "-o", joined).out()).contains("170 columns", "mean", "maximum");

        Path results = folder.resolve("results");
        Outcome.ok("run", a, "-o", results);
        assertThat(written(Outcome.ok("run", pattern, "-o", results, "--resume", "--json")))
                .containsExactly("in-b.nc");
        assertThat(read(joined, "flux_up_sw"))
                .startsWith(read(results.resolve("in-a.nc"), "flux_up_sw"))
                .endsWith(read(results.resolve("in-b.nc"), "flux_up_sw"));

        columns(21, false).write(a);
        assertThat(written(Outcome.ok("run", pattern, "-o", results, "--resume", "--json")))
                .containsExactly("in-a.nc");
        assertThat(written(Outcome.ok("run", pattern, "-o", results, "--resume", "--json", "--longwave", "m91")))
                .hasSize(2);
    }

    @Test
    void aResultIsKeptOutOfTheSurfaceFolder() throws IOException {
        Path input = columns(2, false).write(folder.resolve("pl_01.nc"));
        Path surfaces = Files.createDirectory(folder.resolve("surface"));
        columns(2, false).write(surfaces.resolve("sfc_01.nc"));

        assertThat(Outcome.refused("run", input, "-o", surfaces, "--set", "input-format.surface-file=" + surfaces))
                .contains("would be taken for a surface file");
        assertThat(surfaces.resolve("pl_01.nc")).doesNotExist();
    }

    private static List<String> written(Outcome outcome) {
        JsonObject json = outcome.json().getAsJsonObject();
        return json.getAsJsonArray("written").asList().stream()
                .map(path -> Path.of(path.getAsString()).getFileName().toString())
                .toList();
    }

    @Test
    void mistakesOnTheCommandLineAreExplained() {
        assertThat(Outcome.refused("run", "--shortwave", "sw5")).contains("--shortwave", "did you mean 'sw4'");
        assertThat(Outcome.refused("run", "tropicl")).contains("did you mean 'tropical'");
        assertThat(Outcome.refused("run", "--threads", 0)).contains("expected 1 to");
        assertThat(Outcome.refused("run", "--set", "overlap")).contains("KEY=VALUE");
        assertThat(Outcome.refused("run", folder + "/absent/*.nc")).contains("the folder does not exist");
        assertThat(Outcome.refused("run", folder + "/*/*.nc")).contains("only the file's own name");
        assertThat(Outcome.refused("run", folder + "/[a.nc")).contains("is not a pattern");
        assertThat(Outcome.refused("run", "-o", folder, "--resume", "--set", "output.variables=[]"))
                .contains("compare --resume");
        assertThat(Outcome.refused("rnu")).contains("Did you mean 'run'?");
        assertThat(Outcome.of("run", "absent.nc", "--debug").err()).contains("does not exist", "\tat ");
    }

    @Test
    void progressShowsRateAndTimeLeft() {
        assertThat(Messages.progress("columns", 10_000, 400_000, 5))
                .isEqualTo("[          ] 10,000 of 400,000 columns (2%), 2,000 a second, 0:03:15 left");
    }

    @Test
    void aHintIsGivenOnlyForANearWord() {
        assertThat(Outcome.refused("run", "--set", "atmosphere.altitude=40"))
                .contains("unknown key")
                .doesNotContain("did you mean");
        assertThat(Outcome.refused("run", "--set", "atmosphere.presure=2 x"))
                .contains("did you mean 'atmosphere.pressure'");
    }

    @Test
    void aKeyForReadingFilesIsReportedOnAStandardAtmosphere() {
        assertThat(Outcome.ok("run", "tropical", "--set", "input-format.layers=20")
                        .err())
                .contains("input-format.layers has no effect on the standard atmospheres");
    }

    @Test
    void anOutputThatCannotBeWrittenIsAFailure() throws IOException {
        Writer full = Writer.nullWriter();
        full.close();
        StringWriter err = new StringWriter();

        assertThat(Main.execute(new PrintWriter(full), new PrintWriter(err), "run", "--json"))
                .isEqualTo(Main.FAILED);
        assertThat(err.toString()).contains("could not be written");
    }
}
