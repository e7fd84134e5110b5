package io.actino.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Columns;
import io.actino.api.Inputs;
import io.actino.api.Tropopause;
import io.actino.formats.ColumnSource;
import io.actino.formats.StandardAtmospheres;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TropopauseTest {
    /** The tropopauses of the standard atmospheres lie at 17, 13 and 9 km (McClatchey et al. 1972). */
    @ParameterizedTest
    @CsvSource({"tropical, 93.7", "midlatitude-summer, 179", "subarctic-winter, 282.9"})
    void isWhereTheTemperatureStopsFalling(String atmosphere, double hectopascals) {
        try (ColumnSource source = StandardAtmospheres.open(List.of(atmosphere))) {
            Columns columns = source.read(0, 1);
            double[] pressure = columns.get(Inputs.PRESSURE)[0];

            assertThat(pressure[Tropopause.find(pressure, columns.get(Inputs.TEMPERATURE)[0])] / 100)
                    .isCloseTo(hectopascals, within(0.1));
        }
    }

    @Test
    void aColumnWithoutOneTakesTheInterfaceNearest200Hectopascals() {
        assertThat(Tropopause.find(new double[] {0, 25_000, 100_000}, new double[] {100, 200, 300}))
                .isEqualTo(1);
        assertThat(Tropopause.find(new double[] {80_000, 100_000}, new double[] {280, 290}))
                .isZero();
    }
}
