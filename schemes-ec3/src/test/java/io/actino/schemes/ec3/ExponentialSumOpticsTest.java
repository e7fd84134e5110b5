package io.actino.schemes.ec3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Columns;
import io.actino.api.Constants;
import io.actino.api.GPoints;
import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class ExponentialSumOpticsTest {
    private static final Ec3 EC3 = Ec3.load();
    private static final ExponentialSumOptics OPTICS =
            new ExponentialSumOptics(Reconstruction.TABLES, LongwaveFactors.NONE, true);
    private static final GPoints G_POINTS = OPTICS.gPoints();

    /** Returns the diffuse transmission of so many like layers in one interval, weighted by the g-points' sources. */
    private static double transmission(Layers layer, double repeats, int interval) {
        double[][] depth = new double[1][G_POINTS.size()];
        double[][] source = new double[1][G_POINTS.size()];
        OPTICS.absorption(layer, depth);
        OPTICS.planck(1, new double[] {280}, source);
        double transmitted = 0;
        double total = 0;
        for (int g = 0; g < G_POINTS.size(); g++) {
            assertThat(depth[0][g]).isNotNegative().isFinite();
            if (G_POINTS.band(g) == interval) {
                transmitted += source[0][g] * Math.exp(-Constants.DIFFUSIVITY * repeats * depth[0][g]);
                total += source[0][g];
            }
        }
        return transmitted / total;
    }

    @Test
    void hasAsManyGPointsAsTheDocsSay() {
        assertThat(G_POINTS.size()).isEqualTo(28);
    }

    @Property(seed = "7", tries = 200)
    void theSourcesSumToStefanAndBoltzmanns(@ForAll @DoubleRange(min = 200, max = 300) double temperature) {
        double blackBody = Constants.STEFAN_BOLTZMANN * Math.pow(temperature, 4);
        double[][] flux = new double[1][G_POINTS.size()];
        OPTICS.planck(1, new double[] {temperature}, flux);
        assertThat(DoubleStream.of(flux[0]).sum()).isCloseTo(blackBody, within(0.07));
        JoinedBands ec1 = new JoinedBands(Reconstruction.EC1);
        assertThat(IntStream.range(0, 3)
                        .mapToDouble(band -> ec1.emission(band, temperature))
                        .sum())
                .isCloseTo(blackBody, within(0.07));
    }

    @Property(seed = "7", tries = 200)
    void gasesOverlapAtRandom(
            @ForAll @DoubleRange(min = -7, max = -2) double logHumidity,
            @ForAll @DoubleRange(min = -8, max = -5) double logOzone,
            @ForAll @DoubleRange(min = 0, max = 90_000) double top,
            @ForAll @DoubleRange(min = 150, max = 350) double temperature) {
        double[] ratios = {Math.pow(10, logHumidity), 6e-4, Math.pow(10, logOzone)};
        Columns.Builder mixture = Columns.builder(1, 1)
                .set(Inputs.PRESSURE, new double[] {top, top + 1000})
                .set(Inputs.LAYER_TEMPERATURE, temperature);
        double[] product = {1, 1, 1, 1, 1};
        for (int i = 0; i < ratios.length; i++) {
            Gas gas = GeleynFit.GASES.get(i);
            mixture.set(gas.massRatio(), ratios[i]);
            Layers alone = UniformPath.layer(gas, ratios[i], top, top + 1000, temperature);
            Arrays.setAll(product, interval -> product[interval] * transmission(alone, 1, interval));
        }
        Layers layer = new Layers();
        layer.select(mixture.build(), 0);
        for (int interval = 0; interval < product.length; interval++) {
            assertThat(transmission(layer, 1, interval)).isCloseTo(product[interval], within(1e-12));
        }
    }

    /** These paths are not those of the fit, and water vapour has its whole continuum. */
    @Test
    void followsEc3OnOtherPaths() {
        Random random = new Random(7);
        Layers column = new Layers();
        column.select(PaperConditions.column("midlatitude-summer"), 0);
        for (Gas gas : GeleynFit.GASES) {
            double[] squares = new double[Ec3.EC2_INTERVALS.size()];
            int count = 300;
            for (int i = 0; i < count; i++) {
                int k = 15 + random.nextInt(50);
                Layers layer = UniformPath.layer(
                        gas,
                        column.get(gas.massRatio())[k],
                        column.pressureTop()[k],
                        column.pressureBottom()[k],
                        column.temperature()[k]);
                UniformPath path = new UniformPath(gas, layer, 1 + 7 * random.nextDouble());
                for (int interval = 0; interval < squares.length; interval++) {
                    Ec3.WithContinuum continuum = gas.equals(Gas.H2O) ? Ec3.WithContinuum.BOTH : Ec3.WithContinuum.NONE;
                    double error = transmission(layer, path.repeats(), interval)
                            - EC3.longwave(path, Ec3.EC2_INTERVALS.get(interval), continuum);
                    squares[interval] += error * error / count;
                }
            }
            assertThat(DoubleStream.of(squares).map(Math::sqrt).toArray())
                    .as(gas.name())
                    .containsOnly(new double[] {0}, within(2 * SumFitting.TOLERANCE));
        }
    }
}
