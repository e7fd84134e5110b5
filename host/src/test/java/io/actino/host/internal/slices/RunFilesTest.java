package io.actino.host.internal.slices;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RunFilesTest {
    @Test
    void namesStayInsideTheFolderAndApart() {
        assertThat(RunFiles.stems(List.of(
                        "../x", "x", "X", "=1+1 <b>x</b>", "..", "NUL", "C:\\y", "-rf", "co2=560 ppm", "é".repeat(90))))
                .containsExactly(
                        "x", "x-2", "X-3", "1+1_b_x_b_", "run", "run-NUL", "C_y", "minus-rf", "co2=560_ppm", "run-2");
    }
}
