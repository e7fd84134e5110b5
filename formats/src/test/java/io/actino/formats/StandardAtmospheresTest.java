package io.actino.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Columns;
import io.actino.api.InputException;
import io.actino.api.Inputs;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class StandardAtmospheresTest {
    @Test
    void surfacesAreThoseOfTheReport() {
        try (ColumnSource source = StandardAtmospheres.open(StandardAtmospheres.names())) {
            Columns columns = source.read(0, 5);
            assertThat(Arrays.stream(columns.get(Inputs.TEMPERATURE)).map(row -> row[65]))
                    .containsExactly(300.0, 294.0, 272.2, 287.0, 257.1);
            assertThat(columns.get(Inputs.PRESSURE)[0][65]).isCloseTo(101300, within(1e-6));
            assertThat(source.read(5, 0).quantities()).isEqualTo(columns.quantities());
        }
    }

    @Test
    void keepsTheOrderAskedFor() {
        try (ColumnSource source = StandardAtmospheres.open(List.of("subarctic-winter", "tropical"))) {
            assertThat(source.columnName(1)).contains("tropical");
            assertThat(source.read(1, 1).get(Inputs.TEMPERATURE)[0][65]).isEqualTo(300);
        }
    }

    @Test
    void anUnknownNameEarnsTheList() {
        assertThatThrownBy(() -> StandardAtmospheres.open(List.of("mars")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("midlatitude-summer");
    }
}
