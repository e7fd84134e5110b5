package io.actino.physics.internal.photonpath;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The quick sum of exponentials, over its whole range. */
class ExponentialSumTest {
    private static final int SIZE = 20_001;

    private final SplittableRandom random = new SplittableRandom(1980);

    private double[] powersOfTen(double from, double to) {
        return random.doubles(SIZE, from, to).map(x -> Math.pow(10, x)).toArray();
    }

    private static double largestError(double[] actual, double[] expected) {
        return IntStream.range(0, SIZE)
                .mapToDouble(i -> Math.abs(actual[i] - expected[i]))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 1", "0, 346.7", "0.0119, 0.125", "1e-6, 1e6"})
    void theSumOfExponentialsIsAccurate(double weak, double strong) {
        double[] paths = powersOfTen(-10, 10);
        paths[0] = 0;
        paths[1] = 1e300;
        double[] expected = Arrays.stream(paths)
                .map(u -> 0.25 * Math.exp(-weak * u) + 0.75 * Math.exp(-strong * u))
                .toArray();
        double[] result = new double[SIZE];
        new ExponentialSum(new double[] {0.25, 0.75}, new double[] {weak, strong})
                .transmission(SIZE, new double[][] {paths}, result);
        assertThat(largestError(result, expected)).isLessThan(3e-10);
    }
}
