package io.actino.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.actino.api.InputException;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
    @ParameterizedTest
    @CsvSource({
        "560 ppm, mol mol-1, 560e-6",
        "560ppmv, 1, 560e-6",
        "1900 ppb, mol/mol, 1900e-9",
        "220 ppt, 1, 220e-12",
        "2 km, m, 2000",
        "30 deg, degree, 30",
        "30°, deg, 30",
        "15 °C, K, 288.15",
        "0 C, K, 273.15",
        "850 hPa, Pa, 85000",
        "850 MB, Pa, 85000",
        "850 millibars, Pa, 85000",
        "100 g/m2, kg m-2, 0.1",
        "100 g m⁻², kg m-2, 0.1",
        "10 um, m, 1e-5",
        "10 µm, m, 1e-5",
        "10 μm, um, 10",
        "2 kg kg**-1, kg/kg, 2",
        "5 G/KG, kg kg-1, 0.005",
        "20 %, 1, 0.2",
        "0.2, 1, 0.2",
        "1e3, Pa, 1000",
        "1361 W/m^2, W m-2, 1361",
        "3 ppmm, kg kg-1, 3e-6",
        "2 cm-3, m-3, 2e6",
        "2 molecules/cm3, m-3, 2e6",
        "1 atm, Pa, 101325",
        "2 hours, s, 7200",
        "45 degrees_north, deg, 45"
    })
    void readsAmountsExactly(String text, String unit, double expected) {
        assertThat(Units.parse(text, unit)).isEqualTo(expected);
    }

    @Test
    void convertsAnglesAndFahrenheit() {
        assertThat(Units.convert(180, "deg", "rad")).isCloseTo(Math.PI, within(1e-14));
        assertThat(Units.convert(212, "°F", "K")).isCloseTo(373.15, within(1e-9));
        assertThat(Units.convert(300, "K", "degC")).isCloseTo(26.85, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 km|Pa|does not convert", "2 furlongz|m|not a known unit", "30 deg|1|does not convert",
                        "30 %|deg|does not convert",
                "5 g/kg|mol mol-1|ratio by mass", "5 ppm|kg kg-1|ratio by volume", "warm|K|not a number",
                        "1,5 km|m|not a number",
                "1 000|m|not a number", "1e999|m|not a number", "2 m-1|m|does not convert",
                        "1 days since 2000-01-01|s|not a known unit",
                "1 m$|m|not a known unit", "NaN|1|not a number"
            })
    void refusesWithTheCause(String text, String unit, String cause) {
        assertThatThrownBy(() -> Units.parse(text, unit))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "kg/kg, MASS",
        "g kg-1, MASS",
        "kg kg**-1, MASS",
        "ppmm, MASS",
        "ppm, MOLE",
        "PPBV, MOLE",
        "mol mol-1, MOLE",
        "mole mole^-1, MOLE",
        "1, NEITHER",
        "%, NEITHER",
        "g/m3, NEITHER"
    })
    void tellsMassFromMoles(String unit, Units.Basis basis) {
        assertThat(Units.basis(unit)).isEqualTo(basis);
    }

    @Test
    void anyTextIsConvertedOrRefused() {
        SplittableRandom random = new SplittableRandom(1);
        String letters = "kgmPaKC019e-+^*/(). %°@";
        for (int trial = 0; trial < 3000; trial++) {
            StringBuilder unit = new StringBuilder();
            random.ints(random.nextInt(1, 9), 0, letters.length()).forEach(i -> unit.append(letters.charAt(i)));
            try {
                assertThat(Units.convert(1, unit.toString(), trial % 2 == 0 ? "1" : "m"))
                        .as("%s", unit)
                        .isPositive();
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("'");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "10^2 Pa, Pa, 100",
        "10**2 Pa, Pa, 100",
        "10² Pa, Pa, 100",
        "x10^{-3} kg/kg, kg/kg, 1e-3",
        "10⁻⁶ mol mol⁻¹, ppmv, 1",
        "2.5×10^3 m, km, 2.5",
        "10-6, 1, 1e-6",
        "10 Pa, Pa, 10",
        "1e2 Pa, Pa, 100"
    })
    void aPowerOfTenIsAFactor(String from, String to, double factor) {
        assertThat(Units.convert(1, from, to)).isCloseTo(factor, withinPercentage(1e-10));
        assertThat(Units.converts("2^3 Pa", "Pa")).isFalse();
    }
}
