package io.actino.host.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.host.internal.scores.Histogram;
import io.actino.host.internal.scores.result.Distribution;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class StatisticsTest {
    @Test
    void errorsAreWeightedAndNameTheirWorstColumn() {
        Errors errors = new Errors();
        errors.add(11, 10, 3, 0);
        errors.add(17, 20, 1, 7);
        errors.add(900, 0, 0, 8);

        assertThat(errors.mean()).isEqualTo(12.5);
        assertThat(errors.bias()).isZero();
        assertThat(errors.rmse()).isEqualTo(Math.sqrt(3));
        assertThat(errors.largest()).isEqualTo(-3);
        assertThat(errors.largestColumn()).isEqualTo(7);
    }

    @Test
    void ofEqualErrorsTheFirstColumnWins() {
        Errors late = new Errors();
        late.add(1, 0, 1, 9);
        Errors early = new Errors();
        early.add(-1, 0, 1, 2);
        late.merge(early);

        assertThat(late.largestColumn()).isEqualTo(2);
        assertThat(late.largest()).isEqualTo(-1);
    }

    @Test
    void rowsHaveAMeanAndASpread() {
        RowMoments rows = new RowMoments(2);
        rows.add(new double[] {1, 5}, 1);
        rows.addDifference(new double[] {4, 6}, new double[] {1, 1}, 1);

        assertThat(rows.mean()).containsExactly(2, 5);
        assertThat(rows.spread()).containsExactly(1, 0);
    }

    @Test
    void earthlyTemperaturesFallInClassesOfOneKelvin() {
        Histogram histogram = new Histogram();
        DoubleStream.of(290.2, 290.9, 185, 330.5).forEach(value -> histogram.add(0, value, 1));

        assertThat(histogram.binned().values().width()).isEqualTo(1);
        assertThat(histogram.binned().weights())
                .containsExactly(
                        Map.entry(new Distribution.Cell(0, 185), 1.0),
                        Map.entry(new Distribution.Cell(0, 290), 2.0),
                        Map.entry(new Distribution.Cell(0, 330), 1.0));
    }

    @Test
    void aHistogramDoesNotDependOnOrderOrGrouping() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 100; trial++) {
            double scale = Math.scalb(1.0, random.nextInt(-60, 60));
            Histogram whole = new Histogram();
            List<Histogram> slices = List.of(new Histogram(), new Histogram(), new Histogram());
            for (int i = 0; i < 50; i++) {
                double time = 400_000 + random.nextInt(1 + 10 * trial);
                double value = i % 9 == 0 ? 0 : scale * Math.pow(random.nextDouble(-1, 2), 5);
                double weight = random.nextDouble();
                whole.add(time, value, weight);
                slices.get(random.nextInt(3)).add(time, value, weight);
            }
            Histogram merged = new Histogram();
            List.of(2, 0, 1).forEach(slice -> merged.merge(slices.get(slice)));

            assertThat(merged.binned().values()).isEqualTo(whole.binned().values());
            assertThat(merged.binned().weights()).isEqualTo(whole.binned().weights());
        }
    }

    @Test
    void shapleyGivesTheKnownSharesOfTheGloveGame() {
        // Players 0 and 1 hold a left glove and player 2 a right one; a pair is worth 1.
        double[] shares = Shapley.shares(new double[] {0, 0, 0, 0, 0, 1, 1, 1});

        assertThat(shares).containsExactly(new double[] {1.0 / 6, 1.0 / 6, 2.0 / 3}, within(1e-15));
    }

    @Test
    void shapleySharesAddUp() {
        SplittableRandom random = new SplittableRandom(3);
        for (int causes = 1; causes <= 7; causes++) {
            double[] outcomes = random.doubles(1 << causes, 200, 300).toArray();

            assertThat(Arrays.stream(Shapley.shares(outcomes)).sum())
                    .isCloseTo(outcomes[outcomes.length - 1] - outcomes[0], within(1e-12));
        }
    }
}
