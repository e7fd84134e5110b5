package io.actino.schemes.m91;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.LongwaveTransmission;
import io.actino.api.LongwaveTransmission.LevelPairs;
import io.actino.api.LongwaveTransmission.Weighting;
import io.actino.api.Tables;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SixBandModelTest {
    private static final Tables OWN = Tables.beside(GasTables.class);
    private static final int ABSORBERS = GasAmounts.ABSORBERS.size();

    /** Returns the factors of one path that holds the given amounts, in g cm⁻², of some absorbers. */
    private static double[] factors(String scheme, Weighting weighting, double source, Map<Integer, Double> path) {
        SixBandModel model = new SixBandModel(GasTables.read(OWN, scheme));
        double[][] amounts = new double[ABSORBERS][1];
        path.forEach((absorber, amount) -> amounts[absorber][0] = 10 * amount);
        double[][] factors = new double[model.factors().size()][1];
        model.transmit(1, amounts, weighting, new double[] {source}, factors);
        return Stream.of(factors).mapToDouble(row -> row[0]).toArray();
    }

    @Test
    void theShortExponentialHoldsOverItsWholeRange() {
        for (int i = 0; i <= 10_000; i++) {
            assertThat(MinorGases.thinTransmittance(i * 1e-4)).isCloseTo(Math.exp(-i * 1e-4), within(6e-10));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"m91", "g00"})
    void everyFitIsOneForAnEmptyPathAndStaysBetweenZeroAndOne(String scheme) {
        SixBandModel model = new SixBandModel(GasTables.read(OWN, scheme));
        int size = 400;
        double[] amount = new double[size];
        Arrays.setAll(amount, i -> i == 0 ? 0 : 1e-9 * Math.pow(1.09, i));
        double[][] amounts = new double[ABSORBERS][];
        Arrays.fill(amounts, amount);
        double[] source = new double[size];
        double[][] factors = new double[model.factors().size()][size];
        for (Weighting weighting : Weighting.values()) {
            for (double temperature = 150; temperature <= 350; temperature += 12.5) {
                Arrays.fill(source, temperature);
                model.transmit(size, amounts, weighting, source, factors);
                for (double[] factor : factors) {
                    assertThat(factor[0]).isCloseTo(1, within(1e-15));
                    assertThat(DoubleStream.of(factor).allMatch(t -> t >= 0 && t <= 1))
                            .isTrue();
                }
            }
        }
    }

    @Test
    void m91sSixthIntervalStopsShortOfItsPole() {
        double s = Math.sqrt(40);
        double atForty = (-3.0926524 + 0.43555255 * s) / (-3.0926524 - 6.7432659 * s + 40);
        for (double amount : new double[] {40, 51.46, 500}) {
            assertThat(factors("m91", Weighting.GRADIENT, 250, Map.of(5, amount))[5])
                    .isCloseTo(atForty, within(1e-14));
        }
    }

    @Test
    void aSourceTakesTheNearestFitWithoutInterpolating() {
        double at250 = (0.073179175 + 1.1484154) / (0.073179175 + 1.9796791 + 1);
        for (double source : new double[] {243.75, 250, 256.24}) {
            assertThat(factors("g00", Weighting.PLANCK, source, Map.of(GasAmounts.MAIN_CO2, 1.0))[6])
                    .isCloseTo(at250, within(1e-14));
        }
    }

    @ParameterizedTest
    @CsvSource({"1e-9, 1e-10", "1e-3, 5e-4", "10, 1", "1e-3, 1e-7"})
    void methaneFollowsMalkmusFromWeakToStrongLines(double plain, double weighted) {
        double depth = 2 * 400 * plain / (1 + Math.sqrt(1 + 4 * 400 * plain * plain / (0.113 * weighted)));
        Map<Integer, Double> path = Map.of(GasAmounts.METHANE, plain, GasAmounts.METHANE + 1, weighted);
        assertThat(factors("g00", Weighting.PLANCK, 250, path)[10]).isCloseTo(Math.exp(-depth), within(1e-12));
    }

    /** From nearly empty columns to those that meet every limit and floor. */
    @ParameterizedTest
    @CsvSource({"g00, 1e-6", "m91, 1e-4", "g00, 3e-4", "g00, 1e-2", "m91, 1", "g00, 100", "m91, 100"})
    void theSharedPathsBetweenLevelsAreTheSinglePaths(String scheme, double scale) {
        int layers = 21;
        SplittableRandom random = new SplittableRandom(2000);
        double[] temperature = random.doubles(layers, 150, 350).toArray();
        double[][] above = new double[ABSORBERS][layers + 1];
        for (double[] sums : above) {
            for (int k = 0; k < layers; k++) {
                sums[k + 1] = sums[k] + (k % 5 == 3 ? 0 : scale * random.nextDouble(0.5, 1));
            }
        }
        GasTables tables = GasTables.read(OWN, scheme);
        SixBandModel single = new SixBandModel(tables);
        LevelPairs expected = new PlainPaths(single).levelPairs(layers, above, temperature);
        LevelPairs actual = new SixBandModel(tables).levelPairs(layers, above, temperature);
        double[][][] rows = new double[4][single.factors().size()][layers];
        for (int factor = 0; factor < single.factors().size(); factor++) {
            if (!single.factors().get(factor).dependsOnSource()) {
                rows[1][factor] = rows[0][factor];
                rows[3][factor] = rows[2][factor];
            }
        }
        for (int level = 1; level <= layers; level++) {
            expected.transmit(level, rows[0], rows[1]);
            actual.transmit(level, rows[2], rows[3]);
            for (int factor = 0; factor < rows[0].length; factor++) {
                assertThat(Arrays.copyOf(rows[2][factor], level))
                        .containsExactly(Arrays.copyOf(rows[0][factor], level), within(6e-10));
                assertThat(Arrays.copyOf(rows[3][factor], level))
                        .containsExactly(Arrays.copyOf(rows[1][factor], level), within(6e-10));
            }
        }
    }

    /** A model without its own way through the pairs of levels. */
    private record PlainPaths(LongwaveTransmission.Model model) implements LongwaveTransmission.Model {
        @Override
        public List<LongwaveTransmission.Factor> factors() {
            return model.factors();
        }

        @Override
        public void transmit(int size, double[][] amounts, Weighting weighting, double[] source, double[][] factors) {
            model.transmit(size, amounts, weighting, source, factors);
        }
    }

    @Test
    void tablesThatLackAFitAreRefusedWithWhatIsMissing() {
        Tables incomplete =
                name -> OWN.find(name).map(table -> name.contains("pade") ? table.where("weighting", "planck") : table);
        assertThatThrownBy(() -> GasTables.read(incomplete, "g00"))
                .hasMessage("lw-pade-water-g00.csv has no row for interval 1, weighting gradient, temperature_K 187.5");
    }
}
