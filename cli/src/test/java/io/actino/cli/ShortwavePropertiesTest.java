package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.Gas;
import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import io.actino.host.Actino;
import io.actino.host.Result;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for the photon-path schemes in any column, with any of their parts. */
class ShortwavePropertiesTest {
    private static final Outputs OUT = Outputs.SHORTWAVE;
    private static final double SUN = 1361;
    private static final int COLUMNS = 40;

    /** Seeded columns that mix ordinary values with the extremes of each input. */
    private static final class RandomColumns {
        private final SplittableRandom random;
        private final int layers;
        private final Columns.Builder builder;

        RandomColumns(int layers) {
            this.random = new SplittableRandom(layers);
            this.layers = layers;
            builder = Columns.builder(COLUMNS, layers);
        }

        Columns.Builder draw() {
            builder.set(
                    Inputs.PRESSURE,
                    Stream.generate(this::pressures).limit(COLUMNS).toArray(double[][]::new));
            set(Inputs.TEMPERATURE, () -> random.nextDouble(170, 320));
            set(Inputs.COS_SOLAR_ZENITH_ANGLE, () -> usually(random.nextDouble(), -0.5, 0, 1e-16, 1e-9, 1));
            set(Inputs.ALBEDO, () -> usually(random.nextDouble(), 0, 1));
            profile(Gas.H2O.massRatio(), 1e-7, 0.04);
            profile(Gas.O3.massRatio(), 1e-9, 2e-5);
            profile(Gas.CO2.moleFraction(), 1e-5, 0.04);
            set(Inputs.CLOUD_FRACTION, () -> random.nextBoolean() ? 0 : usually(random.nextDouble(), 1e-11, 1));
            profile(Inputs.LIQUID_WATER, 1e-14, 0.01);
            profile(Inputs.ICE_WATER, 1e-14, 0.01);
            set(Inputs.LIQUID_RADIUS, () -> logUniform(1e-7, 1e-4));
            set(Inputs.ICE_RADIUS, () -> logUniform(1e-6, 1e-3));
            Inputs.AEROSOLS.forEach(type -> profile(type, 1e-6 / layers, 10.0 / layers));
            return builder;
        }

        private double[] pressures() {
            double[] pressure = new double[layers + 1];
            pressure[0] = random.nextBoolean() ? 0 : 1e-3;
            for (int i = 1; i <= layers; i++) {
                pressure[i] = pressure[i - 1] + logUniform(1e-3, 1);
            }
            double scale = random.nextDouble(50_000, 110_000) / pressure[layers];
            return Arrays.stream(pressure).map(p -> p * scale).toArray();
        }

        private double usually(double value, double... extremes) {
            return random.nextInt(3) > 0 ? value : extremes[random.nextInt(extremes.length)];
        }

        private double logUniform(double min, double max) {
            return min * Math.pow(max / min, random.nextDouble());
        }

        /** Each column has its own magnitude, which may be zero, and some of its layers have none. */
        private void profile(Quantity quantity, double min, double max) {
            double[][] rows = new double[COLUMNS][layers];
            for (double[] row : rows) {
                double magnitude = usually(logUniform(min, max), 0, 0, max);
                Arrays.setAll(row, k -> magnitude * usually(random.nextDouble(), 0, 1));
            }
            builder.set(quantity, rows);
        }

        private void set(Quantity quantity, DoubleSupplier value) {
            double[][] rows = new double[COLUMNS][quantity.place().size(layers, 1)];
            for (double[] row : rows) {
                Arrays.setAll(row, i -> value.getAsDouble());
            }
            builder.set(quantity, rows);
        }
    }

    private static Actino model(String shortwave) {
        return Actino.configure("longwave.scheme = none, output.spectral = true, shortwave { " + shortwave + " }");
    }

    static Stream<String> configurations() {
        return Stream.of("ec3", "sw4", "sw6")
                .flatMap(scheme -> Stream.of(
                                "",
                                "liquid-optics = slingo, ice-optics = fu, overlap = random",
                                "ice-optics = fu-liou, overlap = maximum, aerosol-optics = none",
                                "overlap = exponential-random, inhomogeneity = 0.7")
                        .map(parts -> "scheme = " + scheme + "\n" + parts));
    }

    @ParameterizedTest
    @MethodSource("configurations")
    void fluxesAreFiniteAndBounded(String shortwave) {
        Actino actino = model(shortwave);
        for (int layers : new int[] {1, 2, 19, 60}) {
            Columns columns = new RandomColumns(layers).draw().build();
            Fluxes fluxes = actino.compute(columns).fluxes();
            for (int column = 0; column < COLUMNS; column++) {
                String where = layers + " layers, column " + column;
                double incoming = SUN * Math.max(columns.value(Inputs.COS_SOLAR_ZENITH_ANGLE, column), 0);
                double ceiling = incoming * largestGain(columns, column);
                assertBounded(
                        where,
                        incoming,
                        ceiling,
                        fluxes.get(OUT.up())[column],
                        fluxes.get(OUT.down())[column],
                        fluxes.get(Outputs.DIRECT)[column]);
                assertBounded(
                        where + ", clear",
                        incoming,
                        ceiling,
                        fluxes.get(OUT.upClear())[column],
                        fluxes.get(OUT.downClear())[column],
                        fluxes.get(Outputs.DIRECT_CLEAR)[column]);
                assertThat(fluxes.top(OUT.cloudCover(), column)).as(where).isBetween(0.0, 1.0);
                assertBandsAddUp(where, fluxes.get(OUT.spectralUp())[column], fluxes.get(OUT.up())[column]);
                assertBandsAddUp(where, fluxes.get(OUT.spectralDown())[column], fluxes.get(OUT.down())[column]);
            }
        }
    }

