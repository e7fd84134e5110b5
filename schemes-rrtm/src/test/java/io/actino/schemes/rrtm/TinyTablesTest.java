package io.actino.schemes.rrtm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.actino.api.CloudOptics.Particles;
import io.actino.api.Columns;
import io.actino.api.GPointRows;
import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.Region;
import io.actino.api.Spectrum;
import io.actino.api.Table;
import io.actino.api.Tables;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs RRTMG on invented tables of one band and two g-points, whose answers can be worked out on paper. */
class TinyTablesTest {
    /** The layer lies a quarter of the way from node 2 to node 3, whose temperatures are 278.94 and 269.25 K. */
    private static final double PRESSURE = Math.exp(6.96 - 0.2 * 2.25);

    private static final double TEMPERATURE = 260;
    private static final double WATER = 0.004;

    /** Dry air in 100 Pa, in 10²⁰ molecules cm⁻². */
    private static final double AIR = 60_221.4 / (9.80665 * (1 + WATER) * (28.97 * (1 - WATER) + 18.0154 * WATER));

    private static final double DENSITY = PRESSURE / 1013 * 296 / TEMPERATURE / (1 + WATER);

    private final ByteBuffer file = ByteBuffer.allocate(80_000);

    /** Writes a table whose 16 points are alike, with the point slowest. */
    private void write(int rows, IntToDoubleFunction value) {
        for (int i = 0; i < 16 * rows; i++) {
            file.putDouble(value.applyAsDouble(i % rows));
        }
    }

    private Coefficients coefficients(Region region, String... terms) {
        String band = region.abbreviation() + "0,";
        Tables tables = name -> switch (name) {
            case "rrtmg-bands.csv" ->
                Optional.of(Table.parse(
                        name, "band,wavenumber_min,wavenumber_max,merge,upper_factors\n" + band + "0,3000,4 12,"));
            case "rrtmg-terms.csv" ->
                Optional.of(Table.parse(
                        name,
                        "band,zone,kind,offset,mixtures,gas,pair,ratio,node,factor,threshold,base,power\n" + band
                                + String.join("\n" + band, terms)));
            default -> Tables.beside(Band.class).find(name);
        };
        return new Coefficients(region, tables, file);
    }

    private static Layers layer(double co2) {
        Layers layers = new Layers();
        layers.select(
                Columns.builder(1, 1)
                        .set(Inputs.PRESSURE, new double[] {100 * PRESSURE - 50, 100 * PRESSURE + 50})
                        .set(Inputs.TEMPERATURE, new double[] {TEMPERATURE - 10, TEMPERATURE + 10})
                        .set(Gas.H2O.massRatio(), WATER * 18.0154 / 28.97)
                        .set(Gas.CO2.moleFraction(), co2)
                        .build(),
                0);
        return layers;
    }

    private void assertDepth(Gases gases, double co2, double expected) {
        double[][] depth = new double[1][2];
        gases.absorption(layer(co2), depth);
        assertThat(depth[0]).containsExactly(new double[] {expected, expected}, within(1e-12 * expected));
    }

    private void assertDepth(String term, double co2, double expected) {
        assertDepth(new ThermalGases(coefficients(Region.LONGWAVE, term)), co2, expected);
    }

    @Test
    void aKeyGasIsLinearInPressureAndInEachNodesTemperature() {
        write(65, row -> 10 * Math.floorDiv(row, 5) + row % 5);
        double k = 0.75 * (22 + (260 - 278.94) / 15) + 0.25 * (32 + (260 - 269.25) / 15);
        assertDepth("lower,key,0,1,h2o,,,,,,,", 0, AIR * WATER * k);
    }

    @Test
    void aMixtureIsReadAtItsFirstGassShare() {
        write(65 * 9, row -> row % 9);
        // X = 0.004 + 15 × 0.0004, so η = 0.4.
        assertDepth(
                new SolarGases(coefficients(Region.SHORTWAVE, "lower,key,0,9,,h2o co2,15,,,,,")),
                4e-4,
                AIR * 0.01 * 3.2);
    }

    /** The reference atmosphere has as much CO₂ at both nodes, and 5.8909 and 2.7675 thousandths of water. */
    @ParameterizedTest
    @CsvSource({"1e-5, 8", "0.01, 0"})
    void aNearlyPureMixtureGivesItsEndNodeTheFourthPower(double co2, int end) {
        write(65 * 9, row -> row % 9 == end ? 1 : 0);
        double expected = 0;
        for (double[] node : new double[][] {{0.75, 5.8909e-3}, {0.25, 2.7675e-3}}) {
            double mixture = WATER + node[1] / 3.55e-4 * co2;
            expected += AIR * node[0] * mixture * Math.pow(1 - Math.abs(8 * WATER / mixture - end), 4);
        }
        assertDepth("lower,key,0,9,,h2o co2,,,,,,", co2, expected);
    }

