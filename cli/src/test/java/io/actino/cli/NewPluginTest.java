package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.formats.NetcdfFile;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.plugins.KindInfo;
import io.actino.host.internal.plugins.PartInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every new plugin compiles, passes its contract and runs its experiment. */
class NewPluginTest {
    @TempDir
    private Path root;

    static Stream<Arguments> everyKindInEachRegion() {
        return Installation.onClassPath().parts().stream()
                .map(PartInfo::kind)
                .filter(KindInfo::isOfScheme)
                .distinct()
                .map(kind -> Arguments.of(kind.key(), kind.regions().get(0).key()));
    }

    @ParameterizedTest
    @MethodSource("everyKindInEachRegion")
    void worksAsItIs(String kind, String region) {
        Path folder = root.resolve("a folder");
        Outcome.ok("new-plugin", "mine", "--kind", kind, "--region", region, "-o", folder);

        Outcome checked = Outcome.of("check", "a folder", "--plugins", folder, "--json");
        assertThat(checked.err()).isEmpty();
        assertThat(checked.json().getAsJsonArray())
                .hasSizeGreaterThan(5)
                .allSatisfy(item ->
                        assertThat(field(item, "status")).as(item.toString()).isEqualTo("passed"));

        Path report = root.resolve("report");
        Outcome compared = Outcome.ok("compare", folder.resolve("experiment.conf"), "--plugins", folder, "-o", report);
        assertThat(compared.err()).doesNotContain("no effect", "warning");
        assertThat(report.resolve("report.html")).exists();
        // Simple physics differs from the built-in, but by less than a tenth of the sunlight.
        Outputs outputs = Outputs.of(region.equals("shortwave") ? Region.SHORTWAVE : Region.LONGWAVE);
        double[] ours = read(report.resolve("mine.nc"), outputs.up());
        double[] theirs = read(report.resolve("built-in.nc"), outputs.up());
        assertThat(ours).isNotEqualTo(theirs).containsExactly(theirs, within(100.0));
    }

    private static double[] read(Path file, Quantity flux) {
        try (NetcdfFile results = NetcdfFile.open(file)) {
            return results.variables().stream()
                    .filter(variable -> variable.name().equals(flux.name()))
                    .findFirst()
                    .orElseThrow()
                    .read();
        }
    }

    private static String field(JsonElement item, String name) {
        return item.getAsJsonObject().get(name).getAsString();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "class|class",
                "2000|2000",
                "null|null",
                "Räisänen's $Rule\"*/|raisanen-s-rule",
                "../OverlapTest|overlap-test"
            })
    void anyNameGivesValidJava(String typed, String name) throws Exception {
        Outcome.ok("new-plugin", typed, "-o", root);

        Outcome.ok("compare", root.resolve("experiment.conf"), "--plugins", root, "-o", root.resolve("report"));
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(root.resolve("pom.xml").toFile())
                        .getElementsByTagName("artifactId")
                        .item(0)
                        .getTextContent())
                .isEqualTo(name);
    }

    @Test
    void overwritesNothing() throws IOException {
        Files.writeString(root.resolve("pom.xml"), "mine");

        assertThat(Outcome.refused("new-plugin", "mine", "-o", root)).contains("pom.xml already exists");
        assertThat(root.resolve("pom.xml")).hasContent("mine");
        assertThat(root.resolve("src")).doesNotExist();
    }

    @Test
    void refusesWhatCannotWork() {
        assertThat(Outcome.refused("new-plugin", "random", "-o", root)).contains("taken");
        assertThat(Outcome.refused("new-plugin", "***", "-o", root)).contains("cannot name a part");
        assertThat(Outcome.refused("new-plugin", "x", "--kind", "overlp", "-o", root))
                .contains("'overlap'");
        assertThat(Outcome.refused("new-plugin", "x", "--kind", "continuum", "--region", "shortwave", "-o", root))
                .contains("expected longwave");
        assertThat(root).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"prepare", "diagnose"})
    void aStagePassesItsChecksAndRunsItsExperiment(String kind) {
        Outcome.ok("new-plugin", "mine", "--kind", kind, "-o", root);

        assertThat(Outcome.ok("check", "mine", "--plugins", root).out())
                .containsPattern("ok +" + kind + " = mine .*: ([56]) of \\1 checks");
        assertThat(Outcome.ok(
                                "compare",
                                root.resolve("experiment.conf"),
                                "--plugins",
                                root,
                                "-o",
                                root.resolve("report"))
                        .err())
                .doesNotContain("no effect", "warning");
    }
}
