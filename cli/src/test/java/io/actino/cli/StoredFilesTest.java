package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Region;
import io.actino.formats.NetcdfFile;
import io.actino.formats.NetcdfVariable;
import io.actino.host.Actino;
import io.actino.host.Comparison;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens the experiment and the result that each release left in {@code compatibility/}. */
class StoredFilesTest {
    /** W m⁻². Only the correction of a wrong result may move a stored one further. */
    private static final double SAME = 1e-5;

    static List<Path> releases() throws IOException {
        try (Stream<Path> all = Files.list(Path.of(System.getProperty("actino.root"), "compatibility"))) {
            return all.filter(Files::isDirectory).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theExperimentRunsAndReadsTheStoredResult(Path release) {
        Comparison comparison = Actino.builder()
                .config(release.resolve("experiment.conf"))
                .buildExperiment()
                .run();

        assertThat(comparison.runs()).hasSize(5).startsWith("stored", "again+co2=560 ppm");
        for (Region region : Region.values()) {
            for (String quantity : List.of("top_up", "surface_down")) {
                assertThat(comparison
                                .score("again+co2=560 ppm", region, quantity)
                                .rmse())
                        .isLessThan(SAME);
                assertThat(comparison
                                .score("default+co2=560 ppm", region, quantity)
                                .rmse())
                        .isGreaterThan(0.1);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theResultRepeatsItsRunWithEveryVariable(Path release, @TempDir Path folder) {
        Path result = release.resolve("result.nc");
        Outcome.ok("run", "--config", result, "-o", folder.resolve("again.nc"));

        try (NetcdfFile stored = NetcdfFile.open(result);
                NetcdfFile again = NetcdfFile.open(folder.resolve("again.nc"))) {
            assertThat(stored.variables()).hasSizeGreaterThan(20);
            for (NetcdfVariable variable : stored.variables()) {
                NetcdfVariable repeated = again.variable(variable.name());
                assertThat(repeated.dimensions()).isEqualTo(variable.dimensions());
                assertThat(repeated.attributes().text("units"))
                        .isEqualTo(variable.attributes().text("units"));
                assertThat(repeated.read()).as(variable.name()).containsExactly(variable.read(), within(SAME));
            }
        }
    }
}
