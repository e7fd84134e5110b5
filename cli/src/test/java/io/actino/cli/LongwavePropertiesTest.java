package io.actino.cli;

import static io.actino.cli.LongwaveColumns.FLUXES;
import static io.actino.cli.LongwaveColumns.blackBody;
import static io.actino.cli.LongwaveColumns.column;
import static io.actino.cli.LongwaveColumns.model;
import static io.actino.cli.LongwaveColumns.transparent;
import static io.actino.cli.LongwaveColumns.withCloud;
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
import io.actino.api.Range;
import io.actino.host.Actino;
import io.actino.host.Result;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the emissivity schemes must give in limits that are known, at their singularities, and on any column. */
class LongwavePropertiesTest {
    private static final Outputs OUT = Outputs.LONGWAVE;
    private static final Actino G00 = model("g00", "");
    private static final Actino M91 = model("m91", "");

    private static Fluxes fluxes(Actino model, Columns.Builder column) {
        return model.compute(column.build()).fluxes();
    }

    @ParameterizedTest
    @ValueSource(doubles = {200, 255, 300})
    void anIsothermalColumnSendsUpTheBlackBodyFlux(double temperature) {
        for (Actino model : List.of(G00, M91)) {
            Fluxes fluxes = fluxes(model, withCloud(column(12, temperature, temperature), 7, 0.6, 2e-5));
            double surface = fluxes.surface(OUT.up(), 0);
            assertThat(surface).isCloseTo(blackBody(temperature), within(0.07));
            assertThat(fluxes.get(OUT.up())[0]).containsOnly(new double[] {surface}, within(1e-10));
            assertThat(fluxes.get(OUT.down())[0]).isSorted();
        }
    }

    @Test
    void anEmptySkyPassesTheSurfacesEmission() {
        Fluxes fluxes = fluxes(
                G00,
                transparent(column(10, 220, 280))
                        .set(Inputs.SKIN_TEMPERATURE, 295)
                        .set(Inputs.EMISSIVITY, 0.9));
        // The gases' floor of 1e-12 still absorbs a little, because the lines' absorption grows as a square root.
        assertThat(fluxes.top(OUT.up(), 0)).isCloseTo(0.9 * blackBody(295), within(0.15));
        assertThat(fluxes.surface(OUT.down(), 0)).isCloseTo(0, within(0.15));
    }

    @Test
    void aBlackCloudRadiatesAtTheTemperaturesOfItsEdges() {
        Fluxes fluxes = fluxes(G00, withCloud(column(10, 200, 300), 5, 1, 1e-3));
        assertThat(fluxes.get(OUT.up())[0][5]).isCloseTo(blackBody(250), within(0.07));
        assertThat(fluxes.get(OUT.down())[0][6]).isCloseTo(blackBody(260), within(0.07));
    }

    @Test
    void cloudCoverIsThatOfTheTrueFractionsHoweverThinTheCloud() {
        Columns.Builder column = column(4, 220, 290)
                .set(Inputs.CLOUD_FRACTION, new double[] {0.5, 0.9, 0.2, 0.4})
                .set(Inputs.LIQUID_WATER, new double[] {1e-10, 0, 1e-10, 1e-10});
        assertThat(fluxes(G00, column).get(OUT.cloudCover())[0][0]).isCloseTo(1 - 0.5 * 0.6, within(1e-14));
    }

    @Test
    void inhomogeneityActsLikeLessWater() {
        Fluxes thinned = fluxes(model("g00", "inhomogeneity = 0.7"), withCloud(column(8, 220, 290), 4, 0.8, 1e-5));
        Fluxes drier = fluxes(G00, withCloud(column(8, 220, 290), 4, 0.8, 0.7e-5));
        assertThat(thinned.get(OUT.down())[0]).containsExactly(drier.get(OUT.down())[0], within(1e-10));
    }

    @Test
    void reflectedCloudEmissionNoLongerHeatsAThinLowestLayer() {
        Columns.Builder column =
                withCloud(transparent(column(10, 220, 290)), 7, 1, 1e-3).set(Inputs.EMISSIVITY, 0.9);
        Fluxes original = fluxes(G00, column);
        Fluxes mended = fluxes(model("g00", "emissivity.reflect-cloud-emission = true"), column);
        double reflected = 0.1 * blackBody(276);
        assertThat(original.surface(OUT.up(), 0) - original.get(OUT.up())[0][9]).isCloseTo(reflected, within(0.1));
        assertThat(mended.surface(OUT.up(), 0) - mended.get(OUT.up())[0][9]).isCloseTo(0, within(0.1));
        assertThat(mended.get(OUT.upClear())).isDeepEqualTo(original.get(OUT.upClear()));
    }

