package io.actino.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "# Summary: One, two\nset,k\na,0.25\nb,12\n",
                "# Summary: One, two;\r\nset;k\r\na;0,25\r\n;\r\nb;12\r\n",
                "# Summary: One, two\nset;k\na;0.25\nb;12",
                "sep=;\r\n# Summary: One, two\r\nSET;K\r\na;0,25\r\nb;12\r\n",
                "\uFEFFsep=|\n# SUMMARY: One, two\nSet|k\na|0.25\nb|12\n",
                "# Summary: One, two\t\nset\tk\na\t0.25\nb\t12\n"
            })
    void aSpreadsheetMaySaveItWithOtherSeparators(String text) {
        Table table = Table.parse("k.csv", text);

        assertThat(table.numbers("k")).containsExactly(0.25, 12);
        assertThat(table.distinct("set")).containsExactly("a", "b");
        assertThat(table.notes("Summary")).containsExactly("One, two");
    }

    @Test
    void aCommaBesideDecimalPointsIsNoNumber() {
        assertThatThrownBy(
                        () -> Table.parse("k.csv", "set;k\na;0.25\nb;1,013\n").numbers("k"))
                .hasMessageContaining("k.csv, line 3: k is '1,013'");
    }
}
