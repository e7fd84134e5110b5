package io.actino.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GasOpticsTest {
    private static final List<List<Range>> HALVES =
            List.of(List.of(new Range(0, 1000)), List.of(new Range(1000, 20_000)));

    /** Two terms in the first band and one in the second. */
    private record Sums(Spectrum bands, double firstWeight)
            implements LongwaveGasOptics.Simple, ShortwaveGasOptics.Simple {
        @Override
        public double[] weights(int band) {
            return band == 0 ? new double[] {firstWeight, 0.75} : new double[] {1};
        }

        @Override
        public List<Gas> gases() {
            return List.of(Gas.H2O, Gas.CO2);
        }

        @Override
        public double massAbsorption(Gas gas, int band, int term, double pressure, double temperature) {
            return (gas.equals(Gas.H2O) ? 1 : 10) * (1 + term + 2 * band) * pressure / 50_000;
        }

        @Override
        public double massScattering(int band) {
            return 1e-5 * band;
        }
    }

    private final Sums sums = new Sums(Spectrum.ofIntervals(Region.LONGWAVE, HALVES), 0.25);

    @Test
    void eachTermIsAGPointOfItsBand() {
        GPoints points = sums.gPoints();
        assertThat(IntStream.range(0, points.size()).map(points::band)).containsExactly(0, 0, 1);
        assertThat(points.spectrum().intervals(1)).isEqualTo(HALVES.get(0));
        assertThat(sums.inputs()).containsOnly(Gas.H2O.massRatio(), Gas.CO2.massRatio());
    }

    @Test
    void depthsAreMassTimesCoefficient() {
        Layers layers = new Layers();
        layers.select(
                Columns.builder(1, 1)
                        .set(Inputs.PRESSURE, new double[] {0, 100_000})
                        .set(Inputs.LAYER_TEMPERATURE, 250)
                        .set(Gas.H2O.massRatio(), 1e-3)
                        .set(Gas.CO2.massRatio(), 1e-4)
                        .build(),
                0);
        double air = 100_000 / Constants.GRAVITY;
        double[][] depth = {{7, 7, 7}};
        sums.absorption(layers, depth);
        assertThat(depth[0]).containsExactly(new double[] {2e-3 * air, 4e-3 * air, 6e-3 * air}, within(1e-12));
        sums.rayleigh(layers, depth);
        assertThat(depth[0]).containsExactly(new double[] {0, 0, 1e-5 * air}, within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 288, 2877, 2878, 5777})
    void planckFluxAgreesWithQuadrature(double temperature) {
        double limit = Constants.SECOND_RADIATION_CONSTANT * 1000 / temperature;
        double integral = 0;
        for (int i = 0; i < 100_000; i++) {
            double x = (i + 0.5) * limit / 100_000;
            integral += x * x * x / Math.expm1(x) * limit / 100_000;
        }
        double expected = integral * 15 / Math.pow(Math.PI, 4) * Constants.STEFAN_BOLTZMANN * Math.pow(temperature, 4);
        double[][] flux = new double[1][3];
        sums.planck(1, new double[] {temperature}, flux);
        assertThat(flux[0][0]).isCloseTo(0.25 * expected, withinPercentage(1e-7));
        assertThat(flux[0][1]).isCloseTo(0.75 * expected, withinPercentage(1e-7));
    }

    @Test
    void sourcesAddUp() {
        double[][] flux = new double[1][3];
        sums.planck(1, new double[] {300}, flux);
        assertThat(Arrays.stream(flux[0]).sum()).isCloseTo(459.300, within(1e-3));
        assertThat(Arrays.stream(sums.solarShares()).sum()).isCloseTo(1, within(1e-15));
    }

    @Test
    void weightsThatLoseEnergyAreRefused() {
        assertThatThrownBy(new Sums(sums.bands(), 0.2)::gPoints)
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining("[0.2, 0.75]");
    }
}
