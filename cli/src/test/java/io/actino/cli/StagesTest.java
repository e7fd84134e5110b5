package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.api.Region;
import io.actino.formats.ColumnSource;
import io.actino.formats.NetcdfFile;
import io.actino.formats.StandardAtmospheres;
import io.actino.host.Actino;
import io.actino.host.Comparison;
import io.actino.host.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A preparation and a diagnostic, as new-plugin writes them, work on every route. */
class StagesTest {
    private static final String BOTH = "prepare = [freeze], diagnose = [greenhouse]\n";

    @TempDir
    private static Path plugins;

    @TempDir
    private Path folder;

    @BeforeAll
    static void writePlugins() throws IOException {
        Outcome.ok("new-plugin", "freeze", "--kind", "prepare", "-o", plugins.resolve("freeze"));
        Outcome.ok("new-plugin", "greenhouse", "--kind", "diagnose", "-o", plugins.resolve("greenhouse"));
        new PluginFolder(plugins).write("Further.java", """
                import io.actino.api.*;
                import java.util.*;

                public class Further implements Plugin {
                    static final Setting<Double> BY = Setting.number("warm.by", "K", new Range(-300, 300), "").withDefault(1.0);

                    public void register(Catalog catalog) {
                        catalog.add(Preparation.class, "warm", Warm.class, "").reads(BY);
                    }

                    record Warm(Settings settings) implements Preparation {
                        public Set<Quantity> provides() { return Set.of(Inputs.SKIN_TEMPERATURE); }

                        public Columns prepare(Columns columns) {
                            double[] skin = new double[columns.size()];
                            Arrays.setAll(skin, i -> columns.value(Inputs.SKIN_TEMPERATURE, i) + settings.get(BY));
                            return columns.toBuilder().set(Inputs.SKIN_TEMPERATURE, skin).build();
                        }
                    }
                }
                """);
    }

    private static Actino.Builder with(String hocon) {
        return Actino.builder().plugins(plugins).config(hocon);
    }

    private static Columns standard(String name) {
        try (ColumnSource source = StandardAtmospheres.open(List.of(name))) {
            return source.read(0, 1);
        }
    }

