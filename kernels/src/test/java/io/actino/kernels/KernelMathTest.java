package io.actino.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class KernelMathTest {
    private static void assertClose(double actual, double exact, double relative) {
        assertThat(actual).isCloseTo(exact, within(relative * Math.abs(exact)));
    }

    @Test
    void agreesWithTheLibraryAtEveryMagnitude() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 20_000; i++) {
            double x = random.nextDouble(-1, 1) * (i % 2 == 0 ? 700 : 3);
            assertClose(KernelMath.exp(x), StrictMath.exp(x), 3e-16 * (1 + Math.abs(x)));
            double positive = StrictMath.exp(x);
            assertClose(KernelMath.log(positive), StrictMath.log(positive), 1e-15);
            assertClose(KernelMath.absorptance(positive), -StrictMath.expm1(-positive), 1e-15);
        }
    }

    @Test
    void isExactAtTheEnds() {
        assertThat(KernelMath.transmittance(0)).isEqualTo(1);
        assertThat(KernelMath.absorptance(0)).isZero();
        assertThat(KernelMath.absorptance(Double.POSITIVE_INFINITY)).isEqualTo(1);
        assertClose(KernelMath.transmittance(Double.POSITIVE_INFINITY), Math.exp(-64), 1e-13);
        assertThat(KernelMath.log(1)).isZero();
        assertThat(KernelMath.log(0)).isBetween(-710.0, -709.0);
        assertThat(KernelMath.transmittance(Double.NaN)).isNaN();
    }
}
