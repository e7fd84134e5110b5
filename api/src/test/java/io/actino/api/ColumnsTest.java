package io.actino.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ColumnsTest {
    @Test
    void aGasIsHeldInOneFormAndGivenInBoth() {
        Columns columns = Columns.builder(2, 1)
                .set(Gas.CO2.massRatio(), 1)
                .set(Gas.CO2.moleFraction(), 400e-6)
                .build();
        assertThat(columns.quantities()).containsExactly(Gas.CO2.moleFraction());
        assertThat(columns.get(Gas.CO2.massRatio())[1][0]).isCloseTo(400e-6 * 44.011 / 28.970, within(1e-18));
        assertThat(columns.get(Gas.named("nh3").massRatio())[0]).containsExactly(0);
    }

    @Test
    void aGasOfUnknownMassIsNeverConverted() {
        Columns columns =
                Columns.builder(1, 1).set(Gas.named("nh3").moleFraction(), 1e-9).build();
        assertThatThrownBy(() -> columns.get(Gas.named("nh3").massRatio())).hasMessageContaining("molar mass of nh3");
    }

    @Test
    void wrongShapesAreRefused() {
        assertThatThrownBy(() -> Columns.builder(1, 2).set(Inputs.PRESSURE, new double[2]))
                .hasMessageContainingAll("pressure_hl has 2 values", "expected 3");
        assertThatThrownBy(() -> Columns.builder(3, 2).set(Inputs.ALBEDO, new double[2]))
                .hasMessageContainingAll("2 columns", "expected 3");
    }

    @Test
    void layersFollowTheirSelection() {
        Columns columns = Columns.builder(2, 3)
                .set(Inputs.PRESSURE, new double[] {0, 10, 30, 70})
                .set(Inputs.LAYER_TEMPERATURE, new double[][] {{1, 2, 3}, {4, 5, 6}})
                .set(Inputs.LAND_FRACTION, new double[] {0, 1})
                .build();
        Layers layers = new Layers();
        layers.select(columns, 0);
        assertThat(layers.pressure()).startsWith(5, 20, 50);
        layers.select(columns, 1, new int[] {2, 0}, 2);
        assertThat(layers.pressure()).startsWith(50, 5);
        assertThat(layers.temperature()).startsWith(6, 4);
        assertThat(layers.get(Inputs.LAND_FRACTION)).startsWith(1, 1);
    }
}