    @Test
    void theContinuaFollowTheDensity() {
        write(10, row -> row);
        assertDepth("lower,self,0,1,h2o,,,,,,,", 0, AIR * WATER * WATER * DENSITY * 2);
        write(4, row -> 5 + row);
        assertDepth("both,foreign4,1280,1,h2o,,,,,,,", 0, AIR * WATER * DENSITY * 6);
    }

    @Test
    void aMinorGasSaturates() {
        write(19, row -> row);
        assertDepth("lower,minor,0,1,co2,,,,,3,2,0.5", 2 * 3.55e-4, AIR * 2 * 3.55e-4 * 10);
        assertDepth("lower,minor,0,1,co2,,,,,3,2,0.5", 11 * 3.55e-4, AIR * 5 * 3.55e-4 * 10);
    }

    @Test
    void theEmissionAddsUpToStefanAndBoltzmanns() {
        GPointRows planck = new GPointRows(3, 2);
        new ThermalGases(coefficients(Region.LONGWAVE, "both,planck,,1,,,,,0.0625,,,"))
                .computeColumn(layer(0), 300, new GPointRows(1, 2), planck);
        double[] temperatures = {250, 270, 300};
        for (int row = 0; row < 3; row++) {
            double flux = 5.670374e-8 * Math.pow(temperatures[row], 4);
            assertThat(planck.values()[planck.start(row)]).isCloseTo(0.25 * flux, withinPercentage(1e-4));
            assertThat(planck.values()[planck.start(row) + 1]).isCloseTo(0.75 * flux, withinPercentage(1e-4));
        }
    }

    @Test
    void theSharesOfSunlightFollowTheMixture() {
        // Of the band's 8 units, the first point has as many as the mixture's node, and the last has the rest.
        for (int node = 0; node < 9; node++) {
            file.putDouble(128 * node, node).putDouble(128 * node + 120, 8 - node);
        }
        double[] shares = new double[2];
        GPointRows rayleigh = new GPointRows(1, 2);
        new SolarGases(coefficients(
                        Region.SHORTWAVE, "lower,solar,0,9,,h2o co2,15,1,,,,", "both,rayleigh,,1,air,,,,1e-9,,,"))
                .computeColumn(layer(4e-4), new GPointRows(1, 2), rayleigh, shares);
        assertThat(shares).containsExactly(new double[] {0.4, 0.6}, within(1e-12));
        assertThat(rayleigh.values()[rayleigh.start(0)]).isCloseTo(1e-9 * AIR * (1 + WATER), withinPercentage(1e-10));
    }

    @Test
    void aSampleInABandStandsForItsNeighbourhood() {
        Spectrum band =
                coefficients(Region.LONGWAVE, "both,planck,,1,,,,,,,,").gPoints.bands();
        double first = 1000 * Spectrum.source(Region.LONGWAVE, 500);
        double second = 1750 * Spectrum.source(Region.LONGWAVE, 1500);
        assertThat(band.averageAt(new double[] {0.01 / 500, 0.01 / 1500, 0.01 / 4000})
                        .mean(i -> i)[0])
                .isCloseTo(second / (first + second), within(1e-12));
    }

    @Test
    void cloudFitsFollowTheirFormulas() {
        Particles droplets = CloudFit.SLINGO.optics(
                Region.SHORTWAVE, new double[] {2.817e-2, 1.305, -5.62e-8, 1.63e-7, 0.829, 2.482e-3}, 10e-6);
        assertThat(new double[] {droplets.massExtinction(), droplets.albedo(), droplets.asymmetry()})
                .containsExactly(new double[] {158.67, 1 - 1.5738e-6, 0.85382}, within(1e-11));
        Particles ice = CloudFit.FU.optics(
                Region.LONGWAVE, new double[] {0, 2, 100, 1, 0.01, 0, 0, 0.5, 0, 1e-4, 0}, 32.476e-6);
        assertThat(new double[] {ice.massExtinction(), ice.albedo(), ice.asymmetry()})
                .containsExactly(new double[] {80, 0.625, 0.75}, within(1e-11));
    }
}
