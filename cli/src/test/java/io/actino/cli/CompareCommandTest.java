package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.actino.formats.NetcdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
    @TempDir
    Path folder;

    private Object[] compare(Object... arguments) {
        return Stream.concat(
                        Stream.of("compare", "--set", "timing=false", "-o", folder.resolve("out")),
                        Stream.of(arguments))
                .toArray();
    }

    private Path experiment(String hocon) throws IOException {
        return Files.writeString(folder.resolve("experiment.conf"), hocon);
    }

    private List<String> runs(Object... arguments) {
        JsonObject json = Outcome.ok(Stream.concat(Stream.of(compare(arguments)), Stream.of("--json"))
                        .toArray())
                .json()
                .getAsJsonObject();
        return json.getAsJsonArray("runs").asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    private List<String> written() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("out"))) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    @Test
    void withoutArgumentsItComparesTheInstalledSchemes() throws IOException {
        Outcome outcome = Outcome.ok(compare("--set", "attribution-limit=0"));

        assertThat(outcome.out())
                .contains("5 columns of the standard atmospheres", "Shortwave, against sw6+g00", "sw4", "m91", "ec3");
        assertThat(written()).contains("report.html", "summary.csv", "sw6+g00.nc", "sw4.nc", "m91.nc", "ec3.nc");
    }

    @Test
    void flagsMakeAGrid() {
        assertThat(runs("--shortwave", "sw4,sw6", "--longwave", "none", "--vary", "atmosphere.co2=280 ppm,560 ppm"))
                .containsExactly("sw4+co2=280 ppm", "sw4+co2=560 ppm", "sw6+co2=280 ppm", "sw6+co2=560 ppm");
        assertThat(runs("--vary", "overlap=random,maximum")).containsExactly("random", "maximum");
    }

    @Test
    void runsKeepTheFilesOrderEvenOnOneLine() throws IOException {
        assertThat(runs(experiment("runs { old { overlap = random }, \"1.5\" {}, new { overlap = maximum }\n a {} }")))
                .containsExactly("old", "1.5", "new", "a");
    }

    @Test
    void aRunsFileIsWhatRunWouldWrite() {
        Path input = Experiments.EXAMPLES.resolve("cloudy.nc");
        Outcome.ok(compare(input, "--shortwave", "sw6,sw4", "--vary", "atmosphere.surface-albedo=0.1,0.7"));
        Outcome.ok(
                "run",
                input,
                "--shortwave",
                "sw4",
                "--set",
                "atmosphere.surface-albedo=0.7",
                "-o",
                folder.resolve("alone.nc"));

        try (NetcdfFile compared = NetcdfFile.open(folder.resolve("out/sw4+surface-albedo=0.7.nc"));
                NetcdfFile alone = NetcdfFile.open(folder.resolve("alone.nc"))) {
            assertThat(compared.variables()).hasSameSizeAs(alone.variables()).hasSizeGreaterThan(10);
            for (int i = 0; i < alone.variables().size(); i++) {
                assertThat(compared.variables().get(i).read())
                        .containsExactly(alone.variables().get(i).read());
            }
        }
    }

    @Test
    void setBeatsARunAndCanReachIntoOne() throws IOException {
        Path file = experiment(Experiments.CLOUDY + "runs { a { overlap = random }, b { overlap = maximum } }");

        assertThat(Outcome.ok(compare(file, "--set", "overlap=random", "--json"))
                        .out())
                .contains("do not differ in the longwave");
        assertThat(Outcome.ok(compare(file, "--set", "runs.a.overlap=maximum", "--json"))
                        .out())
                .contains("do not differ in the longwave");
        assertThat(Outcome.ok(compare(file, "--json")).out()).doesNotContain("do not differ");
    }

    @Test
    void aNameDoesNoHarm() throws IOException {
        Outcome.ok(compare(experiment("runs { \"=1+1 <b>x</b>\" {}, \"../x\" { overlap = random } }")));

        assertThat(written()).contains("1+1_b_x_b_.nc", "x.nc");
        assertThat(folder.resolve("x.nc")).doesNotExist();
        assertThat(Files.readString(folder.resolve("out/report.html")))
                .doesNotContain("<b>x")
                .contains("=1+1 &lt;b&gt;x");
        assertThat(Files.readAllLines(folder.resolve("out/summary.csv"))).noneMatch(line -> line.matches("(.*,)?=.*"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            runs { a {}, b { overlap = randum } }                  | In the run 'b'
            runs { a {}, b { overlapp = random } }                 | did you mean 'overlap'
            reference = olf, runs { old {}, new {} }               | did you mean 'old'
            runs { a { input = tropical } }                        | belongs at the top level
            runs { a = sw4 }                                       | expected named runs
            runs { a { results = [x.nc], overlap = random } }      | nothing in it can be set
            runs { a {}, b { results = [absent.nc] } }             | absent.nc
            sweep { overlap = random }                             | expected a list
            sweep { overlap = [random, random] }                   | given twice
            sweep { atmosphere.coo2 = [1, 2] }                      | atmosphere.co2
            sweep { a = [1,2,3,4,5], b = [1,2,3,4,5], c = [1,2,3] } | the limit is 64
            """)
    void aBadExperimentIsRefusedBeforeAnythingIsWritten(String hocon, String message) throws IOException {
        assertThat(Outcome.refused(compare(experiment(hocon)))).contains(message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aSweepCannotBeUndone() {
        assertThat(Outcome.refused(compare("--vary", "overlap=random,maximum", "--set", "overlap=random")))
                .contains("undo the sweep");
    }

    @Test
    void anEarlierResultCanBeARunButNotBeOverwritten() throws IOException {
        Outcome.ok("run", "--shortwave", "none", "-o", folder.resolve("before.nc"));
        Path file = experiment("runs { before { results = before.nc }, now {} }");

        Outcome outcome = Outcome.ok(compare(file));
        assertThat(outcome.err()).contains("before has no shortwave, so there the reference is now");
        assertThat(Files.readString(folder.resolve("out/summary.csv")))
                .containsPattern("now,before,,longwave,top_up,W m-2,[0-9.]+,0,0,0,\n");
        assertThat(Outcome.refused("compare", file, "-o", folder)).contains("would destroy");
    }

    @Test
    void resultsAtOtherPressuresAreRefused() throws IOException {
        Outcome.ok("run", "--set", "atmosphere.pressure=0.9 x", "-o", folder.resolve("other.nc"));

        assertThat(Outcome.refused(compare(experiment("runs { other { results = other.nc }, now {} }"))))
                .contains("other.nc", "pressure");
        assertThat(written()).isEmpty();
    }

    @Test
    void aColumnThatOneRunRefusesIsLeftOutOfAll() throws IOException {
        // 55 K more takes the warmest of the columns past the 350 K for which the longwave is valid.
        Path file = experiment("runs { now {}, hot { atmosphere.temperature-offset = 55 K } }");
        assertThat(Outcome.refused(compare(file))).contains("column 0 (tropical)");

        Outcome outcome = Outcome.ok(compare(file, "--skip-bad-columns"));
        assertThat(outcome.err()).contains("Skipped", "column 0 (tropical)");
        assertThat(outcome.out()).contains("on 4 columns", "1 bad column left out");
        try (NetcdfFile now = NetcdfFile.open(folder.resolve("out/now.nc"))) {
            double[] up = now.variables().stream()
                    .filter(variable -> variable.name().equals("flux_up_lw"))
                    .findFirst()
                    .orElseThrow()
                    .read();
            assertThat(up[0]).isNaN();
            assertThat(up[up.length - 1]).isPositive();
        }
    }

    @Test
    void costsAreMeasuredAndStatisticsMayStandAlone() throws IOException {
        Outcome.ok(
                "compare",
                "--shortwave",
                "sw4,sw6",
                "--longwave",
                "none",
                "--set",
                "output.variables=[]",
                "-o",
                folder.resolve("out"));

        assertThat(written()).noneMatch(name -> name.endsWith(".nc"));
        assertThat(Files.readString(folder.resolve("out/cost.csv")))
                .containsPattern("sw4,shortwave,[0-9.]+\nsw6,shortwave,[0-9.]+\n");
    }

    @Test
    void aFurtherOutputIsSummarised() throws IOException {
        Outcome.ok(compare(
                "--longwave",
                "m91,g00",
                "--set",
                "output.brightness-temperature=true",
                "--set",
                "attribution-limit=0"));

        assertThat(Files.readString(folder.resolve("out/summary.csv")))
                .containsPattern("g00,m91,,longwave,brightness_temperature,K,2[5-9]\\d\\.");
        assertThat(Files.readString(folder.resolve("out/report.html")))
                .contains("Further outputs", "Brightness temperature (K)");
    }
}
