package io.actino.host.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RunFilesTest {
    @Test
    void namesStayInsideTheFolderAndApart() {
        assertThat(RunFiles.fileNames(List.of(
                        "../x", "x", "X", "=1+1 <b>x</b>", "..", "NUL", "C:\\y", "-rf", "co2=560 ppm", "é".repeat(90))))
                .containsExactly(
                        "x.nc",
                        "x-2.nc",
                        "X-3.nc",
                        "1+1_b_x_b_.nc",
                        "run.nc",
                        "run-NUL.nc",
                        "C_y.nc",
                        "rf.nc",
                        "co2=560_ppm.nc",
                        "run-2.nc");
    }
}
