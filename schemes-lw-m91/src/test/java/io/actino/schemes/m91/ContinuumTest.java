package io.actino.schemes.m91;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Columns;
import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.LongwaveBands;
import io.actino.api.OpticalProperties;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Spectrum;
import io.actino.api.Table;
import io.actino.physics.MorcretteIntervals;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContinuumTest {
    /** Table 2 of Giorgetta and Wild (1995), which gives three digits. */
    @ParameterizedTest
    @CsvSource({"250, 48.6, 8.48, 5.87, 210", "270, 47.7, 8.31, 5.87, 209", "290, 47.0, 8.16, 5.86, 208"})
    void robertsFormulaGivesThePublishedCoefficients(double temperature, double b2, double b3, double b4, double b5) {
        ContinuumSet set =
                CustomContinuum.setOf(new FixedSettings(Map.of(CustomContinuum.WEIGHTING_TEMPERATURE, temperature)));
        double[] published = {0, b2, b3, b4, b5, 0};
        for (int band = 0; band < published.length; band++) {
            if (band != 2) {
                assertThat(set.self().get(band)).isCloseTo(published[band], within(0.0025 * published[band]));
            }
            assertThat(set.foreign().get(band)).isEqualTo(0.002 * set.self().get(band));
        }
    }

    /**
     * The third interval is split. The published values come back if its halves count alike, whatever their widths;
     * integrating over both, as the paper's equation 7 says, gives under 3% more.
     */
    @ParameterizedTest
    @CsvSource({"250, 8.48", "270, 8.31", "290, 8.16"})
    void theSplitIntervalDiffersFromTheTableOnlyByTheWidthsOfItsHalves(double temperature, double published) {
        double[] below = robertsAndPlanckMeans(800, 970, temperature);
        double[] above = robertsAndPlanckMeans(1110, 1250, temperature);
        assertThat((below[0] + above[0]) / (below[1] + above[1])).isCloseTo(published, within(0.005));

        double derived = CustomContinuum.setOf(
                        new FixedSettings(Map.of(CustomContinuum.WEIGHTING_TEMPERATURE, temperature)))
                .self()
                .get(2);
        assertThat(derived)
                .isCloseTo((170 * below[0] + 140 * above[0]) / (170 * below[1] + 140 * above[1]), within(1e-4))
                .isBetween(published, 1.03 * published);
    }

    private static double[] robertsAndPlanckMeans(double from, double to, double temperature) {
        double[] means = new double[2];
        for (double wavenumber = from + 0.125; wavenumber < to; wavenumber += 0.25) {
            double planck = Math.pow(wavenumber, 3) / Math.expm1(1.438777 * wavenumber / temperature) / (to - from);
            means[0] += planck * (4.18 + 5578 * Math.exp(-0.00787 * wavenumber));
            means[1] += planck;
        }
        return means;
    }

    private static double[] depths(Continuum continuum, Spectrum spectrum) {
        Layers layers = new Layers();
        layers.select(
                Columns.builder(1, 1)
                        .set(Inputs.PRESSURE, new double[] {101_325 - 490.3325, 101_325 + 490.3325})
                        .set(Inputs.LAYER_TEMPERATURE, 296)
                        .set(Gas.H2O.massRatio(), 0.01)
                        .build(),
                0);
        OpticalProperties result = new OpticalProperties(spectrum.size(), 1);
        continuum.modelFor(spectrum).in(spectrum).compute(1, layers, result);
        return IntStream.range(0, spectrum.size())
                .mapToDouble(band -> result.depth(band)[0])
                .toArray();
    }

    @Test
    void aSetServesOtherBands() {
        // The layer holds 0.1 g cm-2 of vapour at the coefficients' own pressure and temperature.
        Continuum foreignOnly = new RobertsContinuum(
                ContinuumSet.of(Table.parse("t", "set,interval,self,foreign\nx,2,0,4\nx,3,0,1\nx,4,0,1\nx,5,0,0")));
        Spectrum other = Spectrum.ofIntervals(
                Region.LONGWAVE,
                List.of(List.of(new Range(600, 700)), List.of(new Range(800, 1250)), List.of(new Range(1300, 2000))));
        double dryShare = 1 - 0.016078 / 1.00608;
        assertThat(depths(foreignOnly, other))
                .containsExactly(new double[] {0.4 * dryShare, 0.1 * dryShare, 0}, within(1e-12));
    }

    @Test
    void theOneValueFormIsAveragedOverBothHalvesOfASplitBand() {
        Spectrum spectrum = LongwaveBands.spectrumOf(MorcretteIntervals.BANDS);
        Continuum.Simple step = (wavenumber, pressure, temperature, humidity) -> wavenumber > 1000 ? 2 : 0;
        double[] depths = depths(step, spectrum);
        assertThat(depths[1]).isZero();
        assertThat(depths[2]).isCloseTo(2 * spectrum.share(2, 1110, 1250), within(1e-12));
        assertThat(depths[5]).isCloseTo(2, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"x,7,1,1 | from 1 to 6", "x,2,1,1 | each interval once", "x,3,-1,1 | zero or more"})
    void aFaultyTableIsRefusedWithItsLine(String row, String expected) {
        Table table = Table.parse("lw-continuum.csv", "set,interval,self,foreign\nx,2,1,1\n" + row);
        assertThatThrownBy(() -> ContinuumSet.of(table)).hasMessageContainingAll("lw-continuum.csv, line 3", expected);
    }
}
