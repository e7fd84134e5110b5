package io.actino.cli;

import static io.actino.cli.PluginFolder.SERVICES;
import static io.actino.cli.PluginFolder.overlap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Columns;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.api.Region;
import io.actino.host.Actino;
import io.actino.host.Result;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.plugins.PartInfo;
import io.actino.host.internal.plugins.PluginInfo;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plugins from jars, sources and tables: loading, isolation and faults. */
class OutsidePluginsTest {
    private static final String RANDOM = "upper + lower - upper * lower";
    private static final String CLOUD =
            "atmosphere.cloud={top=500 hPa, base=850 hPa, fraction=0.2, liquid-water-path=200 g/m2}";

    @TempDir
    private Path root;

    private PluginFolder folder;

    @BeforeEach
    void makeFolder() throws IOException {
        folder = new PluginFolder(Files.createDirectory(root.resolve("my plugins")));
    }

    private Outcome run(String... settings) {
        List<Object> arguments = new ArrayList<>(List.of("run", "tropical", "--quiet", "--plugins", folder.path()));
        Stream.concat(Stream.of(CLOUD), Stream.of(settings))
                .forEach(setting -> Collections.addAll(arguments, "--set", setting));
        return Outcome.of(arguments.toArray());
    }

    /** Returns the numbers that a run prints. */
    private List<String> fluxes(String... settings) {
        Outcome outcome = run(settings);
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return outcome.out().lines().filter(line -> line.contains("tropical")).toList();
    }

    @Test
    void oneSourceFileIsAPluginAndAnEditIsSeen() throws IOException {
        folder.write("any name.java", "\uFEFF" + overlap("Mine", "mine", RANDOM));
        assertThat(fluxes("overlap=mine")).hasSize(2).isEqualTo(fluxes("overlap=random"));
        PluginInfo before = outside();

        folder.write("any name.java", overlap("Mine", "mine", "Math.max(upper, lower)"));
        assertThat(fluxes("overlap=mine")).isEqualTo(fluxes()).isNotEqualTo(fluxes("overlap=random"));
        assertThat(outside().version()).isNotEqualTo(before.version());
    }

