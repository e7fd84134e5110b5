package io.actino.physics.internal.kdistribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.api.Overlap;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.api.Solver;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Laws and limits that every solver must obey, on seeded random columns whose top pressure is zero. */
class SolverPropertiesTest {
    private static final int COLUMNS = 40;
    private static final int[] DEPTHS = {1, 2, 7, 37};
    private static final Outputs SOLAR = Outputs.SHORTWAVE;

    private final SplittableRandom random = new SplittableRandom(6);

    private double[][] values(int length, DoubleSupplier value) {
        return Stream.generate(() -> DoubleStream.generate(value).limit(length).toArray())
                .limit(COLUMNS)
                .toArray(double[][]::new);
    }

    private double depth(double largestPower) {
        return random.nextInt(6) == 0 ? 0 : Math.pow(10, random.nextDouble(-8, largestPower));
    }

    private double share() {
        return Math.min(Math.max(random.nextDouble(-0.4, 1.2), 0), 1);
    }

    private Columns.Builder randomColumns(int layers) {
        return Model.empty(COLUMNS, layers)
                .set(Model.ABSORPTION, values(layers, () -> depth(1)))
                .set(Model.RAYLEIGH, values(layers, () -> depth(0)))
                .set(Model.CLOUD_DEPTH, values(layers, () -> depth(3)))
                .set(Model.ALBEDO, values(layers, this::share))
                .set(Model.ASYMMETRY, values(layers, () -> random.nextDouble(0, 0.95)))
                .set(Inputs.CLOUD_FRACTION, values(layers, this::share))
                .set(Inputs.CONDENSATE_VARIABILITY, values(layers, () -> 0.5 * random.nextInt(6)))
                .set(Inputs.TEMPERATURE, values(layers + 1, () -> random.nextDouble(100, 400)))
                .set(Inputs.ALBEDO, values(1, this::share))
                .set(Inputs.EMISSIVITY, values(1, this::share))
                .set(Inputs.COS_SOLAR_ZENITH_ANGLE, values(1, () -> Math.pow(1e-9, Math.pow(share(), 3))));
    }

    static Stream<Arguments> solvers() {
        return Stream.of(Region.values())
                .flatMap(region -> Stream.of(Method.values()).map(method -> Arguments.of(region, method)));
    }

