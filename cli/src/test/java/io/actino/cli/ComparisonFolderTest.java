package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.actino.api.ActinoException;
import io.actino.formats.NetcdfFile;
import io.actino.host.Actino;
import io.actino.host.Comparison;
import io.actino.host.Experiment;
import io.actino.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A comparison's folder harms no input, and holds the results and the report of one comparison. */
class ComparisonFolderTest {
    private static final String TABLE = "p (hPa),T (K),RH (%)\n1000,288,60\n700,270,50\n300,230,30\n";

    @TempDir
    private Path folder;

    private Outcome compare(Object... more) {
        return Outcome.of(Stream.concat(
                        Stream.of("compare", "--longwave", "none", "--set", "timing=false", "-o", folder),
                        Stream.of(more))
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"summary.csv", "attribution.csv", "cost.csv", "runs.csv", "report.html", "sw4.nc"})
    void anInputUnderOneOfItsNamesIsNotOverwritten(String name) throws IOException {
        Path input = Files.writeString(folder.resolve(name), TABLE);

        assertThat(compare(input, "--shortwave", "sw4,sw6").err()).contains("is the input");
        assertThat(input).hasContent(TABLE);
    }

    @Test
    void noOutputIsAnInputThroughALink() throws IOException {
        Path input = Files.writeString(folder.resolve("summary.csv"), TABLE);
        Comparison comparison = Actino.builder()
                .input(List.of(input.toString()))
                .config("timing = false, runs.a {}")
                .buildExperiment()
                .run();

        for (Path output : List.of(
                folder.resolve("./summary.csv"),
                Files.createSymbolicLink(folder.resolve("soft.csv"), input),
                Files.createLink(folder.resolve("hard.csv"), input))) {
            assertThat(Outcome.refused("run", input, "-o", output)).contains("is the input");
        }
        assertThatThrownBy(() -> Report.of(comparison).write(folder)).hasMessageContaining("is the input");
        assertThat(input).hasContent(TABLE);
    }

    @Test
    void aRerunRemovesItsEarlierRunsAndNothingElse() {
        Outcome.ok("run", "-o", folder.resolve("mine.nc"));
        compare("--shortwave", "sw4,sw6,ec3");

        assertThat(compare("--shortwave", "sw6,ec2").err()).contains("mine.nc is a result of some other run");
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        "mine.nc",
                        "sw6.nc",
                        "ec2.nc",
                        "runs.csv",
                        "report.html",
                        "summary.csv",
                        "attribution.csv",
                        "cost.csv");
    }

    @Test
    void anEarlierRunThatIsReadIsKept() {
        compare("--shortwave", "sw4,sw6");

        assertThat(compare("--set", "runs.old.results=" + folder.resolve("sw4.nc"), "--set", "runs.new.scheme=ec3")
                        .status())
                .isZero();
        assertThat(folder.resolve("sw4.nc")).exists();
        assertThat(folder.resolve("sw6.nc")).doesNotExist();
    }

    @Test
    void aFailureNeverLeavesTheOldReportBesideNewResults() throws IOException {
        compare("--shortwave", "sw4,sw6");
        byte[] before = Files.readAllBytes(folder.resolve("sw4.nc"));

        assertThat(compare("--shortwave", "sw4,sw6", "--set", "atmosphere.pressure=2 x")
                        .status())
                .isEqualTo(Main.BAD_INPUT);
        assertThat(folder.resolve("sw4.nc")).hasBinaryContent(before);
        assertThat(folder.resolve("report.html")).exists();

        Experiment experiment = Experiment.configure("timing = false, runs.sw4 {}");
        assertThatThrownBy(() -> experiment.run(folder, comparison -> {
                    throw new ActinoException("The disk is full");
                }))
                .hasMessage("The disk is full");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("sw4.nc", "runs.csv");
    }

    @Test
    void aSecondComparisonAtTheSameTimeIsRefused() {
        List<Outcome> second = new ArrayList<>();
        Experiment.configure("timing = false, runs.a {}").run(folder, comparison -> second.add(compare()));

        assertThat(second.get(0).status()).isEqualTo(Main.BAD_INPUT);
        assertThat(second.get(0).err()).contains("Another comparison is writing into");
        assertThat(compare("--shortwave", "sw4").status()).isZero();
    }

    @Test
    void eachFileSaysWhichRunItHolds() throws IOException {
        Experiment.configure("""
                timing = false
                runs { "-2 K" { atmosphere.temperature-offset = -2 K }, "+2 K" { atmosphere.temperature-offset = 2 K } }""").run(folder);

        assertThat(Files.readAllLines(folder.resolve("runs.csv")))
                .containsExactly("file,run", "minus-2_K.nc,'-2 K", "plus-2_K.nc,'+2 K");
        try (NetcdfFile file = NetcdfFile.open(folder.resolve("minus-2_K.nc"))) {
            assertThat(file.attributes().text("actino_run")).hasValue("-2 K");
        }
    }

    @Test
    void schemesOnTheCommandLineAreSetAgainstAFileOfResultsAlone() throws IOException {
        Outcome.ok("run", "-o", folder.resolve("truth.nc"));
        Path file = Files.writeString(folder.resolve("truth.conf"), "runs.other.results = truth.nc");

        assertThat(compare(file, "--shortwave", "sw4,ec3", "--json")
                        .json()
                        .getAsJsonObject()
                        .get("runs"))
                .hasToString("[\"other\",\"sw4\",\"ec3\"]");
        assertThat(compare(file, "--shortwave", "sw4", "--json")
                        .json()
                        .getAsJsonObject()
                        .get("runs"))
                .hasToString("[\"other\",\"sw4\"]");
        assertThat(Outcome.ok("compare", file, "--set", "overlap=random", "-o", folder)
                        .err())
                .contains("overlap = random has no effect");
    }
}