    @Test
    void theLibraryGivesTheColumnsAsPreparedAndTheDiagnosticsOutput() {
        Actino actino = with(BOTH).build();
        Result result = actino.compute(standard("subarctic-winter"));
        Fluxes fluxes = result.fluxes();

        assertThat(result.columns().value(Inputs.ALBEDO, 0)).isCloseTo(0.65, within(1e-12));
        assertThat(fluxes.get(Outputs.SHORTWAVE.up())[0])
                .containsExactly(
                        Actino.configure("atmosphere.surface-albedo = 0.65")
                                .compute(standard("subarctic-winter"))
                                .fluxes()
                                .get(Outputs.SHORTWAVE.up())[0],
                        within(1e-9));
        assertThat(fluxes.top(actino.quantity("greenhouse_effect").orElseThrow(), 0))
                .isEqualTo(fluxes.surface(Outputs.LONGWAVE.up(), 0) - fluxes.top(Outputs.LONGWAVE.up(), 0));
        assertThat(result.notices()).noneMatch(notice -> notice.contains("surface-albedo"));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void runWritesThemAndItsResultRepeatsThem() {
        Path first = folder.resolve("first.nc");
        Outcome outcome = Outcome.ok(
                "run",
                "--plugins",
                plugins,
                "--set",
                "prepare=[warm, freeze]",
                "--set",
                "warm.by=5 K",
                "--set",
                "diagnose=greenhouse",
                "-o",
                first);
        Outcome again = Outcome.ok("run", "--plugins", plugins, "--config", first);

        assertThat(outcome.out())
                .contains("prepare = freeze", "greenhouse effect")
                .isEqualTo(again.out());
        try (NetcdfFile file = NetcdfFile.open(first)) {
            assertThat(file.variable("greenhouse_effect").read()[0]).isBetween(150.0, 220.0);
            assertThat(file.attributes().text("actino_plugins").orElseThrow()).contains("freeze", "greenhouse");
        }
    }

    @Test
    void preparationsRunInTheirOrder() {
        Function<String, Double> albedo = list -> with("warm.by = 30 K, prepare = " + list)
                .build()
                .compute(standard("subarctic-winter"))
                .columns()
                .value(Inputs.ALBEDO, 0);

        assertThat(albedo.apply("[warm, freeze]")).isEqualTo(0.07);
        assertThat(albedo.apply("[freeze, warm]")).isCloseTo(0.65, within(1e-12));
    }

    @Test
    void eachStageIsACauseOfItsOwn() {
        Comparison comparison = with("""
                timing = false
                runs {
                  plain {}
                  staged { prepare = [warm, freeze], diagnose = [greenhouse], atmosphere.co2 = 2 x }
                  frozen { prepare = [freeze] }
                }""").buildExperiment().run();
        BiFunction<Region, String, Double> share = (region, cause) -> comparison.shares().stream()
                .filter(one -> one.region() == region
                        && one.quantity().equals("top_up")
                        && one.cause().equals(cause))
                .findFirst()
                .orElseThrow()
                .value();

        assertThat(share.apply(Region.SHORTWAVE, "prepare = freeze")
                        + share.apply(Region.SHORTWAVE, "prepare = warm")
                        + share.apply(Region.SHORTWAVE, "atmosphere.co2"))
                .isCloseTo(
                        comparison.score("staged", Region.SHORTWAVE, "top_up").bias(), within(1e-9));
        assertThat(share.apply(Region.SHORTWAVE, "prepare = freeze"))
                .isCloseTo(
                        comparison.score("frozen", Region.SHORTWAVE, "top_up").bias(), within(3.0));
        assertThat(share.apply(Region.LONGWAVE, "prepare = warm")).isPositive();
        assertThat(share.apply(Region.LONGWAVE, "diagnose = greenhouse")).isCloseTo(0, within(1e-9));
        assertThat(comparison
                        .score("staged", Region.LONGWAVE, "greenhouse_effect")
                        .mean())
                .isBetween(100.0, 150.0);
        assertThat(comparison.score("frozen", Region.LONGWAVE, "top_up").rmse()).isZero();
    }

    @Test
    void whatCannotActIsReported() {
        assertThat(Outcome.ok("run", "--plugins", plugins, "--set", "prepare=freeze", "--shortwave", "none")
                        .err())
                .contains("prepare = freeze has no effect");
        assertThat(Outcome.ok("run", "--plugins", plugins, "--set", "diagnose=greenhouse", "--longwave", "none")
                        .err())
                .contains("diagnose = greenhouse has no effect");
        assertThat(Outcome.ok(
                                "run",
                                "--plugins",
                                plugins,
                                "--set",
                                "prepare=freeze",
                                "--set",
                                "atmosphere.surface-albedo=0.3")
                        .err())
                .contains("surface-albedo = 0.3 has no effect: prepare = freeze sets that input");
    }

    @Test
    void mistakesAreRefused() {
        assertThat(Outcome.refused("run", "--plugins", plugins, "--set", "prepare=[freze]"))
                .contains("did you mean 'freeze'");
        assertThat(Outcome.refused("run", "--plugins", plugins, "--set", "prepare=[warm, warm]"))
                .contains("listed twice");
        assertThat(Outcome.refused("run", "--plugins", plugins, "--set", "shortwave.prepare=[freeze]"))
                .contains("top level");
        assertThat(Outcome.refused("run", "--plugins", plugins, "--set", "prepare=warm", "--set", "warm.by=200 K"))
                .contains("column 0 (tropical)", "skin_temperature, as prepare = warm leaves it, is 500 K");
    }
}