    private PluginInfo outside() {
        return Installation.with(List.of(folder.path())).plugins().stream()
                .filter(PluginInfo::isOutside)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void compilesOnceAndAgainIfTheCacheIsDamaged() throws Exception {
        Path source = folder.write("Mine.java", overlap("Mine", "mine", RANDOM) + "// " + System.nanoTime());
        Path jar = compiled(source);
        FileTime written = Files.getLastModifiedTime(jar);
        assertThat(Files.getLastModifiedTime(compiled(source))).isEqualTo(written);

        Files.delete(jar);
        Files.writeString(jar, "damaged");
        assertThat(compiled(source)).isEqualTo(jar);
    }

    private static Path compiled(Path source) throws URISyntaxException {
        PartInfo part = Installation.with(List.of(source))
                .part(Region.LONGWAVE, "overlap", "mine")
                .orElseThrow();
        return Path.of(part.implementation()
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    }

    @Test
    void everyBrokenPluginIsNamedAndTheOthersWork() throws IOException {
        folder.write("Good.java", overlap("Good", "good", "Helper.random(upper, lower)"));
        folder.write(
                "Helper.java", "class Helper { static double random(double a, double b) { return a + b - a * b; } }");
        folder.write("Typo.java", overlap("Typo", "typo", "uper"));
        folder.write("Idle.java", "class Idle {}");
        folder.write("Angry.java", "class Angry implements io.actino.api.Plugin {\n Angry() { int x = 1 / 0; } }");
        folder.write("BadName.java", overlap("BadName", "Bad Name", RANDOM));
        folder.write("corrupt.jar", "not a zip");
        folder.write("unbalanced/reference.conf", "actino.schemes.longwave.x {");
        folder.write("misnamed/continuum.csv", "set,interval,self,foreign\n");
        folder.jar("unlisted.jar", Map.of("A.java", overlap("A", "a", RANDOM)));
        folder.jar("hollow.jar", Map.of(SERVICES, "no.Such"));
        folder.jar("future.jar", Map.of("META-INF/MANIFEST.MF", "Actino-Version: 1.10.0\n", SERVICES, "no.Such"));
        folder.jar(
                "lacking.jar",
                Map.of(
                        "B.java",
                        overlap("B", "b", RANDOM).replace("implements", "extends Gone implements") + "class Gone {}",
                        SERVICES,
                        "B"));

        Outcome outcome = run("overlap=good");

        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(outcome.err())
                .containsPattern("(?s)plugin Typo .*does not compile\\s+[^\n]*Typo.java:4: cannot find symbol.*uper")
                .containsPattern("plugin Idle .*no provider")
                .containsPattern("plugin Angry .*ArithmeticException.* at Angry.java, line 2")
                .containsPattern("plugin BadName .*'Bad Name' cannot name a part")
                .containsPattern("plugin corrupt .*corrupt, or not a jar")
                .containsPattern("plugin unbalanced .*reference.conf, line 1")
                .containsPattern("plugin misnamed .*adds nothing.*lw-continuum.csv")
                .containsPattern("plugin unlisted .*no provider")
                .containsPattern("plugin hollow .*no.Such.* is missing")
                .containsPattern("plugin future .*built for Actino 1.10.0")
                .containsPattern("plugin lacking .*class Gone is missing")
                .doesNotContain("plugin Good", "plugin Helper", "\tat ");
        Outcome asked = run("overlap=typo");
        assertThat(asked.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(asked.err()).containsPattern("It may belong to the plugin Typo");
    }

    @Test
    void aPluginThatFailsOnOthersTablesHarmsOnlyItself() throws IOException {
        folder.write("Nosy.java", """
                import io.actino.api.*;
                class Nosy implements Plugin {
                    public void registerTables(Tables tables, Catalog catalog) { tables.get("mine.csv"); }
                }""");
        Outcome outcome = run();
        assertThat(outcome.status()).isZero();
        assertThat(outcome.err().lines()).singleElement().asString().contains("plugin Nosy", "mine.csv");
    }

    @Test
    void twoPartsWithOneNameAreRefused() throws IOException {
        folder.write("First.java", overlap("First", "same", RANDOM));
        folder.write("Second.java", overlap("Second", "same", RANDOM));
        assertThat(Outcome.refused("list", "--plugins", folder.path()))
                .contains("overlap = same", "First.java", "Second.java");
    }

    @Test
    void aPluginNamedTwiceLoadsOnce() throws IOException {
        Path file = folder.write("Mine.java", overlap("Mine", "mine", RANDOM));
        assertThat(Outcome.ok("list", "--plugins", file, "--plugins", folder.path())
                        .err())
                .isEmpty();
    }

    @Test
    void aMissingPathIsRefusedAndAnEmptyFolderReported() {
        assertThat(Outcome.refused("list", "--plugins", root.resolve("nowhere")))
                .contains("nowhere does not exist");
        assertThat(Outcome.ok("list", "--plugins", folder.path()).err()).contains("holds no jar");
    }

    @Test
    void eachPluginSeesItsOwnLibrariesAndNoneOfTheHosts() throws Exception {
        for (String name : List.of("one", "two")) {
            folder.jar(
                    name + ".jar",
                    Map.of(
                            "Rule.java",
                            overlap("Rule", name, RANDOM).replace("\"A test\"", "com.google.inject.Guice.who()"),
                            "com/google/inject/Guice.java",
                            "package com.google.inject; public class Guice { public static String who() { return \"own "
                                    + name + "\"; } }",
                            SERVICES,
                            "Rule # the provider"));
        }
        assertThat(Outcome.ok("list", "overlap", "--plugins", folder.path()).out())
                .contains("own one", "own two");
        assertThat(fluxes("overlap=two")).isEqualTo(fluxes("overlap=random"));

        ClassLoader loader = Installation.with(List.of(folder.path()))
                .part(Region.LONGWAVE, "overlap", "one")
                .orElseThrow()
                .implementation()
                .getClassLoader();
        for (String seen : List.of(
                "io.actino.physics.RowMath",
                "io.actino.formats.NetcdfFile",
                "io.actino.schemes.m91.Continuum",
                "jakarta.inject.Inject")) {
            assertThat(loader.loadClass(seen)).isSameAs(Class.forName(seen));
        }
        for (String hidden : List.of(
                "com.typesafe.config.Config",
                "com.google.common.collect.ImmutableList",
                "picocli.CommandLine",
                "io.actino.host.Actino",
                "io.actino.physics.internal.clouds.CloudsPlugin")) {
            assertThatThrownBy(() -> loader.loadClass(hidden)).isInstanceOf(ClassNotFoundException.class);
        }
    }

    @Test
    void aPluginImplementsAnothersKindAndIsHeldToItsContract() throws IOException {
        folder.write("Zed.java", """
                package zed;
                import io.actino.api.*;
                import java.util.List;
                public class Zed implements Plugin {
                    @Kind(value = "mixing", contract = Law.class) public interface Mixing extends Part { double alpha(); }
                    static class Law implements Contract<Mixing> {
                        public List<Check<Mixing>> checks() {
                            return List.of(new Check<>("at-most-one", "Alpha is at most 1",
                                    trial -> trial.require(trial.part().alpha() <= 1, "it is %s", trial.part().alpha())));
                        }
                    }
                    record Mixed(Mixing mixing) implements Overlap.Simple {
                        public double jointCover(double a, double b) {
                            return mixing.alpha() * Math.max(a, b) + (1 - mixing.alpha()) * (a + b - a * b);
                        }
                    }
                    public void register(Catalog catalog) { catalog.add(Overlap.class, "mixed", Mixed.class, ""); }
                }""");
        folder.write("Able.java", """
                import io.actino.api.*;
                import zed.Zed.Mixing;
                class Able implements Plugin {
                    record Fixed(Double value) implements Mixing { public double alpha() { return value; } }
                    public void register(Catalog catalog) {
                        catalog.add(Mixing.class, "zero", Fixed.class, "").given(Double.class, () -> 0.0);
                        catalog.add(Mixing.class, "over", Fixed.class, "").given(Double.class, () -> 1.01);
                    }
                }""");
        assertThat(fluxes("overlap=mixed", "mixing=zero")).isEqualTo(fluxes("overlap=random"));
        assertThat(Outcome.of("check", "mixing", "--plugins", folder.path()).out())
                .containsPattern("ok +mixing = zero")
                .containsPattern("(?s)FAILED +mixing = over.*Alpha is at most 1.*it is 1.01");
    }

    @Test
    void aPresetAloneIsAPlugin() throws IOException {
        folder.write("reference.conf", """
                actino.schemes.longwave.mine {
                  solver = emissivity, bands = g00, transmission = g00, continuum = burch, surface-term = spectral
                  liquid-optics = smith-shi, ice-optics = ebert-curry, liquid-radius = land-sea
                  ice-radius = ou-liou-bounded, aerosol-optics = ecmwf, overlap = maximum-random
                }
                actino.schemes.longwave.misspelt { solver = emisivity }
                """);
        assertThat(fluxes("longwave.scheme=mine"))
                .isEqualTo(fluxes("continuum=burch"))
                .isNotEqualTo(fluxes());
        assertThat(run().err()).contains("scheme misspelt is left out", "solver = emisivity", "reference.conf, line 6");
    }

    @Test
    void tablesAloneAreAPluginAndAnUnchangedCopyIsExplained() throws IOException {
        String table = Files.readString(Path.of(
                System.getProperty("actino.root"),
                "schemes-lw-m91/src/main/resources/io/actino/schemes/m91/lw-continuum.csv"));
        folder.write("lw-continuum.csv", table);
        assertThat(run().err()).contains("comes from both", "my plugins", "a copied table needs a new name");

        folder.write(
                "lw-continuum.csv",
                table.lines()
                        .filter(line -> line.startsWith("set,") || line.startsWith("burch,"))
                        .map(line -> line.replace("burch", "mine"))
                        .collect(Collectors.joining("\r\n")));
        assertThat(fluxes("continuum=mine"))
                .isEqualTo(fluxes("continuum=burch"))
                .isNotEqualTo(fluxes());
    }

    @Test
    void aFaultInARunLeadsWithTheOutsidePlugin() throws IOException {
        folder.write("Nan.java", overlap("Nan", "nan", "Double.NaN"));
        folder.write("Late.java", """
                import io.actino.api.*;
                class Late implements Plugin, IceOptics {
                    public void register(Catalog catalog) { catalog.add(IceOptics.class, "late", Late.class, ""); }
                    public OpticsModel<Condensate> modelFor(Spectrum bands) { throw new IllegalStateException("no"); }
                }""");
        folder.write("Thrower.java", overlap("Thrower", "thrower", "(new double[0])[1]"));

        Outcome nan = run("overlap=nan");
        assertThat(nan.status()).isEqualTo(Main.FAILED);
        assertThat(nan.err()).containsPattern("tropical.*With overlap = nan of the plugin Nan, .* came out as NaN");
        assertThat(run("overlap=thrower").err())
                .containsPattern("plugin Thrower.*OutOfBounds.* at Thrower.java, line 4");
        assertThat(run("ice-optics=late").err()).containsPattern("actino: The plugin Late .* at Late.java, line 4");
    }

    @Test
    void neitherAResultNorAConfigurationLoadsAPlugin() throws IOException {
        Path source = folder.write("Mine.java", overlap("Mine", "mine", RANDOM));
        Path result = folder.path().resolve("out.nc");
        Outcome.ok("run", "--plugins", source, "--set", "overlap=mine", "-o", result);
        assertThat(Outcome.refused("run", "--config", result)).contains("overlap = mine");

        Path experiment = folder.write("e.conf", "plugins = [\"Mine.java\"]\noverlap = mine");
        assertThat(Outcome.refused("run", experiment)).contains("unknown key");
    }

    @Test
    void theLibraryTakesPluginsAndReportsBrokenOnes() throws IOException {
        folder.write("Mine.java", overlap("Mine", "mine", RANDOM));
        folder.write("corrupt.jar", "");
        Actino actino =
                Actino.builder().plugins(folder.path()).set("overlap", "mine").build();
        Result result = actino.compute(Columns.builder(1, 2)
                .set(Inputs.PRESSURE, new double[] {0, 50_000, 100_000})
                .set(Inputs.TEMPERATURE, 270)
                .set(Inputs.CLOUD_FRACTION, 0.5)
                .set(Inputs.LIQUID_WATER, 1e-5)
                .build());
        assertThat(result.fluxes().top(Outputs.SHORTWAVE.cloudCover(), 0)).isCloseTo(0.75, within(1e-12));
        assertThat(result.notices()).anyMatch(notice -> notice.contains("plugin corrupt"));
    }

    @Test
    void aPartThatBreaksItsLawsIsNotUsedInSilence() throws IOException {
        folder.write("Wrong.java", overlap("Wrong", "wrong", "0.9 * Math.max(upper, lower)"));
        folder.write("Right.java", overlap("Right", "right", RANDOM));

        assertThat(run("overlap=wrong").err())
                .contains("warning: overlap = wrong fails the check", "actino check wrong");
        assertThat(run("overlap=right").err()).isEmpty();
        assertThat(Outcome.ok(
                                "compare",
                                "tropical",
                                "--plugins",
                                folder.path(),
                                "--vary",
                                "overlap=right,wrong",
                                "--set",
                                "timing=false",
                                "-o",
                                root.resolve("report"))
                        .err())
                .containsOnlyOnce("fails the check");
    }

    @Test
    void aContinuumTableNeedsAllFourIntervalsInItsOwnUnit() throws IOException {
        String rows = "set,interval,self,foreign\nmine,2,12,0.2\nmine,3,6,0.01\nmine,5,80,0.16\n";
        folder.write("lw-continuum.csv", rows);
        assertThat(run("continuum=mine").err()).contains("a row for each of its intervals 2 to 5");

        folder.write("lw-continuum.csv", rows + "mine,4,5,0.01\n");
        assertThat(run("continuum=mine").err()).isEmpty();
        for (String slip : List.of("0.5,0.001", "50,0.1")) {
            folder.write("lw-continuum.csv", rows + "mine,4," + slip + "\n");
            assertThat(run("continuum=mine").err()).contains("fails the check open-window");
        }
    }
}