    private static void assertClose(Fluxes actual, Fluxes expected, double tolerance, Quantity... quantities) {
        for (Quantity quantity : quantities) {
            for (int column = 0; column < expected.size(); column++) {
                assertThat(actual.get(quantity)[column])
                        .as("%s in column %d", quantity, column)
                        .containsExactly(expected.get(quantity)[column], within(tolerance));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void whatDoesNotAbsorbPassesTheSameNetFlux(Method method) {
        Model model = new Model(Region.SHORTWAVE, method).terms(3).overlap(Model.exponential(0.7));
        for (int layers : DEPTHS) {
            Columns columns = randomColumns(layers)
                    .set(Model.ABSORPTION, 0)
                    .set(Model.ALBEDO, 1)
                    .build();
            Fluxes fluxes = model.solve(columns);
            for (int column = 0; column < COLUMNS; column++) {
                double[] down = fluxes.get(SOLAR.down())[column];
                double[] up = fluxes.get(SOLAR.up())[column];
                double incoming = 2 * columns.value(Inputs.COS_SOLAR_ZENITH_ANGLE, column);
                double absorbed = down[layers] * (1 - columns.value(Inputs.ALBEDO, column));
                assertThat(down[0]).isCloseTo(incoming, withinPercentage(1e-12));
                for (int level = 0; level <= layers; level++) {
                    assertThat(down[level] - up[level]).isCloseTo(absorbed, within(1e-7 * incoming));
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void sunlightNeverCoolsALayer(Method method) {
        Model model = new Model(Region.SHORTWAVE, method).terms(3).spread(5).overlap(Model.exponential(0.4));
        for (int layers : DEPTHS) {
            Fluxes fluxes = model.solve(randomColumns(layers).build());
            for (int column = 0; column < COLUMNS; column++) {
                double[] down = fluxes.get(SOLAR.down())[column];
                double[] up = fluxes.get(SOLAR.up())[column];
                for (int layer = 0; layer < layers; layer++) {
                    double absorbed = down[layer] - up[layer] - (down[layer + 1] - up[layer + 1]);
                    assertThat(absorbed / down[0]).isBetween(-1e-9, 1 + 1e-9);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void beneathAnOpaqueLidIsothermalAirIsInEquilibrium(Method method) {
        // The regions of a layer share what is emitted but not what is reflected, so they need a black surface.
        boolean reflects = method.isRandom();
        Model model = new Model(Region.LONGWAVE, method)
                .set("cloud-scattering", reflects)
                .overlap(Model.exponential(0.7));
        double[][] absorption = values(8, () -> random.nextDouble(0.002, 1));
        Stream.of(absorption).forEach(profile -> profile[0] = 1e5);
        Columns.Builder columns =
                randomColumns(8).set(Model.ABSORPTION, absorption).set(Inputs.TEMPERATURE, 250);
        Fluxes fluxes = model.solve((reflects ? columns : columns.set(Inputs.EMISSIVITY, 1)).build());
        for (Quantity flux : List.of(Outputs.LONGWAVE.up(), Outputs.LONGWAVE.down())) {
            for (double[] profile : fluxes.get(flux)) {
                for (int level = 1; level < profile.length; level++) {
                    assertThat(profile[level]).isCloseTo(250, within(1e-9));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void columnIsIndependentOfItsNeighboursAndOfEarlierBlocks(Region region, Method method) {
        Model model = new Model(region, method)
                .set("cloud-scattering", true)
                .terms(20, 17)
                .spread(1)
                .overlap(Model.exponential(0.7));
        Solver used = model.solver();
        for (int layers : DEPTHS) {
            Columns columns = randomColumns(layers).build();
            Fluxes together = model.solve(used, columns);
            for (int column = 0; column < COLUMNS; column += 3) {
                // A neighbour with aerosol would make this column compute its own, which is none.
                Columns one = columns.select(column).toBuilder()
                        .set(Model.AEROSOL_DEPTH, 0)
                        .build();
                Fluxes alone = model.solve(one);
                for (Quantity quantity : alone.quantities()) {
                    assertThat(DoubleStream.of(alone.get(quantity)[0]).allMatch(Double::isFinite))
                            .isTrue();
                    assertThat(alone.get(quantity)[0]).isEqualTo(together.get(quantity)[column]);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void manyEqualGPointsActAsOneAndBandsTakeTheirShares(Region region, Method method) {
        Columns.Builder builder = randomColumns(7);
        if (method.isRandom()) {
            builder.set(Inputs.CLOUD_FRACTION, new double[] {0, 0, 0.4, 0.4, 0, 0, 0})
                    .set(Inputs.CONDENSATE_VARIABILITY, 0);
        }
        Outputs out = Outputs.of(region);
        Fluxes one = new Model(region, method).solve(builder.build());
        Fluxes many = new Model(region, method).terms(75, 225).solve(builder.build());
        assertClose(many, one, 1e-10, out.up(), out.down(), out.upClear(), out.downClear(), Outputs.DIRECT);
        for (int column = 0; column < COLUMNS; column++) {
            for (int level = 0; level <= 7; level++) {
                assertThat(many.get(out.spectralUp())[column][2 * level])
                        .isCloseTo(0.25 * one.get(out.up())[column][level], within(1e-10));
                assertThat(many.get(out.spectralDown())[column][2 * level + 1])
                        .isCloseTo(0.75 * one.get(out.down())[column][level], within(1e-10));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void aerosolActsAsTheSameParticlesWouldInOvercastCloud(Region region, Method method) {
        Columns cloudy = randomColumns(7)
                .set(Inputs.CLOUD_FRACTION, 1)
                .set(Inputs.CONDENSATE_VARIABILITY, 0)
                .build();
        Columns hazy = cloudy.toBuilder()
                .set(Model.AEROSOL_DEPTH, cloudy.get(Model.CLOUD_DEPTH))
                .remove(Inputs.CLOUD_FRACTION)
                .build();
        Model model = new Model(region, method);
        assertClose(
                model.solve(hazy),
                model.solve(cloudy),
                1e-10,
                Outputs.of(region).up(),
                Outputs.of(region).down());
    }

    @ParameterizedTest
    @EnumSource(Region.class)
    void threeRegionsTendToTwoAsTheCloudBecomesHomogeneous(Region region) {
        Columns columns =
                randomColumns(7).set(Inputs.CONDENSATE_VARIABILITY, 1e-12).build();
        Overlap overlap = Model.exponential(0.6);
        assertClose(
                new Model(region, Method.TRIPLECLOUDS).overlap(overlap).solve(columns),
                new Model(region, Method.TWO_STREAM).overlap(overlap).solve(columns),
                1e-8,
                Outputs.of(region).up(),
                Outputs.of(region).down());
    }

    @Test
    void lognormalTriplecloudsSplitsAtTheSixteenthPercentile() {
        Fluxes fluxes = new Model(Region.SHORTWAVE, Method.TRIPLECLOUDS)
                .set("condensate-distribution", "lognormal")
                .solve(Model.empty(1, 1)
                        .set(Inputs.CLOUD_FRACTION, 0.6)
                        .set(Model.CLOUD_DEPTH, 0.5)
                        .set(Inputs.CONDENSATE_VARIABILITY, 1)
                        .build());
        double thin = Math.exp(-Math.sqrt(Math.log(2))) / Math.sqrt(2);
        assertThat(fluxes.surface(Outputs.DIRECT, 0))
                .isCloseTo(0.4 + 0.3 * Math.exp(-thin) + 0.3 * Math.exp(thin - 2), within(1e-14));
    }

    @Test
    void twoStreamResonanceIsSmooth() {
        // With ω = 1/2 and g = 0, k² = 1.75.
        double resonant = 1 / Math.sqrt(1.75);
        Fluxes fluxes = new Model(Region.SHORTWAVE, Method.TWO_STREAM)
                .solve(Model.empty(3, 1)
                        .set(Model.ABSORPTION, 0.5)
                        .set(Model.RAYLEIGH, 0.5)
                        .set(Inputs.COS_SOLAR_ZENITH_ANGLE, new double[] {resonant - 1e-4, resonant, resonant + 1e-4})
                        .build());
        double[][] up = fluxes.get(SOLAR.up());
        double[][] down = fluxes.get(SOLAR.down());
        assertThat(up[1][0]).isCloseTo(0.5 * (up[0][0] + up[2][0]), within(1e-7));
        assertThat(down[1][1]).isCloseTo(0.5 * (down[0][1] + down[2][1]), within(1e-7));
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void surfaceIsAveragedOverEachBand(Method method) {
        // The second band lies below 0.5 um, and so takes the first value.
        double[] bounds = {0.5e-6};
        Columns columns = Model.empty(1, 1)
                .set(Inputs.ALBEDO, 0.9)
                .set(Inputs.DIRECT_ALBEDO, bounds, new double[][] {{0.1, 0.6}})
                .set(Inputs.EMISSIVITY, bounds, new double[][] {{0.2, 0.8}})
                .build();
        Fluxes solar = new Model(Region.SHORTWAVE, method).terms(1, 1).solve(columns);
        assertThat(solar.get(SOLAR.spectralUp())[0])
                .containsExactly(new double[] {0.3, 0.05, 0.3, 0.05}, within(1e-12));
        Fluxes thermal = new Model(Region.LONGWAVE, method).terms(1, 1).solve(columns);
        assertThat(thermal.get(Outputs.LONGWAVE.spectralUp())[0])
                .containsExactly(new double[] {100, 25, 100, 25}, within(1e-10));
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void nightHasCloudCoverAndNoFlux(Method method) {
        Fluxes fluxes = new Model(Region.SHORTWAVE, method)
                .solve(Model.empty(1, 3)
                        .set(Inputs.CLOUD_FRACTION, new double[] {0.5, 0, 0.2})
                        .set(Inputs.COS_SOLAR_ZENITH_ANGLE, 0)
                        .build());
        assertThat(fluxes.get(SOLAR.down())[0]).containsOnly(0);
        assertThat(fluxes.get(SOLAR.cloudCover())[0][0]).isCloseTo(0.6, within(1e-15));
    }
}
