package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.actino.api.Columns;
import io.actino.api.InputException;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.formats.NetcdfFile;
import io.actino.host.Actino;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parts that mean different things by one name are refused, and an output that nobody fills is missing. */
class QuantityClashTest {
    @TempDir
    private static Path plugins;

    @BeforeAll
    static void writePlugins() throws IOException {
        new PluginFolder(plugins).write("Clashing.java", """
                import io.actino.api.*;
                import java.util.*;

                public class Clashing implements Plugin {
                    static final Quantity DEPTH = Quantity.of("snow_depth", "m", Place.COLUMN, "").withDefault(0);

                    public void register(Catalog catalog) {
                        Map.of(
                                "metres", DEPTH,
                                "spelt", Quantity.of("snow_depth", "metre", Place.COLUMN, "").withDefault(0).between(0, 1),
                                "centimetres", Quantity.of("snow_depth", "cm", Place.COLUMN, "").withDefault(0),
                                "layers", Quantity.of("snow_depth", "m", Place.LAYER, "").withDefault(0),
                                "deep", DEPTH.withDefault(1),
                                "celsius", Quantity.of("skin_temperature", "degC", Place.COLUMN, ""))
                            .forEach((name, input) -> catalog.add(Overlap.class, name, Rule.class, "").given(Quantity.class, () -> input));
                        catalog.add(ShortwaveSolver.class, "forgetful", Sun.class, "").given(Boolean.class, () -> false);
                        catalog.add(ShortwaveSolver.class, "candid", Sun.class, "").given(Boolean.class, () -> true);
                        for (String name : List.of("mark", "again", "flux_up_lw")) {
                            catalog.add(Diagnostic.class, name.replace('_', '-'), Mark.class, "").given(String.class, () -> name.replace("again", "mark"));
                        }
                    }

                    record Rule(Quantity input) implements Overlap.Simple {
                        public Set<Quantity> inputs() { return Set.of(input); }

                        public double jointCover(double upper, double lower) { return Math.max(upper, lower); }
                    }

                    record Mark(String name) implements Diagnostic {
                        public List<Quantity> outputs() { return List.of(Quantity.of(name, "1", Place.COLUMN, "")); }

                        public void diagnose(Columns columns, Fluxes fluxes) {}
                    }

                    record Sun(Boolean candid) implements ShortwaveSolver {
                        public Spectrum spectrum() { return Spectrum.grey(Region.SHORTWAVE); }

                        public Set<Quantity> omitted() { return candid ? Set.of(Outputs.DIRECT, Outputs.DIRECT_CLEAR) : Set.of(); }

                        public void solve(Columns columns, Fluxes fluxes) {
                            Outputs out = Outputs.SHORTWAVE;
                            for (int c = 0; c < columns.size(); c++) {
                                double sun = columns.value(Inputs.SOLAR_IRRADIANCE, c) * Math.max(0, columns.value(Inputs.COS_SOLAR_ZENITH_ANGLE, c));
                                for (Quantity flux : List.of(out.down(), out.downClear(), out.spectralDown())) {
                                    if (fluxes.has(flux)) Arrays.fill(fluxes.get(flux)[c], sun);
                                }
                                for (Quantity flux : List.of(out.up(), out.upClear(), out.spectralUp())) {
                                    if (fluxes.has(flux)) Arrays.fill(fluxes.get(flux)[c], sun * columns.value(Inputs.ALBEDO, c));
                                }
                            }
                        }
                    }
                }
                """);
    }

    private static String refused(String command, String... settings) {
        return Outcome.refused(Stream.concat(
                        Stream.of(command, "--plugins", plugins),
                        Stream.of(settings).flatMap(setting -> Stream.of("--set", setting)))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "centimetres, unit is m in one and cm",
        "layers, place is COLUMN in one and LAYER",
        "deep, default is 0 in one and 1"
    })
    void twoDeclarationsThatDisagreeAreRefusedInARunAndAcrossRuns(String other, String how) {
        assertThat(refused("run", "shortwave.overlap=metres", "longwave.overlap=" + other))
                .contains("snow_depth", "overlap = metres", "overlap = " + other, how);
        assertThat(refused("compare", "sweep.overlap=[metres, " + other + "]"))
                .contains("overlap = metres", "overlap = " + other);
    }

    @Test
    void anotherSpellingAgreesAndTheNarrowerRangeHolds() {
        Outcome.ok(
                "run",
                "--plugins",
                plugins,
                "--set",
                "shortwave.overlap=metres",
                "--set",
                "longwave.overlap=spelt",
                "--set",
                "atmosphere.snow-depth=50 cm");

        assertThat(refused("run", "shortwave.overlap=metres", "longwave.overlap=spelt", "atmosphere.snow-depth=2 m"))
                .contains("expected 0 to 1 m");
    }

    @Test
    void aUsualInputCannotBeDeclaredOtherwise() {
        assertThat(refused("run", "overlap=celsius")).contains("skin_temperature", "K in one and degC");
    }

    @Test
    void aCallersOwnQuantityMustBeThePartsOwn() {
        Columns columns = LongwaveColumns.column(4, 220, 290)
                .set(Quantity.of("snow_depth", "cm", Place.COLUMN, ""), 50)
                .build();
        Actino actino =
                Actino.builder().plugins(plugins).set("overlap", "metres").build();

        assertThatThrownBy(() -> actino.compute(columns))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("given in cm", "expected m");
    }

    @Test
    void twoWritersOfOneOutputAreRefused() {
        assertThat(refused("run", "diagnose=[mark, again]"))
                .contains("diagnose = mark", "diagnose = again", "write the output mark");
        assertThat(refused("run", "diagnose=[flux-up-lw]")).contains("Both Actino and diagnose = flux-up-lw");
    }

    @ParameterizedTest
    @CsvSource({"forgetful, 1", "candid, 0"})
    void aBeamThatIsNotComputedIsMissingAndMustBeDeclared(String solver, int status, @TempDir Path folder) {
        Outcome run = Outcome.ok(
                "run", "--plugins", plugins, "--set", "shortwave.solver=" + solver, "-o", folder.resolve("out.nc"));

        try (NetcdfFile file = NetcdfFile.open(folder.resolve("out.nc"))) {
            assertThat(Arrays.stream(file.variable("flux_dn_direct_sw").read()).allMatch(Double::isNaN))
                    .isTrue();
            assertThat(file.variable("flux_dn_sw").read()[0]).isEqualTo(680.5);
        }
        assertThat(run.err().contains("warning: solver = " + solver + " does not fill in"))
                .as(run.err())
                .isEqualTo(status == 1);
        assertThat(Outcome.of("check", solver, "--plugins", plugins).status()).isEqualTo(status);
    }
}
