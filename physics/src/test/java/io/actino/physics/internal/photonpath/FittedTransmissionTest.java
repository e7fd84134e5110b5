package io.actino.physics.internal.photonpath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.actino.api.ConfigurationException;
import io.actino.api.Constants;
import io.actino.api.Gas;
import io.actino.api.Layers;
import io.actino.api.ShortwaveBands;
import io.actino.api.ShortwaveBands.Band;
import io.actino.api.ShortwaveTransmission;
import io.actino.api.Table;
import io.actino.api.Tables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bands and transmissions from a plugin's tables. */
class FittedTransmissionTest {
    private final Map<String, String> files = new HashMap<>(Map.of(
            "sw-intervals.csv",
            """
            scheme,interval,region,wavelength_min_um,wavelength_max_um,solar_fraction,rayleigh_0,rayleigh_1
            mine,1,visible,0.2,0.7,0.45,0.1,0.04
            mine,2,near-infrared,0.7,4,0.55,0.01,0.004
            """,
            "sw-pade.csv",
            """
            scheme,interval,gas,floor,numerator_0,denominator_0,denominator_1
            mine,2,h2o,0.5,2,2,1
            """,
            "sw-ozone-exponentials.csv",
            """
            scheme,interval,weight,absorption_per_cm_atm
            mine,1,1,0.3
            """,
            "sw-absorber-scaling.csv",
            """
            scheme,gas,reference_pressure_Pa,reference_temperature_K,pressure_exponent,temperature_exponent
            mine,h2o,50000,240,0.8,0.4
            """));
    private final Tables tables = name -> Optional.ofNullable(files.get(name)).map(text -> Table.parse(name, text));

    private ShortwaveBands bands() {
        return new TabulatedBands(tables.get("sw-intervals.csv"));
    }

    private ShortwaveTransmission transmission() {
        return new FittedTransmission(Fits.read(tables, "mine"), bands());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.4, 0, -3})
    void amountsAreScaledByPressureAndTemperature(double exponent) {
        files.computeIfPresent("sw-absorber-scaling.csv", (name, text) -> text.replace("0.4", "" + exponent));
        Layers layers = new Layers();
        layers.select(
                Rig.column(2)
                        .set(Gas.H2O.massRatio(), 0.01)
                        .set(Gas.O3.massRatio(), new double[] {1e-6, -1e-8})
                        .build(),
                0);
        double[][][] amounts = new double[2][1][2];
        transmission().amounts(layers, amounts);
        double upper = 0.01 * Math.pow(240 / 270.0, exponent) * 50_000 / (10 * Constants.GRAVITY * 1.8);
        assertThat(amounts[0][0][0]).isCloseTo(upper, withinPercentage(1e-9));
        assertThat(amounts[0][0][1]).isCloseTo(upper * (Math.pow(2, 1.8) - 1), withinPercentage(1e-9));
        assertThat(amounts[1][0])
                .as("ozone, which is never negative")
                .containsExactly(new double[] {46.6968e-6 * 50_000 / Constants.GRAVITY, 0}, within(1e-15));
    }

    @Test
    void aGasIsTransparentWhereItHasNoFit() {
        List<Band> bands = bands().bands();
        assertThat(transmission().curve(0, bands.get(0))).isEmpty();
        double[] result = new double[3];
        transmission().curve(0, bands.get(1)).orElseThrow().transmission(3, new double[][] {{0, 2, 1e15}}, result);
        assertThat(result).containsExactly(new double[] {1, 0.75, 0.5}, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sw-intervals.csv          | visible   | blue       | line 2: region is 'blue'
            sw-intervals.csv          | 0.7,4     | 0.6,4      | line 3: wavelength_min_um is '0.6'
            sw-intervals.csv          | mine,2    | mine,3     | line 3: interval is '3'
            sw-intervals.csv          | 0.1,0.04  | 0.1,-0.2   | line 2: rayleigh_0
            sw-pade.csv               | mine,2    | mine,3     | line 2: interval is '3'
            sw-pade.csv               | h2o       | h20        | line 2: gas is 'h20'
            sw-pade.csv               | h2o       | ch4        | line 2: gas is 'ch4'
            sw-pade.csv               | 2,2,1     | 2,3,1      | line 2: denominator_0 is '3'
            sw-pade.csv               | 2,2,1     | 2,2,-1     | line 2: interval is '2'
            sw-ozone-exponentials.csv | 1,1,0.3   | 1,0.5,0.3  | line 2: weight is '0.5'
            sw-ozone-exponentials.csv | 1,1,0.3   | 1,1,-0.3   | line 2: absorption_per_cm_atm is '-0.3'
            sw-absorber-scaling.csv   | 50000     | 0          | line 2: reference_pressure_Pa is '0'
            """)
    void aFaultyCellIsRefusedWithItsPlace(String file, String good, String bad, String place) {
        files.computeIfPresent(file, (name, text) -> text.replace(good, bad));
        assertThatThrownBy(this::transmission)
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining(file + ", " + place);
    }
}
