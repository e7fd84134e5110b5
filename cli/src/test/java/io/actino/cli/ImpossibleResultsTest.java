package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import io.actino.api.Columns;
import io.actino.api.Inputs;
import io.actino.formats.NetcdfFile;
import io.actino.host.Actino;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A result that physics cannot give draws a warning, whichever scheme gives it and by whichever route. */
class ImpossibleResultsTest {
    @TempDir
    private static Path plugins;

    @TempDir
    private Path folder;

    /** The solver sends the sunlight through, or holds a black body's flux, and is then spoilt where it is cold. */
    @BeforeAll
    static void writePlugin() throws IOException {
        new PluginFolder(plugins).write("Spoilt.java", """
                import io.actino.api.*;
                import java.util.*;

                public class Spoilt implements Plugin {
                    static final Setting<String> HOW = Setting.text("spoilt.how", "");

                    public void register(Catalog catalog) {
                        catalog.add(ShortwaveSolver.class, "spoilt", Both.class, "").reads(HOW)
                                .validFor(Gas.CO2.moleFraction(), new Range(0, 1e-3), "It has no table for more")
                                .biased(Gas.CH4.moleFraction(), "It feels no methane");
                        catalog.add(LongwaveSolver.class, "spoilt", Both.class, "").reads(HOW)
                                .ignores(Inputs.LAYER_TEMPERATURE, "It reads the skin alone");
                    }

                    record Both(Region region, Settings settings) implements ShortwaveSolver, LongwaveSolver {
                        public Spectrum spectrum() { return Spectrum.grey(region); }

                        public Set<Quantity> inputs() { return Set.of(Gas.CO2.moleFraction(), Gas.CH4.moleFraction()); }

                        public Set<Quantity> omitted() {
                            Outputs out = Outputs.of(region);
                            return Set.of(Outputs.DIRECT, Outputs.DIRECT_CLEAR, out.upClear(), out.downClear(), out.spectralUp(), out.spectralDown());
                        }

                        public Optional<String> causeOfImpossible(Columns columns, Fluxes fluxes, int column, int layer) {
                            return Optional.of("It is spoilt on purpose");
                        }

                        public void solve(Columns columns, Fluxes fluxes) {
                            int n = columns.layerCount();
                            for (int c = 0; c < columns.size(); c++) {
                                double skin = columns.value(Inputs.SKIN_TEMPERATURE, c);
                                double[] up = fluxes.get(Outputs.of(region).up())[c];
                                double[] down = fluxes.get(Outputs.of(region).down())[c];
                                Arrays.fill(region == Region.SHORTWAVE ? down : up, region == Region.SHORTWAVE ? 680.5 : 5.67e-8 * Math.pow(skin, 4));
                                switch (skin < 280 ? settings.find(HOW).orElse("") : "") {
                                    case "cools" -> down[n] += 5;
                                    case "reflects" -> Arrays.fill(up, 700);
                                    case "shines" -> Arrays.fill(down, 800);
                                    case "traps" -> { for (int k = 1; k <= n; k++) { down[k] += 400; up[k] += 400; } }
                                    case "negative" -> Arrays.fill(region == Region.SHORTWAVE ? up : down, -3);
                                    case "glows" -> Arrays.fill(up, 600);
                                    case "heats" -> Arrays.fill(down, 0, n, 300);
                                    default -> {}
                                }
                            }
                        }
                    }
                }
                """);
    }