    /**
     * Light trapped between a thick cloud and a white surface can reach 5/4 of what comes in. The thin-layer formula
     * adds to that, because it lets light down through aerosol more easily than up, by at most exp(depth / 2).
     */
    private static double largestGain(Columns columns, int column) {
        double depth = Inputs.AEROSOLS.stream()
                .flatMapToDouble(type -> Arrays.stream(columns.get(type)[column]))
                .sum();
        return 1.25 * Math.exp(depth / 2);
    }

    private static void assertBounded(
            String where, double incoming, double ceiling, double[] up, double[] down, double[] direct) {
        int surface = up.length - 1;
        double rounding = 1e-9 * incoming;
        assertThat(down[0]).as(where).isCloseTo(incoming, within(rounding));
        assertThat(direct[0]).as(where).isCloseTo(incoming, within(rounding));
        assertThat(up[0] + down[surface] - up[surface]).as("energy, " + where).isBetween(0.0, incoming + rounding);
        for (int i = 0; i <= surface; i++) {
            boolean bounded =
                    up[i] >= 0 && up[i] <= ceiling && down[i] <= ceiling && direct[i] >= 0 && direct[i] <= down[i];
            if (!bounded) {
                throw new AssertionError("%s, level %d: up %s, down %s and direct %s of %s"
                        .formatted(where, i, up[i], down[i], direct[i], incoming));
            }
        }
    }

    private static void assertBandsAddUp(String where, double[] byBand, double[] total) {
        int bands = byBand.length / total.length;
        double largest = IntStream.range(0, total.length)
                .mapToDouble(i -> Math.abs(
                        Arrays.stream(byBand, i * bands, (i + 1) * bands).sum() - total[i]))
                .max()
                .orElseThrow();
        assertThat(largest).as(where).isLessThan(1e-10);
    }

    @Test
    void aColumnDoesNotDependOnWhatWasSolvedBeforeIt() {
        Actino actino = model("scheme = sw6");
        Columns columns = new RandomColumns(19).draw().build();
        Fluxes together = actino.compute(columns).fluxes();
        for (int column = COLUMNS - 1; column >= 0; column--) {
            actino.compute(new RandomColumns(1 + column % 2 * 18).draw().build().select((7 * column) % COLUMNS));
            Fluxes alone = actino.compute(columns.select(column)).fluxes();
            for (Quantity quantity : alone.quantities()) {
                assertThat(alone.get(quantity)[0]).as("%s", quantity).isEqualTo(together.get(quantity)[column]);
            }
        }
    }

    @Test
    void noAerosolIsTheSameAsAerosolOfNoDepth() {
        Columns.Builder columns = new RandomColumns(19).draw();
        Fluxes leftOut = model("aerosol-optics = none").compute(columns.build()).fluxes();
        Inputs.AEROSOLS.forEach(type -> columns.set(type, 0));
        Fluxes empty = model("").compute(columns.build()).fluxes();
        for (Quantity quantity : empty.quantities()) {
            assertThat(empty.get(quantity)).as("%s", quantity).isDeepEqualTo(leftOut.get(quantity));
        }
    }

    @Test
    void eachBandSeesItsOwnAlbedo() {
        double[][] albedo = new double[COLUMNS][];
        Arrays.fill(albedo, new double[] {0.1, 0.4});
        Columns columns = new RandomColumns(5)
                .draw()
                .remove(Inputs.CLOUD_FRACTION)
                .set(Inputs.COS_SOLAR_ZENITH_ANGLE, 0.5)
                .set(Inputs.ALBEDO, new double[] {0.69e-6}, albedo)
                .build();
        Fluxes fluxes = model("scheme = sw6").compute(columns).fluxes();
        for (int band = 0; band < 6; band++) {
            double down = fluxes.get(OUT.spectralDown())[0][5 * 6 + band];
            assertThat(fluxes.get(OUT.spectralUp())[0][5 * 6 + band])
                    .isCloseTo((band < 3 ? 0.1 : 0.4) * down, within(1e-10));
        }
    }

    @Test
    void radiiBeyondAFitAreLimitedAndTheUserIsTold() {
        Actino fu = model("ice-optics = fu");
        Columns.Builder columns = new RandomColumns(5).draw();
        Result beyond = fu.compute(columns.set(Inputs.ICE_RADIUS, 150e-6).build());
        Result atLimit = fu.compute(columns.set(Inputs.ICE_RADIUS, 90e-6).build());
        assertThat(beyond.fluxes().get(OUT.down()))
                .isDeepEqualTo(atLimit.fluxes().get(OUT.down()));
        assertThat(beyond.notices()).anyMatch(notice -> notice.contains("0.06 to 90 um"));
        assertThat(atLimit.notices()).noneMatch(notice -> notice.contains("0.06 to 90 um"));
    }

    @Test
    void whatTheMethodCannotTreatIsRefused() {
        Actino actino = model("");
        Map.<String, UnaryOperator<Columns.Builder>>of(
                        "pressure_hl", columns -> columns.set(Inputs.PRESSURE, new double[] {0, 5e4, 5e4}),
                        "o3_mmr", columns -> columns.set(Gas.O3.massRatio(), -1e-7),
                        "re_liquid", columns -> columns.set(Inputs.LIQUID_RADIUS, 0))
                .forEach((variable, spoil) -> assertThatThrownBy(() -> actino.compute(
                                spoil.apply(new RandomColumns(2).draw()).build()))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(variable));
    }
}
