package io.actino.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class SpectrumTest {
    private static final Spectrum HALVES =
            Spectrum.ofCells(new double[] {100, 200, 300}, new double[][] {{1, 0}, {0, 1}});
    private static final Spectrum WHOLE = Spectrum.ofCells(new double[] {0, 200, 400}, new double[][] {{3, 1}});

    @Test
    void remapsByEnergyAndExtendsTheNearestBand() {
        assertThat(WHOLE.weightsOf(HALVES)[0]).containsExactly(new double[] {0.75, 0.25}, within(1e-15));
        assertThat(HALVES.weightsOf(WHOLE)).isDeepEqualTo(new double[][] {{1}, {1}});
    }

    @Test
    void stepsOfWavelengthRunFromShortToLong() {
        // 40 µm is 250 cm⁻¹, and 75% of the upper cell lies beyond it.
        assertThat(WHOLE.weightsOfSteps(new double[] {40e-6})[0])
                .containsExactly(new double[] {0.1875, 0.8125}, within(1e-15));
    }

    @Test
    void halfOfSunlightLiesEitherSideOfWiensMedian() {
        // Half of a black body's energy lies below λT = 4107 µm K.
        Spectrum sun = Spectrum.ofIntervals(
                Region.SHORTWAVE, List.of(List.of(new Range(0, 14_000), new Range(14_000, 100_000))));
        assertThat(sun.share(0, 0, 1e4 * 5777 / 4107)).isCloseTo(0.5, within(1e-3));
        assertThat(sun.intervals(0)).containsExactly(new Range(0, 100_000));
    }

    @Test
    void remappedOpticsKeepExtinctionScatteringAndItsMoment() {
        OpticsModel<String> model = new OpticsModel<>(HALVES, (size, matter, result) -> {
            for (int band = 0; band < 2; band++) {
                result.depth(band)[0] = band == 0 ? 4 : 8;
                result.albedo(band)[0] = band == 0 ? 1 : 0.5;
                result.asymmetry(band)[0] = band == 0 ? 0.8 : 0.4;
            }
        });
        OpticalProperties result = new OpticalProperties(1, 1);
        model.in(WHOLE).compute(1, "", result);
        assertThat(new double[] {result.depth(0)[0], result.albedo(0)[0], result.asymmetry(0)[0]})
                .containsExactly(new double[] {5, 0.8, 0.7}, within(1e-15));
    }
}
