package io.actino.schemes.ec3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.actino.api.Constants;
import io.actino.api.Gas;
import io.actino.api.LongwaveTransmission;
import io.actino.api.ShortwaveBands;
import io.actino.schemes.ec3.GeleynFit.Coefficient;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class GeleynTest {
    private static final List<GeleynFit> FITS = Stream.of(GeleynShortwave.TABLE, GeleynLongwave.TABLE)
            .flatMap(name -> GeleynFit.all(Reconstruction.TABLES.get(name)).stream())
            .toList();

    private static double depth(GeleynFit fit, double plain, double reduced, double warmth) {
        double[] depth = {0};
        fit.addDepth(1, new double[] {plain}, new double[] {reduced}, new double[] {warmth}, depth);
        return depth[0];
    }

    @Test
    void followsThePapersFormulaWithCoefficientsLinearInOneOverT() {
        GeleynFit fit =
                new GeleynFit(Gas.H2O, 0, new Coefficient(1, 3), new Coefficient(2, 6), new Coefficient(0, 0.2));
        // Halfway in 1/T, a = 2, b = 4 and c = 0.1; then u = 2 and u_r = 2 give 4 / √9 + 0.2.
        double halfway = GeleynFit.warmth(2 / (1 / 200.0 + 1 / 320.0));
        assertThat(depth(fit, 2, 2, halfway)).isCloseTo(4.0 / 3 + 0.2, within(1e-12));
        assertThat(GeleynFit.warmth(150)).isZero();
        assertThat(GeleynFit.warmth(350)).isOne();
    }

    @Test
    void emptyPathsAreTransparent() {
        assertThat(FITS).allSatisfy(fit -> assertThat(depth(fit, 0, 0, 0)).isZero());
    }

    @Property(seed = "7", tries = 500)
    void absorptionGrowsWithAmountAndPressureButNoFasterThanBeersLaw(
            @ForAll @DoubleRange(min = -12, max = 4) double logAmount,
            @ForAll @DoubleRange(min = -7, max = 0) double logPressure,
            @ForAll @DoubleRange(min = 150, max = 350) double temperature) {
        double u = Math.pow(10, logAmount);
        double reduced = u * Math.pow(10, logPressure);
        double warmth = GeleynFit.warmth(temperature);
        for (GeleynFit fit : FITS) {
            double depth = depth(fit, u, reduced, warmth);
            assertThat(depth).isPositive().isFinite();
            assertThat(depth(fit, u, 2 * reduced, warmth)).isGreaterThanOrEqualTo(depth);
            // Four times the gas: between the square-root law of strong lines and the linear law of weak ones.
            assertThat(depth(fit, 4 * u, 4 * reduced, warmth) / depth).isBetween(2 - 1e-9, 4 + 1e-9);
            assertThat(depth(fit.scaled(3, 3), u, reduced, warmth))
                    .isCloseTo(depth(fit, 3 * u, 3 * reduced, warmth), withinPercentage(1e-9));
        }
    }

    @Property(seed = "7", tries = 100)
    void theShortwavePartAppliesTheFormulaToALayer(
            @ForAll @DoubleRange(min = -8, max = -2) double logRatio,
            @ForAll @DoubleRange(min = 1, max = 90_000) double top,
            @ForAll @DoubleRange(min = 150, max = 350) double temperature) {
        GeleynShortwave part = new GeleynShortwave(Reconstruction.TABLES, ShortwaveFactors.NONE);
        List<ShortwaveBands.Band> bands = new CalibratedSolarBands(ShortwaveFactors.NONE).bands();
        double ratio = Math.pow(10, logRatio);
        double u = ratio * 1000 / Constants.GRAVITY;
        for (GeleynFit fit : GeleynFit.all(Reconstruction.TABLES.get(GeleynShortwave.TABLE))) {
            int absorber = GeleynFit.GASES.indexOf(fit.gas());
            double[][][] amounts = new double[3][3][1];
            part.amounts(UniformPath.layer(fit.gas(), ratio, top, top + 1000, temperature), amounts);
            double[] transmission = {-1};
            part.curve(absorber, bands.get(fit.interval()))
                    .orElseThrow()
                    .transmission(1, amounts[absorber], transmission);
            double expected = Math.exp(-depth(fit, u, u * (top + 500) / 101_325, GeleynFit.warmth(temperature)));
            assertThat(transmission[0]).isCloseTo(expected, within(1e-10));
            assertThat(part.absorbers().get(absorber).diffusivities()).startsWith(2.0, 25.0 / 16);
        }
    }

    @Property(seed = "7", tries = 100)
    void theLongwavePartDoublesThePlainAmountAndTakes25SixteenthsOfTheReduced(
            @ForAll @DoubleRange(min = -8, max = -2) double logRatio,
            @ForAll @DoubleRange(min = 1, max = 90_000) double top,
            @ForAll @DoubleRange(min = 150, max = 350) double temperature) {
        GeleynLongwave part = new GeleynLongwave(Reconstruction.TABLES, LongwaveFactors.NONE);
        LongwaveTransmission.Model model =
                part.modelFor(new JoinedBands(Reconstruction.EC1).bands()).orElseThrow();
        double ratio = Math.pow(10, logRatio);
        double air = 1000 / Constants.GRAVITY;
        for (GeleynFit fit : GeleynFit.all(Reconstruction.TABLES.get(GeleynLongwave.TABLE))) {
            double[][] amounts = new double[part.absorbers().size()][1];
            part.concentrations(UniformPath.layer(fit.gas(), ratio, top, top + 1000, temperature), amounts);
            for (int i = 0; i < amounts.length; i++) {
                amounts[i][0] *= air * part.absorbers().get(i).weight(top + 500);
            }
            double[][] factors = new double[3][1];
            model.transmit(1, amounts, LongwaveTransmission.Weighting.PLANCK, new double[] {250}, factors);
            double u = ratio * air;
            double depth = depth(fit, 2 * u, 25.0 / 16 * u * (top + 500) / 101_325, GeleynFit.warmth(temperature));
            assertThat(factors[fit.interval()][0]).isCloseTo(Math.exp(-depth), within(1e-10));
        }
    }

    @Test
    void theLongwavePartRefusesOtherBands() {
        GeleynLongwave part = new GeleynLongwave(Reconstruction.TABLES, LongwaveFactors.NONE);
        assertThat(part.modelFor(new JoinedBands(Reconstruction.EC2).bands())).isEmpty();
    }
}
