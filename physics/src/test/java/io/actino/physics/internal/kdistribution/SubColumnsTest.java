package io.actino.physics.internal.kdistribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.actino.api.Columns;
import io.actino.api.ConfigurationException;
import io.actino.api.Fluxes;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.api.Overlap;
import io.actino.api.Quantity;
import io.actino.api.Region;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** McICA's mean over many seeds against exact sums over all the sub-columns. */
class SubColumnsTest {
    private static final int DRAWS = 1500;
    private static final double[] FRACTION = {0.3, 0.6, 0, 0.5, 0.2};

    private static Columns.Builder sky(int columns) {
        return Model.empty(columns, FRACTION.length)
                .set(Model.ABSORPTION, new double[] {1e-4, 0.05, 0.1, 0.2, 0.1})
                .set(Model.RAYLEIGH, 0.02)
                .set(Model.CLOUD_DEPTH, new double[] {0.8, 3, 0, 6, 2})
                .set(Model.ALBEDO, 0.9)
                .set(Model.ASYMMETRY, 0.8)
                .set(Inputs.TEMPERATURE, new double[] {150, 180, 240, 300, 350, 400})
                .set(Inputs.SKIN_TEMPERATURE, 420)
                .set(Inputs.EMISSIVITY, 0.9)
                .set(Inputs.ALBEDO, 0.3);
    }

    private static Columns seeded(Columns.Builder draws) {
        return draws.set(Inputs.SEED, IntStream.range(0, DRAWS).asDoubleStream().toArray())
                .build();
    }

    private static boolean isCloudy(int pattern, int layer) {
        return (pattern >> layer & 1) == 1;
    }

    /** The chance of a pattern when each layer depends on the one above. */
    private static double chainChance(int pattern, double alpha) {
        double chance = isCloudy(pattern, 0) ? FRACTION[0] : 1 - FRACTION[0];
        for (int layer = 1; layer < FRACTION.length && chance > 0; layer++) {
            double above = FRACTION[layer - 1];
            double both = alpha * Math.min(above, FRACTION[layer]) + (1 - alpha) * above * FRACTION[layer];
            double cloudy = isCloudy(pattern, layer - 1) ? both / above : (FRACTION[layer] - both) / (1 - above);
            chance *= isCloudy(pattern, layer) ? cloudy : 1 - cloudy;
        }
        return chance;
    }

    /** The chance of a pattern when all cloud is pushed to one side. */
    private static double stackedChance(int pattern) {
        double from = 0;
        double to = 1;
        for (int layer = 0; layer < FRACTION.length; layer++) {
            if (isCloudy(pattern, layer)) {
                to = Math.min(to, FRACTION[layer]);
            } else {
                from = Math.max(from, FRACTION[layer]);
            }
        }
        return Math.max(to - from, 0);
    }

    private static void assertMean(Fluxes draws, Quantity flux, int level, double exact) {
        double[] values = Stream.of(draws.get(flux))
                .mapToDouble(profile -> profile[level])
                .toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        double squares = Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum();
        double standardError = Math.sqrt(squares / (DRAWS - 1) / DRAWS);
        // Some 300 means are tested, and one in 16,000 strays by four standard errors.
        assertThat(mean).as("%s at level %d", flux, level).isCloseTo(exact, within(4 * standardError + 1e-11));
        assertThat(standardError).isLessThanOrEqualTo(0.01 * exact);
    }

    static Stream<Arguments> skies() {
        return Stream.of(Region.values())
                .flatMap(region -> Stream.of(Method.MCICA, Method.FOUR_STREAM)
                        .flatMap(method -> Stream.of("0", "0.6", "1", "maximum")
                                .map(overlap -> Arguments.of(region, method, overlap))));
    }

    @ParameterizedTest
    @MethodSource("skies")
    void meanIsTheSumOverSubColumns(Region region, Method method, String overlap) {
        boolean maximum = overlap.equals("maximum");
        int patterns = 1 << FRACTION.length;
        double[][] filled = new double[patterns][FRACTION.length];
        for (int pattern = 0; pattern < patterns; pattern++) {
            for (int layer = 0; layer < FRACTION.length; layer++) {
                filled[pattern][layer] = isCloudy(pattern, layer) ? 1 : 0;
            }
        }
        Fluxes subColumns = new Model(region, method == Method.MCICA ? Method.TWO_STREAM : method)
                .set("cloud-scattering", true)
                .solve(sky(patterns).set(Inputs.CLOUD_FRACTION, filled).build());
        Fluxes draws = new Model(region, method)
                .set("cloud-scattering", true)
                .terms(40)
                .overlap(maximum ? Model.wholeRun(1) : Model.exponential(Double.parseDouble(overlap)))
                .solve(seeded(sky(DRAWS).set(Inputs.CLOUD_FRACTION, FRACTION)));
        for (Quantity flux : List.of(Outputs.of(region).up(), Outputs.of(region).down())) {
            for (int level = 0; level <= FRACTION.length; level++) {
                double exact = 0;
                for (int pattern = 0; pattern < patterns; pattern++) {
                    double chance =
                            maximum ? stackedChance(pattern) : chainChance(pattern, Double.parseDouble(overlap));
                    exact += chance * subColumns.get(flux)[pattern][level];
                }
                assertMean(draws, flux, level, exact);
            }
        }
    }

