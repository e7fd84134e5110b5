package io.actino.schemes.fuliou;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.actino.api.Columns;
import io.actino.api.Condensate;
import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.OpticalProperties;
import io.actino.api.OpticsModel;
import io.actino.api.Region;
import io.actino.api.Saturation;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.api.Tables;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the parts on invented files, and on the tables that come with them, where answers can be worked out on paper. */
class TinyTablesTest {
    /** Two terms of ozone in band 1. In band 7, water's k is 1 and e² at 100 and 300 hPa, times exp(t/100). */
    private static final String GASES = "18 2 " + "0 ".repeat(19) + "300 100 " + "0 ".repeat(16)
            + "O3 1  1 2 1 1  0 0 245  0.25 0.75  -999  1 10 "
            + "H2O 7  1 1 2 3  0 0 245  1  100 300  0 2  0.01 0.01  0 0";

    private static final Settings DEFAULTS = new Settings() {
        @Override
        public <T> Optional<T> find(Setting<T> setting) {
            return setting.defaultValue();
        }
    };

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Cloud(Layers layers, double[] waterPath, double[] radius) implements Condensate {}

    private static GasTables tables(Bands bands) {
        return new GasTables(bands, new Words(GASES.getBytes(US_ASCII)));
    }

    private static Columns.Builder air() {
        return Columns.builder(1, 1)
                .set(Inputs.PRESSURE, new double[] {5000, 40_000})
                .set(Inputs.TEMPERATURE, new double[] {245, 400})
                .set(Inputs.LAYER_TEMPERATURE, 250)
                .set(Inputs.COS_SOLAR_ZENITH_ANGLE, 0.5)
                .set(Gas.H2O.massRatio(), 1e-6)
                .set(Gas.O3.massRatio(), 1e-7);
    }

    private static Layers layer(Columns.Builder air) {
        Layers layers = new Layers();
        layers.select(air.build(), 0);
        return layers;
    }

    private static <M> OpticalProperties optics(OpticsModel<M> model, M matter) {
        OpticalProperties result = new OpticalProperties(model.spectrum().size(), 1);
        model.kernel().compute(1, matter, result);
        return result;
    }

    private static Cloud cloud(double radius) {
        return new Cloud(layer(air()), new double[] {0.01}, new double[] {radius});
    }

    @Test
    void sunlightIsSharedAbsorbedAndScattered() {
        SolarGases gases = new SolarGases(tables(Bands.SOLAR));
        double[][] depth = new double[1][7];
        assertThat(gases.solarShares()).containsExactly(0.1875, 0.5625, 0.25, 0, 0, 0, 0);
        gases.absorption(layer(air()), depth);
        assertThat(depth[0][1]).isCloseTo(350 * 476.16e-7 * 10, withinPercentage(1e-10));
        gases.rayleigh(layer(air()), depth);
        assertThat(depth[0][1]).isCloseTo(350 * 29.2674 * 6.26176e-6, withinPercentage(1e-10));
    }

    /** The top lies above the table, and the bottom lies below it and is limited to 345 K. */
    @Test
    void absorptionIsTheMeanOfTheInterfaces() {
        double[][] depth = new double[1][12];
        new ThermalGases(tables(Bands.THERMAL)).absorption(layer(air()), depth);
        double bottom = Math.E * (1.5 * Math.exp(2) - 0.5);
        assertThat(depth[0][0]).isCloseTo(350 * 1269.841e-6 * (0.5 + bottom) / 2, withinPercentage(1e-10));
        assertThat(depth[0][3]).as("no continuum above 1250 cm-1").isZero();
        assertThat(depth[0][4]).isPositive();
    }

    @Test
    void theEmissionStopsAt2200() {
        double[][] flux = new double[1][12];
        new ThermalGases(tables(Bands.THERMAL)).planck(1, new double[] {300}, flux);
        assertThat(Arrays.stream(flux[0]).sum()).isCloseTo(456.3116, within(1e-4));
    }

