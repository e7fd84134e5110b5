package io.actino.particles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.ConfigurationException;
import io.actino.api.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaterialTest {
    private static Material of(String rows) {
        return Material.of(Table.parse("mine.csv", "wavelength,real,imaginary\n" + rows.replace('/', '\n')));
    }

    @Test
    void interpolatesInTheLogarithmsAndKeepsItsEnds() {
        Material material = of("4,1.6,1e-2/1,1.4,1e-4");
        assertThat(material.at(2e-6).real()).isCloseTo(1.5, within(1e-12));
        assertThat(material.at(2e-6).imaginary()).isCloseTo(1e-3, within(1e-15));
        assertThat(material.at(0.2e-6)).isEqualTo(new RefractiveIndex(1.4, 1e-4));
        assertThat(material.at(1e-3)).isEqualTo(new RefractiveIndex(1.6, 1e-2));
    }

    @Test
    void takesOneRowOrAClearOne() {
        assertThat(of("0.55,1.5,0").at(10e-6)).isEqualTo(new RefractiveIndex(1.5, 0));
        assertThat(of("1,1.5,0/2,1.5,0").at(1.5e-6).imaginary()).isLessThan(1e-19);
    }

    @Test
    void sootHasTheIndexOfBondAndBergstrom() {
        RefractiveIndex soot = Material.named("soot").at(0.55e-6);
        assertThat(soot.real()).isCloseTo(1.95, within(0.005));
        assertThat(soot.imaginary()).isCloseTo(0.79, within(0.005));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.5,1.5,0/0.6,1.5,-0.01 | line 3: imaginary is '-0.01'; expected 0 to 20: the index is n + ik
            5.5e-7,1.5,0            | line 2: wavelength is '5.5e-7'; expected 0.01 to 1e7, in micrometres
            400,1.5,0/700,1.5,0     | line 2: wavelength is '400'; expected the shortest to be under 100
            1,1.5,0/1.0,1.6,0       | line 3: wavelength is '1.0'; expected each wavelength once
            1,1.5,0/#REF!,1.6,0     | line 3: wavelength is '#REF!'
            1,0.001,1.5             | line 2: real is '0.001'
            /                       | mine.csv has no rows
            """)
    void refusesABadTableWithItsLine(String rows, String message) {
        assertThatThrownBy(() -> of(rows))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining(message);
    }
}