    /** The mean of exp(−ηx): the Laplace transform of the gamma distribution, or a quadrature of the lognormal. */
    private static double meanTransmittance(String distribution, double w, double x) {
        if (distribution.equals("gamma")) {
            return Math.pow(1 + w * w * x, -1 / (w * w));
        }
        double variance = Math.log(1 + w * w);
        return IntStream.rangeClosed(-800, 800)
                .mapToDouble(i -> i / 100.0)
                .map(z -> Math.exp(-z * z / 2 - x * Math.exp(Math.sqrt(variance) * z - variance / 2)))
                .map(term -> term / 100 / Math.sqrt(2 * Math.PI))
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"gamma, 1, 0", "gamma, 0.37, 1", "gamma, 2.3, 0.7", "lognormal, 0.75, 0.7", "gamma, 1, halfway"})
    void waterVariesWithItsDistributionAndKeepsItsRank(String distribution, double w, String overlap) {
        boolean plugin = overlap.equals("halfway");
        Overlap.Simple halfway = (upper, lower) -> 0.5 * (Math.max(upper, lower) + upper + lower - upper * lower);
        double correlation = plugin ? 0.5 : Math.pow(Double.parseDouble(overlap), 2);
        Fluxes draws = new Model(Region.SHORTWAVE, Method.MCICA)
                .set("condensate-distribution", distribution)
                .terms(32)
                .overlap(plugin ? halfway : Model.exponential(Double.parseDouble(overlap)))
                .solve(seeded(Model.empty(DRAWS, 2)
                        .set(Inputs.CLOUD_FRACTION, 1)
                        .set(Model.CLOUD_DEPTH, 0.5)
                        .set(Inputs.CONDENSATE_VARIABILITY, w)));
        double one = meanTransmittance(distribution, w, 1);
        assertMean(draws, Outputs.DIRECT, 1, one);
        assertMean(
                draws,
                Outputs.DIRECT,
                2,
                correlation * meanTransmittance(distribution, w, 2) + (1 - correlation) * one * one);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.004, 0.02, 0.3, 1, 1.77, 4, 10})
    void gammaQuantilesHaveTheRightMoments(double w) {
        double mean = 0;
        double variance = 0;
        for (int i = -6000; i <= 6000; i++) {
            double z = i / 1000.0;
            double weight = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) / 1000;
            double water = GammaQuantiles.at(w, z);
            mean += weight * water;
            variance += weight * (water - 1) * (water - 1);
        }
        assertThat(mean).isCloseTo(1, within(5e-4));
        assertThat(Math.sqrt(variance)).isCloseTo(w, withinPercentage(0.05));
    }

    @Test
    void everyRowOfGammaQuantilesRises() {
        for (double w = 1.0 / 64; w <= 10; w += 7.0 / 64) {
            for (double z = -1; z < 6; z += 0.5) {
                assertThat(GammaQuantiles.at(w, z)).isGreaterThan(GammaQuantiles.at(w, z - 0.5));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Region.class)
    void drawFollowsTheSeedOrElseTheColumn(Region region) {
        Quantity up = Outputs.of(region).up();
        Model model = new Model(region, Method.MCICA).terms(32);
        Columns.Builder twins = sky(2).set(Inputs.CLOUD_FRACTION, FRACTION);
        double[][] unseeded = model.solve(twins.build()).get(up);
        assertThat(unseeded[0]).isEqualTo(unseeded[1]);
        Columns seeded = twins.set(Inputs.SEED, new double[] {1, 2}).build();
        double[][] first = model.solve(seeded).get(up);
        double[][] second = model.set("mcica.seed-offset", 1.0).solve(seeded).get(up);
        assertThat(List.of(first[0][0], first[1][0], second[0][0], second[1][0]))
                .doesNotHaveDuplicates();
        assertThatThrownBy(model.set("mcica.seed-offset", 0.5)::solver).hasMessageContaining("whole number");
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void overlapThatCannotBeRepresentedIsRefused(Method method) {
        Model model = new Model(Region.LONGWAVE, method).overlap(Model.wholeRun(method.isRandom() ? 0.9 : 1));
        assertThatThrownBy(model::solver)
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining(method.key())
                .hasMessageContaining("adjacent layers");
    }
}