    @Test
    void dropletsOfGeometricOpticsKeepTheirExtinctionInOneOverTheRadius() {
        String file = "2 6 " + "0 ".repeat(6) + "5 20 0.5 2 " + "150 150 ".repeat(6) + "1 0.7 ".repeat(6)
                + "0.8 0.86 ".repeat(6);
        Droplets droplets = new Droplets(Bands.SOLAR, new Words(file.getBytes(US_ASCII)));
        OpticalProperties optics = optics(droplets.modelFor(Bands.SOLAR.spectrum()), cloud(10e-6));
        assertThat(new double[] {optics.depth(5)[0], optics.albedo(5)[0], optics.asymmetry(5)[0]})
                .containsExactly(new double[] {1.5, 0.9, 0.82}, within(1e-14));
    }

    /** Fu and Liou's (1993) extinction in sunlight is −0.006656 + 3.686/Dₑ, in m² g⁻¹. */
    @Test
    void iceHasAStrongerForwardPeakThanHenyeyAndGreensteins() {
        Crystals ice = new Crystals(
                Tables.beside(Crystals.class).get("fu-liou-ice.csv").where("set", "fu-liou-1993"),
                Region.SHORTWAVE,
                DEFAULTS);
        OpticalProperties optics = optics(ice.modelFor(Bands.SOLAR.spectrum()), cloud(25e-6));
        assertThat(optics.depth(0)[0]).isCloseTo(0.67064, within(1e-12));
        assertThat(optics.asymmetry(0)[0]).isBetween(0.75, 0.85);
        assertThat(optics.moment(4, 0)[0]).isBetween(Math.pow(optics.asymmetry(0)[0], 4) + 0.1, optics.moment(2, 0)[0]);
    }

    @ParameterizedTest
    @CsvSource({
        "-10, 250, 36.33, 58.40, 107.38",
        "45, 220, 33.81, 35.42, 46.09",
        "-45, 250, 75.92, 102.75, 139.06",
        "70, 250, 45.16, 48.39, 68.47"
    })
    void iceSizeFollowsItsLatitudesCurve(
            double latitude, double temperature, double thin, double middling, double thick) {
        Layers layer = layer(air().set(Inputs.LATITUDE, latitude).set(Inputs.LAYER_TEMPERATURE, temperature));
        double[] sizes = Arrays.stream(new double[] {1e-6, 1e-5, 1e-4})
                .map(water -> {
                    double[] radius = new double[1];
                    new CrystalSize(DEFAULTS, note -> {}).radius(layer, new double[] {water}, radius);
                    return 2e6 * radius[0];
                })
                .toArray();
        assertThat(sizes).containsExactly(new double[] {thin, middling, thick}, within(0.005));
    }

    /** The table's maritime type in band 3, at 70 and 80%, halfway between, and dry. */
    @ParameterizedTest
    @CsvSource({"0.7, 0.863, 0.9691", "0.75, 0.9365, 0.97555", "0.8, 1.01, 0.982", "0, 0.8408, 0.9525"})
    void aerosolIsLinearInHumidity(double humidity, double extinction, double albedo) {
        Aerosol aerosol = new Aerosol(Tables.beside(Aerosol.class).get("fu-liou-aerosol.csv"), Region.SHORTWAVE);
        Layers layer = layer(air().set(Inputs.AEROSOLS.get(1), 0.2)
                .set(Gas.H2O.massRatio(), Saturation.specificHumidityAt(humidity, 250, 22_500)));
        OpticalProperties optics = optics(aerosol.modelFor(Bands.SOLAR.spectrum()), layer);
        assertThat(new double[] {optics.depth(0)[0], optics.depth(2)[0], optics.albedo(2)[0]})
                .containsExactly(new double[] {0.2, 0.2 * extinction, albedo}, within(1e-12));
        assertThat(aerosol.inputs())
                .as("18 types, 3 stand-ins and the humidity")
                .hasSize(22);
    }
}
