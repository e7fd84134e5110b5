package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.actino.formats.internal.netcdf.NetcdfWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A setting that does not do what its user will think is reported or refused. */
class IdleSettingsTest {
    private static final Path CLOUDY = Path.of(System.getProperty("actino.root"), "examples", "cloudy.nc");

    @TempDir
    private Path folder;

    private Object[] compare(String experiment) throws IOException {
        Path file = Files.writeString(folder.resolve("e.conf"), "input = tropical, timing = false\n" + experiment);
        return new Object[] {"compare", file, "-o", folder.resolve("report")};
    }

    @Test
    void radiiInTheInputSayThatTheyBeatTheRadiusParts() {
        assertThat(Outcome.ok("run", CLOUDY, "--set", "liquid-radius=pressure").err())
                .contains("Given radii take the place of", "atmosphere.diagnose-radii = true");
        assertThat(Outcome.ok("run", CLOUDY, "--set", "atmosphere.diagnose-radii=true")
                        .err())
                .doesNotContain("Given radii");
    }

    @Test
    void aFactorNeverSilentlyDiscardsAValue() throws IOException {
        assertThat(Outcome.refused(compare("atmosphere.co2 = 280 ppm\nruns { a {}, b { atmosphere.co2 = 2 x } }")))
                .contains("line 3: atmosphere.co2 = 2 x", "line 2: atmosphere.co2 = 280 ppm");
        Outcome.ok(compare("runs { a { atmosphere.co2 = 280 ppm }, b { atmosphere.co2 = 2 x } }"));
    }

    @Test
    void aRunsKeyThatTheSweepOverridesIsReportedAndSoAreItsTwins() throws IOException {
        Outcome outcome = Outcome.ok(
                compare("runs { a {}, b { longwave.continuum = burch } }\nsweep.longwave.continuum = [g00, none]"));

        assertThat(outcome.err()).contains("longwave.continuum = burch has no effect");
        assertThat(outcome.out()).contains("a+g00 also stands for b+g00");
        assertThat(Outcome.ok(compare("runs { a {}, b { longwave.continuum = burch } }"))
                        .err())
                .doesNotContain("no effect");
    }

    @Test
    void resultsAreNotTakenToFollowAChangedAtmosphere() throws IOException {
        Outcome.ok("run", "tropical", "-o", folder.resolve("theirs.nc"));
        String runs = "runs { theirs { results = theirs.nc }, ours {} }\n";
        Path page = folder.resolve("report/report.html");

        assertThat(Outcome.ok(compare(runs)).err()).doesNotContain("Only the computed runs");
        assertThat(Files.readString(page)).doesNotContain("The sun is not the same");
        assertThat(Outcome.ok(compare(runs + "atmosphere.solar-zenith-angle = 0"))
                        .err())
                .contains("Only the computed runs see atmosphere.solar-zenith-angle");
        assertThat(Files.readString(page)).contains("The sun is not the same: ours receives 1361.0");
    }

    @Test
    void theForcingOfAGasComesWithTheLimitsThatNameIt() throws IOException {
        Outcome.ok(compare("sweep.atmosphere.co2 = [280 ppm, 560 ppm]"));

        assertThat(Files.readString(folder.resolve("report/report.html")))
                .contains("Mind a limit of the shortwave sw6: CO2 stands for all the mixed gases");
    }

    @Test
    void aStrongerCosineBeatsAnAngleAndIsRecorded() {
        Path first = folder.resolve("first.nc");
        Path second = folder.resolve("second.nc");
        Outcome.ok("run", "tropical", "--set", "atmosphere.solar-zenith-angle=30", "-o", first);
        String changed = Outcome.ok(
                        "run", "--config", first, "--set", "atmosphere.cos-solar-zenith-angle=0.25", "-o", second)
                .out();

        assertThat(changed)
                .contains("340.25")
                .isEqualTo(Outcome.ok("run", "--config", second).out());
    }

    @Test
    void heatingRatesCannotBeAskedOfTheBoundaries() {
        assertThat(Outcome.refused(
                        "run", "--set", "output.levels=boundaries", "--set", "output.variables=[heating_rate_lw]"))
                .contains("heating_rate_lw belongs to layers");
    }

    @Test
    void messagesLeadToTheRemedy() throws IOException {
        assertThat(Outcome.refused(compare("runs { v1.0 { overlap = random } }")))
                .contains("quote it, as in \"v1.0\"");
        assertThat(Outcome.refused(compare("include \"gone.conf\""))).contains("e.conf includes");
        assertThat(Outcome.refused("run", "--set", "overlap=maxrandom")).contains("did you mean 'maximum-random'");
    }

    @Test
    void aChangedSurfaceFileIsComputedAgainAndNeverOverwritten() throws IOException {
        NetcdfWriter levels = new NetcdfWriter().dimension("level", 3);
        levels.variable("level", "level").attribute("units", "hPa").values(10, 500, 1000);
        levels.variable("t", "level").attribute("units", "K").values(230, 255, 290);
        levels.variable("q", "level").attribute("units", "kg/kg").values(3e-6, 1e-3, 8e-3);
        Path input = levels.write(folder.resolve("levels-1.nc"));
        NetcdfWriter ground = new NetcdfWriter();
        ground.variable("skt").attribute("units", "K").values(290);
        Path surfaces = Files.createDirectory(folder.resolve("surfaces"));
        Path surface = ground.write(surfaces.resolve("surface-1.nc"));
        String setting = "input-format.surface-file=" + surfaces;

        for (String command : new String[] {"run", "compare"}) {
            Object[] arguments = {
                command,
                input,
                "--shortwave=none",
                "--longwave=g00",
                "--set",
                setting,
                "--resume",
                "-o",
                folder.resolve(command)
            };
            Outcome.ok(arguments);
            assertThat(Outcome.ok(arguments).err()).contains("already");
            Files.setLastModifiedTime(surface, FileTime.fromMillis(1000L * command.length()));
            assertThat(Outcome.ok(arguments).err()).doesNotContain("already");
        }
        assertThat(Outcome.refused("run", input, "--set", setting, "-o", surface))
                .contains("would destroy");
    }
}
