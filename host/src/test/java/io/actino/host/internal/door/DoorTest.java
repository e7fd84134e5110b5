package io.actino.host.internal.door;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Columns;
import io.actino.api.Gas;
import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Quantity;
import io.actino.host.internal.config.ConfigLayer;
import io.actino.host.internal.config.Configuration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoorTest {
    private static final Set<Quantity> READ = Set.of(
            Gas.H2O.massRatio(),
            Gas.CO2.moleFraction(),
            Gas.CFC11.moleFraction(),
            Inputs.CLOUD_FRACTION,
            Inputs.LIQUID_WATER,
            Inputs.ICE_WATER,
            Inputs.LIQUID_RADIUS,
            Inputs.ALBEDO,
            Inputs.DIRECT_ALBEDO,
            Inputs.COS_SOLAR_ZENITH_ANGLE);
    private static final double[] PRESSURE = {0, 40_000, 80_000, 100_000};

    private final List<String> notices = new ArrayList<>();

    private static Columns.Builder column() {
        return Columns.builder(1, 3)
                .set(Inputs.PRESSURE, PRESSURE)
                .set(Inputs.TEMPERATURE, new double[] {220, 240, 270, 290})
                .set(Gas.H2O.massRatio(), new double[] {1e-5, 1e-3, 1e-2});
    }

    private Columns admit(Columns.Builder columns, String atmosphere) {
        Configuration configuration =
                Configuration.EMPTY.overriddenBy(ConfigLayer.of("atmosphere", "{" + atmosphere + "}", "test"));
        return new Door(READ, Set.of(), Atmosphere.read(configuration, READ, notices::add))
                .admit(columns.build(), Naming.PLAIN, notices::add);
    }

    @Test
    void roundOffIsRepairedAndTold() {
        double[] humidity = {-1e-12, 1e-3, 1e-2};
        Columns columns = admit(
                column().set(Gas.H2O.massRatio(), humidity)
                        .set(Inputs.CLOUD_FRACTION, 1.0000001)
                        .set(Inputs.LIQUID_WATER, -1e-12),
                "");
        assertThat(columns.get(Gas.H2O.massRatio())[0]).containsExactly(0, 1e-3, 1e-2);
        assertThat(columns.get(Inputs.CLOUD_FRACTION)[0]).containsOnly(1);
        assertThat(notices).filteredOn(notice -> notice.startsWith("Round-off")).hasSize(3);
        assertThat(humidity[0]).isEqualTo(-1e-12);
    }

    @ParameterizedTest
    @CsvSource({"-0.01, is -0.01 kg kg-1", "55, another unit", "NaN, missing", "Infinity, Infinity", "9.97e36, 9.97e36"
    })
    void theImpossibleIsRefusedWithItsPlace(double humidity, String words) {
        assertThatThrownBy(() -> admit(column().set(Gas.H2O.massRatio(), new double[] {0, humidity, 0.01}), ""))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("h2o_mmr", words, "layer 1 (600.0 hPa)", "expected 0 to 0.2");
    }

    @Test
    void aNegativeTraceGasIsNotRoundOffForBeingSmall() {
        assertThatThrownBy(() -> admit(column().set(Gas.CFC11.moleFraction(), -2e-10), ""))
                .isInstanceOf(InputException.class);
    }

    @Test
    void pressureMustRiseAndBeInPascals() {
        assertThatThrownBy(() -> admit(column().set(Inputs.PRESSURE, new double[] {0, 4e4, 4e4, 1e5}), ""))
                .hasMessageContainingAll("interface 2", "rise strictly");
        assertThatThrownBy(() -> admit(column().set(Inputs.PRESSURE, new double[] {0, 400, 800, 1000}), ""))
                .hasMessageContaining("looks like hPa");
    }

    @Test
    void defaultsFillGapsButAnExplicitZeroStays() {
        Columns columns = admit(column().set(Gas.CO2.moleFraction(), 0), "");
        assertThat(columns.get(Gas.CO2.moleFraction())[0]).containsOnly(0);
        assertThat(columns.get(Gas.CFC11.moleFraction())[0]).containsOnly(220e-12);
        assertThat(columns.value(Inputs.SKIN_TEMPERATURE, 0)).isEqualTo(290);
        assertThat(columns.get(Inputs.LAYER_TEMPERATURE)[0][1]).isCloseTo(260, within(1e-12));
    }

    @Test
    void aMissingRadiusMattersOnlyInCloud() {
        Columns.Builder cloudy =
                column().set(Inputs.CLOUD_FRACTION, 1).set(Inputs.LIQUID_WATER, new double[] {0, 1e-4, 0});
        assertThat(admit(cloudy.set(Inputs.LIQUID_RADIUS, new double[] {Double.NaN, 1e-5, 0}), "")
                        .get(Inputs.LIQUID_RADIUS)[0])
                .containsExactly(0, 1e-5, 0);
        assertThatThrownBy(() -> admit(cloudy.set(Inputs.LIQUID_RADIUS, Double.NaN), ""))
                .hasMessageContainingAll("re_liquid", "layer 1");
        assertThat(admit(cloudy, "diagnose-radii = true").has(Inputs.LIQUID_RADIUS))
                .isFalse();
    }

    @Test
    void condensateWithoutAFractionFillsItsLayer() {
        assertThat(admit(column().set(Inputs.LIQUID_WATER, new double[] {3e-21, 1e-4, 0}), "")
                        .get(Inputs.CLOUD_FRACTION)[0])
                .containsExactly(0, 1, 0);
        assertThat(notices).anyMatch(notice -> notice.contains("cloud-fraction = 1"));
    }

    @Test
    void inputsAreReplacedAndScaledWithUnits() {
        Columns columns = admit(
                column().set(Inputs.DIRECT_ALBEDO, 0.5).set(Gas.CO2.massRatio(), Double.NaN),
                "co2 = 560 ppm, cfc11 = 2 x, h2o = 1.2 x, solar-zenith-angle = 30 deg, surface-albedo = 0.8, surface = land, aerosol-desert = 0.5");
        assertThat(columns.get(Gas.CO2.moleFraction())[0][0]).isCloseTo(560e-6, within(1e-18));
        assertThat(columns.get(Gas.CFC11.moleFraction())[0][0]).isEqualTo(440e-12);
        assertThat(columns.get(Gas.H2O.massRatio())[0][2]).isEqualTo(0.012);
        assertThat(columns.value(Inputs.COS_SOLAR_ZENITH_ANGLE, 0)).isCloseTo(Math.sqrt(0.75), within(1e-15));
        assertThat(columns.value(Inputs.ALBEDO, 0)).isEqualTo(0.8);
        assertThat(columns.has(Inputs.DIRECT_ALBEDO)).isFalse();
        assertThat(columns.value(Inputs.LAND_FRACTION, 0)).isEqualTo(1);
        assertThat(columns.get(Inputs.AEROSOLS.get(2))[0]).containsExactly(0.2, 0.2, 0.1);
    }

    @Test
    void massAndVolumeAreKeptApart() {
        assertThat(admit(column(), "h2o = 5 g/kg").get(Gas.H2O.massRatio())[0][0])
                .isCloseTo(5e-3, within(1e-15));
        assertThat(admit(column(), "h2o = 5000 ppmv").get(Gas.H2O.massRatio())[0][0])
                .isCloseTo(5e-3 * 18.0152833 / 28.97, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({"2 K, 2", "2 degC, 2", "-3.6 degF, -2", "4, 4"})
    void anOffsetIsADifferenceForAirAndSkin(String offset, double kelvin) {
        Columns columns = admit(column(), "temperature-offset = " + offset);
        assertThat(columns.get(Inputs.TEMPERATURE)[0][0]).isCloseTo(220 + kelvin, within(1e-9));
        assertThat(columns.value(Inputs.SKIN_TEMPERATURE, 0)).isCloseTo(290 + kelvin, within(1e-9));
    }

    @Test
    void aChangeCannotMakeTheImpossible() {
        assertThatThrownBy(() -> admit(column(), "h2o = 100 x"))
                .hasMessageContainingAll("h2o_mmr", "'atmosphere'", "1 kg kg-1");
    }

    @Test
    void anAddedCloudHoldsItsWaterPath() {
        Columns columns = admit(
                column(),
                "cloud { top = 700 hPa, base = 900 hPa, fraction = 0.5, liquid-water-path = 100 g/m2, liquid-radius = 8 um }");
        double[] water = columns.get(Inputs.LIQUID_WATER)[0];
        assertThat(columns.get(Inputs.CLOUD_FRACTION)[0]).containsExactly(0, 0.5, 0.5);
        assertThat(water[1] * 40_000 / 9.80665 / 0.5).isCloseTo(0.05, within(1e-12));
        assertThat(water[2] * 20_000 / 9.80665 / 0.5).isCloseTo(0.05, within(1e-12));
        assertThat(columns.get(Inputs.LIQUID_RADIUS)[0][1]).isCloseTo(8e-6, within(1e-18));
    }

    @Test
    void aCloudMayBePlacedByHeightButNotUnderground() {
        // In isothermal air at 250 K, 800 hPa lies at 1633 m.
        assertThat(admit(column(), "temperature = 250, cloud { top = 1.62 km, base = 0 m, ice-water-path = 1 g/m2 }")
                        .get(Inputs.CLOUD_FRACTION)[0])
                .containsExactly(0, 0, 1);
        assertThat(admit(column(), "temperature = 250, cloud { top = 2 km, base = 1640 m, ice-water-path = 1 g/m2 }")
                        .get(Inputs.CLOUD_FRACTION)[0])
                .containsExactly(0, 1, 0);
        assertThatThrownBy(() -> admit(column(), "cloud { top = 900 hPa, base = 1050 hPa, ice-water-path = 1 g/m2 }"))
                .hasMessageContaining("0 to 1000 hPa");
        assertThatThrownBy(() -> admit(column(), "cloud { top = 700, base = 900 hPa, ice-water-path = 1 g/m2 }"))
                .hasMessageContaining("give a unit");
    }

    @Test
    void cloudsCanBeRemoved() {
        assertThat(admit(column().set(Inputs.CLOUD_FRACTION, 55).set(Inputs.ICE_WATER, 1e-5), "remove-clouds = true")
                        .has(Inputs.CLOUD_FRACTION))
                .isFalse();
    }
}