    @Test
    void aBandedEmissivityActsInItsOwnBand() {
        // Only 970 to 1110 cm-1, the fourth interval, is less than black.
        Columns.Builder column = transparent(column(5, 250, 250))
                .set(Inputs.EMISSIVITY, new double[] {0.01 / 1110, 0.01 / 970}, new double[][] {{1, 0.5, 1}});
        double[] up = fluxes(model("g00", "output.spectral = true"), column).get(OUT.spectralUp())[0];
        assertThat(Arrays.copyOf(up, 6))
                .containsExactly(
                        new double[] {46.430621, 73.604774, 37.050866, 14.930141 / 2, 40.38678, 9.0811926},
                        within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.03, 0.06, 0.1, 0.2})
    void veryMoistColumnsMeetNeitherAPoleNorANegativeTransmission(double humidity) {
        for (Actino model : List.of(G00, M91)) {
            Fluxes fluxes = fluxes(model, column(40, 245, 285).set(Gas.H2O.massRatio(), humidity));
            assertThat(fluxes.get(OUT.down())[0]).isSorted();
            assertThat(fluxes.surface(OUT.down(), 0)).isBetween(blackBody(283), blackBody(285));
            assertThat(fluxes.top(OUT.up(), 0)).isBetween(blackBody(245), blackBody(252));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ch4", "n2o", "o3", "co2"})
    void aGasMayBeAbsentFromSomeLayersOrAll(String name) {
        Quantity gas = Gas.named(name).massRatio();
        double none = outgoing(column(4, 220, 290).set(gas, 0));
        double trace = outgoing(column(4, 220, 290).set(gas, 1e-30));
        double some = outgoing(column(4, 220, 290).set(gas, new double[] {1e-6, 0, 0, 1e-6}));
        double all = outgoing(column(4, 220, 290).set(gas, 1e-6));
        assertThat(none).isCloseTo(trace, within(1e-9)).isGreaterThan(some);
        assertThat(some).isGreaterThan(all);
    }

    @Test
    void cfcsCloseTheWindowAndNoMore() {
        double closed = outgoing(column(30, 220, 290).set(Gas.CFC11.moleFraction(), 1e-5));
        double both = outgoing(
                column(30, 220, 290).set(Gas.CFC11.moleFraction(), 1e-5).set(Gas.CFC12.moleFraction(), 1e-5));
        assertThat(closed).isLessThan(outgoing(column(30, 220, 290)) - 30);
        assertThat(both).isCloseTo(closed, within(0.5));
    }

    @Test
    void methaneFarBeyondTodaysStillLowersTheOutgoingFluxSteadily() {
        double[] outgoing = DoubleStream.iterate(1e-7, ratio -> ratio < 1e-2, ratio -> ratio * 1.5)
                .map(ratio -> -outgoing(column(10, 220, 290).set(Gas.CH4.massRatio(), ratio)))
                .toArray();
        assertThat(outgoing).isSorted();
    }

    private static double outgoing(Columns.Builder column) {
        return fluxes(G00, column).top(OUT.up(), 0);
    }

    @Test
    void temperaturesFrom150To350KelvinAreTakenAndOthersRefused() {
        assertThat(outgoing(column(6, 150, 350))).isBetween(blackBody(150), blackBody(350));
        assertThatThrownBy(() -> outgoing(column(6, 220, 140)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("150");
        assertThatThrownBy(() -> outgoing(column(6, 220, 290).set(Inputs.SKIN_TEMPERATURE, 360)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("350");
    }

    @Test
    void aCloudThatLargeRadiiMakeTransparentIsReported() {
        Result result = model("g00", "liquid-optics = savijarvi")
                .compute(withCloud(column(6, 220, 290), 3, 1, 1e-4)
                        .set(Inputs.LIQUID_RADIUS, 25e-6)
                        .build());
        assertThat(result.notices()).anyMatch(notice -> notice.contains("savijarvi") && notice.contains("23.2 um"));
        assertThat(result.fluxes().get(OUT.up())).isDeepEqualTo(result.fluxes().get(OUT.upClear()));
    }

    @Test
    void aRadiusOfZeroIsHarmlessWhereThePhaseIsAbsent() {
        Columns.Builder column = withCloud(column(6, 220, 290), 3, 0.5, 1e-5);
        double without = outgoing(column);
        assertThat(outgoing(column.set(Inputs.ICE_WATER, 0).set(Inputs.ICE_RADIUS, 0)))
                .isEqualTo(without);
    }

    @Test
    void aLayerWithoutThicknessIsRefused() {
        assertThatThrownBy(() -> outgoing(column(3, 220, 290).set(Inputs.PRESSURE, new double[] {0, 5e4, 5e4, 1e5})))
                .isInstanceOf(InputException.class);
    }

    @Test
    void aCustomContinuumRefusesSettingsThatConflictOrAreIncomplete() {
        assertThatThrownBy(() -> model("m91", "continuum = custom, custom.self = [1, 2, 3]"))
                .hasMessageContainingAll("custom.self", "four values");
        assertThatThrownBy(() -> model("m91", "continuum = custom, custom.gamma = [0.1, 0.2]"))
                .hasMessageContainingAll("custom.gamma", "one value, or four");
        assertThatThrownBy(() -> model(
                        "m91", "continuum = custom, custom { self = [1, 2, 3, 4], weighting-temperature = 250 K }"))
                .hasMessageContainingAll("custom.weighting-temperature", "only one");
    }

    @ParameterizedTest
    @CsvSource({"g00, maximum-random", "m91, maximum", "ec3, random", "g00, exponential-random"})
    void randomColumnsGiveBoundedFluxesThatTheBandsAddUpTo(String scheme, String overlap) {
        Actino plain = model(scheme, "overlap = " + overlap);
        Actino byBand = model(scheme, "output.spectral = true, overlap = " + overlap);
        SplittableRandom random = new SplittableRandom(91);
        for (int layers : new int[] {1, 2, 3, 7, 33, 1, 64, 9, 2, 17}) {
            Columns column = randomColumn(random, layers);
            Fluxes fluxes = plain.compute(column).fluxes();
            Fluxes bands = byBand.compute(column).fluxes();
            assertThat(fluxes.top(OUT.down(), 0)).isZero();
            for (Quantity flux : FLUXES) {
                assertThat(DoubleStream.of(fluxes.get(flux)[0])).allMatch(f -> f >= 0 && f <= blackBody(310));
                assertThat(bands.get(flux)).isDeepEqualTo(fluxes.get(flux));
            }
            assertThat(sumOfBands(bands.get(OUT.spectralUp())[0]))
                    .containsExactly(fluxes.get(OUT.up())[0], within(1e-9));
            assertThat(sumOfBands(bands.get(OUT.spectralDown())[0]))
                    .containsExactly(fluxes.get(OUT.down())[0], within(1e-9));
            // Another column of the same size in between must leave no trace.
            plain.compute(randomColumn(random, layers));
            assertThat(plain.compute(column).fluxes().get(OUT.up())).isDeepEqualTo(fluxes.get(OUT.up()));
        }
    }

    private static double[] sumOfBands(double[] byBand) {
        double[] sums = new double[byBand.length / 6];
        Arrays.setAll(
                sums, level -> Arrays.stream(byBand, 6 * level, 6 * level + 6).sum());
        return sums;
    }

    private static Columns randomColumn(SplittableRandom random, int layers) {
        return column(layers, random.nextDouble(180, 260), random.nextDouble(240, 310))
                .set(Inputs.SKIN_TEMPERATURE, random.nextDouble(240, 310))
                .set(Inputs.EMISSIVITY, random.nextDouble(0.8, 1))
                .set(Gas.H2O.massRatio(), random.doubles(layers, 0, 0.02).toArray())
                .set(Inputs.AEROSOLS.get(2), random.doubles(layers, 0, 0.1).toArray())
                .set(
                        Inputs.CLOUD_FRACTION,
                        random.doubles(layers, -1, 1.3)
                                .map(new Range(0, 1)::limit)
                                .toArray())
                .set(Inputs.LIQUID_WATER, random.doubles(layers, 0, 1e-5).toArray())
                .set(Inputs.ICE_WATER, random.doubles(layers, 0, 1e-5).toArray())
                .build();
    }
}
