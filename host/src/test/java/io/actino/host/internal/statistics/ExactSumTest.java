package io.actino.host.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ExactSumTest {
    private static ExactSum sum(double... terms) {
        ExactSum sum = new ExactSum();
        Arrays.stream(terms).forEach(sum::add);
        return sum;
    }

    @Test
    void equalsTheRoundedDecimalSumInAnyGrouping() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            int powers = 1 + random.nextInt(300);
            double[] terms = DoubleStream.generate(
                            () -> Math.scalb(random.nextDouble(-1, 1), random.nextInt(-powers, powers)))
                    .limit(40)
                    .toArray();
            double expected = Double.parseDouble(Arrays.stream(terms)
                    .mapToObj(BigDecimal::new)
                    .reduce(BigDecimal.ZERO, BigDecimal::add)
                    .toString());
            int cut = random.nextInt(terms.length);
            ExactSum merged = sum(Arrays.copyOfRange(terms, cut, terms.length));
            merged.merge(sum(Arrays.copyOf(terms, cut)));

            assertThat(sum(terms).value()).isEqualTo(expected);
            assertThat(merged.value()).isEqualTo(expected);
        }
    }

    @Test
    void spansAllDoubles() {
        assertThat(sum(1e308, Double.MIN_VALUE, -1e308).value()).isEqualTo(Double.MIN_VALUE);
        assertThat(sum(1, 0x1p-53, 0x1p-200).value()).isEqualTo(Math.nextUp(1.0));
        assertThat(sum().value()).isZero();
        assertThat(sum(1, Double.NaN).value()).isNaN();
        assertThat(sum(1, Double.NEGATIVE_INFINITY).value()).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void carriesBeforeADigitOverflows() {
        double term = -Math.nextDown(2.0);
        ExactSum sum = sum(term);
        for (int doubling = 0; doubling < 200; doubling++) {
            ExactSum copy = new ExactSum();
            copy.merge(sum);
            sum.merge(copy);
        }
        assertThat(sum.value()).isEqualTo(Math.scalb(term, 200));
    }
}
