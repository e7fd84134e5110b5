package io.actino.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class SaturationTest {
    @Test
    void saturationMatchesThePapersCheckValues() {
        // Murphy and Koop (2005), table C1.
        assertThat(Saturation.overWater(273.16)).isCloseTo(611.657, within(1e-3));
        assertThat(Saturation.overWater(240)).isCloseTo(37.667, within(1e-3));
        assertThat(Saturation.overIce(240)).isCloseTo(27.272, within(1e-3));
        assertThat(Saturation.overMixedPhase(240)).isEqualTo(Saturation.overIce(240));
    }

    @Test
    void humiditiesConvertBothWays() {
        // Steam tables give 2339 Pa at 20 °C, which at 1000 hPa is 0.622 e / (p − 0.378 e) = 14.68 g/kg.
        assertThat(Saturation.specificHumidityAt(1, 293.15, 100_000)).isCloseTo(14.68e-3, within(1e-5));
        assertThat(Saturation.relativeHumidity(14.68e-3, 293.15, 100_000)).isCloseTo(1, within(1e-3));
        assertThat(Saturation.vapourPressure(Saturation.specificHumidity(1234, 80_000), 80_000))
                .isCloseTo(1234, within(1e-9));
    }
}