    private static List<String> warnings(Outcome outcome) {
        return outcome.err()
                .lines()
                .filter(line -> line.startsWith("warning: ") && !line.contains("fails the check"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "shortwave|cools|sunlight cannot cool", "shortwave|reflects|cannot reflect more",
                        "shortwave|shines|more than the sun sends",
                "shortwave|traps|no sky can trap", "shortwave|negative|cannot be negative",
                        "longwave|negative|cannot be negative",
                "longwave|glows|hot enough to emit", "longwave|heats|hot enough to heat"
            })
    void eachBreachNamesTheFirstColumnItsLevelAndTheCause(String region, String how, String law) {
        Outcome outcome = Outcome.ok(
                "run",
                "--quiet",
                "--plugins",
                plugins,
                "--set",
                region + ".solver=spoilt",
                "--set",
                "spoilt.how=" + how);

        assertThat(warnings(outcome))
                .singleElement(STRING)
                .contains("column 2 (midlatitude-winter)", " hPa)", law, "It is spoilt on purpose", "1 more column");
    }

    @Test
    void theWarningIsInTheResultTheJsonAndTheReport() throws IOException {
        Path result = folder.resolve("out.nc");
        Outcome run = Outcome.ok(
                "run",
                "--json",
                "--plugins",
                plugins,
                "--set",
                "shortwave.solver=spoilt",
                "--set",
                "spoilt.how=cools",
                "-o",
                result);
        Outcome compared = Outcome.ok(
                "compare",
                "--plugins",
                plugins,
                "--vary",
                "shortwave.solver=photon-path,spoilt",
                "--set",
                "spoilt.how=cools",
                "--set",
                "timing=false",
                "-o",
                folder);

        assertThat(run.json().getAsJsonObject().get("warnings").toString()).contains("cannot cool");
        assertThat(warnings(compared)).singleElement(STRING).contains("cannot cool", "1 more column", "(in spoilt)");
        assertThat(Files.readString(folder.resolve("report.html")))
                .containsPattern("(?s)Warnings</h2>.*cannot cool.*Findings</h2>");
        assertThat(notices(result)).containsPattern("(?m)^warning: .*cannot cool");
        assertThat(notices(folder.resolve("spoilt.nc"))).containsPattern("(?m)^warning: .*cannot cool");
        assertThat(notices(folder.resolve("photon-path.nc"))).doesNotContain("cannot cool");
    }

    private static String notices(Path result) {
        try (NetcdfFile file = NetcdfFile.open(result)) {
            return file.attributes().text("actino_notices").orElseThrow();
        }
    }

    @Test
    void theCountDoesNotDependOnThreadsOrBlocks() {
        double[] skin = IntStream.range(0, 1000)
                .mapToDouble(i -> i % 7 == 5 ? 260 : 290)
                .toArray();
        Columns columns = Columns.builder(skin.length, 2)
                .set(Inputs.PRESSURE, new double[] {0, 99_000, 100_000})
                .set(Inputs.TEMPERATURE, 250)
                .set(Inputs.SKIN_TEMPERATURE, skin)
                .build();
        for (int threads : new int[] {1, 3}) {
            Actino actino = Actino.builder()
                    .plugins(plugins)
                    .threads(threads)
                    .config("longwave.scheme = none, solver = spoilt, spoilt.how = cools")
                    .build();

            assertThat(actino.compute(columns).warnings())
                    .last(STRING)
                    .startsWith("Column 5, in layer 1 (995.0 hPa)")
                    .endsWith("142 more columns");
        }
    }

    @Test
    void aStatedRangeAnIgnoredInputAndABiasAreToldWhenMet() {
        String[] spoilt = {"--plugins", plugins.toString(), "--set", "solver=spoilt"};
        Function<List<String>, Outcome> with = words ->
                Outcome.ok(Stream.concat(words.stream(), Stream.of(spoilt)).toArray());
        List<String> compare = List.of("compare", "--set", "timing=false", "-o", folder.toString(), "--vary");

        assertThat(warnings(with.apply(List.of("run")))).isEmpty();
        assertThat(warnings(with.apply(List.of("run", "--set", "atmosphere.co2=2000 ppm"))))
                .singleElement(STRING)
                .contains("co2_vmr is 2000 ppm", "0 to 1000 ppm", "no table for more", "4 more columns");
        assertThat(warnings(with.apply(Stream.concat(compare.stream(), Stream.of("atmosphere.ch4=1 x,2 x"))
                        .toList())))
                .singleElement(STRING)
                .contains("feels no methane");
        assertThat(warnings(with.apply(Stream.concat(compare.stream(), Stream.of("atmosphere.co2=1 x,2 x"))
                        .toList())))
                .isEmpty();
        Actino actino =
                Actino.builder().plugins(plugins).set("solver", "spoilt").build();
        Columns.Builder column = LongwaveColumns.column(4, 220, 290).remove(Inputs.LAYER_TEMPERATURE);
        assertThat(actino.compute(column.build()).notices()).noneMatch(notice -> notice.contains("skin alone"));
        assertThat(actino.compute(column.set(Inputs.LAYER_TEMPERATURE, 250).build())
                        .notices())
                .anyMatch(notice -> notice.contains("does not use the input's temperature_fl"));
    }

    @ParameterizedTest
    @CsvSource({"sw6, g00", "sw4, m91", "ec3, ec3", "ec2, ec2", "ec1, ec1"})
    void theStandardAtmospheresDrawNone(String shortwave, String longwave) {
        assertThat(warnings(Outcome.ok("run", "--shortwave", shortwave, "--longwave", longwave)))
                .isEmpty();
    }
}
