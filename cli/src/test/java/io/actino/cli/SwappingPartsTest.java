package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.actino.api.Columns;
import io.actino.api.ConfigurationException;
import io.actino.api.Constants;
import io.actino.api.Fluxes;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.formats.ColumnSource;
import io.actino.formats.StandardAtmospheres;
import io.actino.host.Actino;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.plugins.PartInfo;
import io.actino.host.internal.plugins.Scheme;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The promise of the product: one line of configuration changes one piece of physics. */
class SwappingPartsTest {
    private static final Installation INSTALLATION = Installation.onClassPath();

    /** The standard atmospheres, each with random cloud of both phases, aerosol, sun and surface. */
    private static final Columns COLUMNS = randomColumns();

    private static Columns randomColumns() {
        SplittableRandom random = new SplittableRandom(11);
        try (ColumnSource source = StandardAtmospheres.open(StandardAtmospheres.names())) {
            Columns standard = source.read(0, 5);
            Function<DoubleUnaryOperator, double[][]> profile = value -> Stream.generate(() -> IntStream.range(0, 65)
                            .mapToDouble(k -> k < 40 ? 0 : value.applyAsDouble(random.nextDouble()))
                            .toArray())
                    .limit(5)
                    .toArray(double[][]::new);
            return standard.toBuilder()
                    .set(Inputs.CLOUD_FRACTION, profile.apply(u -> new Range(0, 1).limit(2.2 * u - 1.1)))
                    .set(Inputs.LIQUID_WATER, profile.apply(u -> 3e-5 * u * u))
                    .set(Inputs.ICE_WATER, profile.apply(u -> 1e-5 * u * u))
                    .set(Inputs.AEROSOLS.get(2), profile.apply(u -> 0.02 * u))
                    .set(Inputs.COS_SOLAR_ZENITH_ANGLE, new double[] {1, 0.7, 0.4, 0.1, 0.01})
                    .set(Inputs.ALBEDO, new double[] {0, 0.1, 0.3, 0.8, 1})
                    .set(Inputs.EMISSIVITY, new double[] {1, 0.98, 0.9, 1, 0.8})
                    .build();
        }
    }

    static Stream<Arguments> schemes() {
        return INSTALLATION.schemes().stream().map(scheme -> Arguments.of(scheme.region(), scheme.name()));
    }

    private static Actino.Builder only(Region region, String scheme, boolean needsTables) {
        Actino.Builder builder = Actino.builder().set("scheme", "none").set(region.key() + ".scheme", scheme);
        return needsTables
                ? builder.set("ecckd.directory", References.shared("data/ecckd").toString())
                : builder;
    }

    @TestFactory
    Stream<DynamicTest> everySchemeWithEveryPartIsBoundedOrRefusedBeforeTheRun() {
        return INSTALLATION.schemes().stream()
                .flatMap(scheme -> INSTALLATION.parts().stream()
                        .filter(part -> part.regions().contains(scheme.region())
                                && scheme.preset().find(part.kind().key()).isPresent())
                        .map(part -> DynamicTest.dynamicTest(
                                scheme.region().key() + " " + scheme.name() + " with " + part,
                                () -> swap(scheme, part))));
    }

    private static void swap(Scheme scheme, PartInfo part) {
        Region region = scheme.region();
        boolean needsTables = Stream.of(scheme.plugin(), part.plugin())
                .anyMatch(plugin -> plugin.name().contains("ckd"));
        Actino.Builder builder = only(region, scheme.name(), needsTables)
                .set(region.key() + "." + part.kind().key(), part.name());
        if (part.name().equals("custom")) {
            builder.set("custom.weighting-temperature", "280 K");
        }
        Actino actino;
        try {
            actino = builder.build();
        } catch (ConfigurationException refusal) {
            // Only these can be at odds with the rest of a scheme.
            assertThat(part.kind().key().matches("solver|bands|transmission")
                            || part.toString().equals("overlap = maximum"))
                    .as(refusal.getMessage())
                    .isTrue();
            assertThat(refusal).hasMessageContaining(part.name());
            return;
        }
        assertBounded(region, actino.compute(COLUMNS).fluxes());
    }

    private static void assertBounded(Region region, Fluxes fluxes) {
        Outputs outputs = Outputs.of(region);
        for (int column = 0; column < COLUMNS.size(); column++) {
            double sun = 1361 * COLUMNS.value(Inputs.COS_SOLAR_ZENITH_ANGLE, column);
            double warmest =
                    Arrays.stream(COLUMNS.get(Inputs.TEMPERATURE)[column]).max().orElseThrow();
            // Light trapped between a bright surface and a cloud can exceed what enters, though not by much.
            Range bounds = new Range(
                    -1e-9,
                    region == Region.SHORTWAVE ? 1.5 * sun : 1.001 * Constants.STEFAN_BOLTZMANN * Math.pow(warmest, 4));
            for (Quantity flux : List.of(outputs.up(), outputs.down(), outputs.upClear(), outputs.downClear())) {
                assertThat(Arrays.stream(fluxes.get(flux)[column]).filter(value -> !bounds.contains(value)))
                        .as("%s beyond %s in column %d", flux, bounds, column)
                        .isEmpty();
            }
            assertThat(fluxes.top(outputs.up(), column))
                    .isPositive()
                    .isLessThan(region == Region.SHORTWAVE ? sun : bounds.max());
            assertThat(fluxes.top(outputs.cloudCover(), column)).isBetween(0.0, 1.0);
        }
    }

    @ParameterizedTest
    @MethodSource("schemes")
    void aColumnsBitsDependOnNeitherThreadsNorNeighbours(Region region, String scheme) {
        Actino actino = only(region, scheme, scheme.equals("ecckd")).threads(3).build();
        int[] order = new SplittableRandom(2).ints(70, 0, 5).toArray();
        Fluxes together = actino.compute(COLUMNS.select(order)).fluxes();
        List<Fluxes> alone = IntStream.range(0, 5)
                .mapToObj(column -> actino.compute(COLUMNS.select(column)).fluxes())
                .toList();
        for (Quantity quantity : together.quantities()) {
            for (int i = 0; i < order.length; i++) {
                assertThat(together.get(quantity)[i])
                        .as(quantity.name())
                        .isEqualTo(alone.get(order[i]).get(quantity)[0]);
            }
        }
    }

    @Test
    void sw6WithSw4sBandsAndTransmissionIsSw4() {
        Columns columns = COLUMNS.toBuilder()
                .set(Inputs.LIQUID_RADIUS, 9e-6)
                .set(Inputs.ICE_RADIUS, 45e-6)
                .build();
        Fluxes mixed = Actino.configure("shortwave { scheme = sw6, bands = sw4, transmission = sw4 }")
                .compute(columns)
                .fluxes();
        Fluxes sw4 = Actino.configure("shortwave.scheme = sw4").compute(columns).fluxes();
        assertThat(mixed.get(Outputs.SHORTWAVE.down())).isDeepEqualTo(sw4.get(Outputs.SHORTWAVE.down()));
        assertThat(mixed.get(Outputs.SHORTWAVE.up())).isDeepEqualTo(sw4.get(Outputs.SHORTWAVE.up()));
    }

    @Test
    void aTransmissionThatDoesNotFitItsBandsIsRefusedNamingBoth() {
        assertThat(Outcome.refused("run", "--set", "shortwave.bands=sw4"))
                .contains("transmission = sw6", "bands = sw4");
    }
}
