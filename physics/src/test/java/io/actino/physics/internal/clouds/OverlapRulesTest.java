package io.actino.physics.internal.clouds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Columns;
import io.actino.api.Inputs;
import io.actino.api.Overlap;
import io.actino.api.Range;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.physics.ColumnOverlap;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class OverlapRulesTest {
    private static final double[] FRACTION = {0.2, 0.5, 0, 0.4};
    private static final Columns COLUMN = Columns.builder(1, 4)
            .set(Inputs.PRESSURE, new double[] {0, 20_000, 40_000, 80_000, 100_000})
            .set(Inputs.TEMPERATURE, 250)
            .build();

    private static double cover(Overlap rule, Columns columns, double[] fraction) {
        ColumnOverlap overlap = new ColumnOverlap(rule);
        overlap.select(columns, 0);
        return overlap.totalCover(fraction);
    }

    private static Overlap exponential(Optional<Double> length) {
        return new ExponentialRandomOverlap(new Settings() {
            @Override
            public <T> Optional<T> find(Setting<T> setting) {
                return length.map(setting::cast);
            }
        });
    }

    @Test
    void twoSeparateCloudsCoverWhatEachRuleSays() {
        assertThat(cover(new MaximumOverlap(), COLUMN, FRACTION)).isEqualTo(0.5);
        assertThat(cover(new MaximumRandomOverlap(), COLUMN, FRACTION)).isCloseTo(1 - 0.5 * 0.6, within(1e-15));
        assertThat(cover(new RandomOverlap(), COLUMN, FRACTION)).isCloseTo(1 - 0.8 * 0.5 * 0.6, within(1e-15));
    }

    @Test
    void theInputsParameterServesUnlessALengthIsSet() {
        Columns random = COLUMN.toBuilder().set(Inputs.OVERLAP_PARAMETER, 0).build();
        assertThat(cover(exponential(Optional.empty()), random, FRACTION)).isCloseTo(0.76, within(1e-15));

        double alpha = Math.exp(-287.058 * 250 / 9.80665 * Math.log(2) / 3000);
        double upperCloud = alpha * 0.5 + (1 - alpha) * 0.6;
        assertThat(cover(exponential(Optional.of(3000.0)), random, FRACTION))
                .isCloseTo(1 - (1 - upperCloud) * 0.6, within(1e-13));
    }

    @Test
    void coverIsOrderedFromMaximumToRandom() {
        SplittableRandom random = new SplittableRandom(7);
        List<Overlap> rules = List.of(
                new MaximumOverlap(), new MaximumRandomOverlap(), exponential(Optional.empty()), new RandomOverlap());
        for (int trial = 0; trial < 500; trial++) {
            double[] fraction =
                    random.doubles(4, -0.3, 1.1).map(new Range(0, 1)::limit).toArray();
            double previous = 0;
            for (Overlap rule : rules) {
                double cover = cover(rule, COLUMN, fraction);
                assertThat(cover).isBetween(previous - 1e-15, 1.0);
                previous = cover;
            }
        }
    }
}
