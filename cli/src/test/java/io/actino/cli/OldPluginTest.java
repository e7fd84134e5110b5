package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Region;
import io.actino.api.Table;
import io.actino.host.Actino;
import io.actino.host.Comparison;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** Runs a jar of plugins, one of every kind, and a library program that were compiled against the first release. */
class OldPluginTest {
    private static final Path RELEASE = Path.of(System.getProperty("actino.root"), "compatibility", "1.0.0");
    private static final Path JAR = RELEASE.resolve("plugin.jar");

    /** That release averaged CloudOptics.Simple over a band unlike any table, which was wrong by up to 1 W m⁻². */
    private static final String RE_AVERAGED = "old-(liquid|ice)-optics.*";

    @Test
    void everyPartStillGivesItsFluxes() throws IOException {
        Comparison comparison = Actino.builder()
                .config(RELEASE.resolve("plugin.conf"))
                .plugins(JAR)
                .buildExperiment()
                .run();

        assertThat(comparison.warnings())
                .noneMatch(warning -> warning.contains("fails the check") || warning.contains("left out"));
        List<Table.Row> rows = Table.parse("the summary", Files.readString(RELEASE.resolve("plugin-summary.csv")))
                .rows();
        assertThat(rows).hasSize(64);
        SoftAssertions.assertSoftly(softly -> rows.forEach(row -> softly.assertThat(comparison
                        .score(
                                row.text("run"),
                                Region.valueOf(row.text("region").toUpperCase(Locale.ROOT)),
                                row.text("quantity"))
                        .mean())
                .as("%s %s %s", row.text("run"), row.text("region"), row.text("quantity"))
                .isCloseTo(row.number("mean"), within(row.text("run").matches(RE_AVERAGED) ? 1 : 1e-5))));
    }

    @Test
    void aProgramStillLinksAndGivesItsNumbers() throws Exception {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {JAR.toUri().toURL()}, getClass().getClassLoader())) {
            Supplier<?> client = (Supplier<?>)
                    loader.loadClass("oldclient.Client").getConstructor().newInstance();

            assertThat((double[]) client.get())
                    .containsExactly(new double[] {273.590738150835, -1.8622102704468488, 1}, within(1e-5));
        }
    }
}
