package io.actino.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

class RowMathTest {
    @Property(seed = "1", tries = 3000)
    void agreesWithTheLibraryAtEveryMagnitude(@ForAll @DoubleRange(min = -20, max = 4) @Scale(4) double exponent) {
        double depth = Math.pow(10, exponent);
        double[] result = new double[1];

        RowMath.transmittance(1, new double[] {depth}, result);
        assertThat(result[0]).isCloseTo(Math.exp(-depth), within(1e-13));
        assertThat(result[0]).isCloseTo(Math.exp(-Math.min(depth, 64)), withinPercentage(1e-8));

        RowMath.absorptance(1, new double[] {depth}, result);
        assertThat(result[0]).isCloseTo(-Math.expm1(-depth), withinPercentage(1e-12));
    }

    @Test
    void isExactAtTheEnds() {
        double[] depth = {0, Double.POSITIVE_INFINITY};
        double[] result = new double[2];
        RowMath.transmittance(2, depth, result);
        assertThat(result[0]).isEqualTo(1);
        assertThat(result[1]).isBetween(0.0, 2e-28);
        RowMath.absorptance(2, depth, result);
        assertThat(result[0]).isZero();
        assertThat(result[1]).isBetween(1 - 3e-16, 1.0);
    }
}
