package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.actino.formats.NetcdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The reader that {@code new-plugin} writes serves every command that takes an input. */
class ReaderPluginTest {
    @TempDir
    Path folder;

    private Path plugin() {
        return folder.resolve("mine");
    }

    private Path sample() {
        return plugin().resolve("sample.log");
    }

    @BeforeEach
    void write() {
        Outcome.ok("new-plugin", "mine", "--kind", "reader", "-o", plugin());
    }

    @Test
    void givesWhatTheSameTableGives() throws IOException {
        String rows = Files.readString(sample())
                .replaceFirst(".*\n", "")
                .replaceAll("P=(\\S+) T=(\\S+) U=(\\S+)", "2024-06-21 11:00,50.2,-5.3,$1,$2,$3");
        Path table = Files.writeString(folder.resolve("table.csv"), "time,lat,lon,p (hPa),T (degC),RH (%)\n" + rows);
        Outcome.ok("run", sample(), table, "--plugins", plugin(), "-o", folder.resolve("both.nc"));
        try (NetcdfFile result = NetcdfFile.open(folder.resolve("both.nc"))) {
            double[] up = result.variable("flux_up_sw").read();
            assertThat(Arrays.copyOf(up, up.length / 2))
                    .containsExactly(Arrays.copyOfRange(up, up.length / 2, up.length));
        }
        assertThat(Outcome.ok("inspect", sample(), "--plugins", plugin()).out())
                .contains("sonde's log", "relative humidity");
        Outcome.ok("compare", sample(), "--longwave", "g00,m91", "--plugins", plugin(), "-o", folder.resolve("report"));
        assertThat(folder.resolve("report/report.html")).exists();
    }

    @Test
    void itsFailureNamesThePluginAndTheFile() throws IOException {
        Path spoilt = Files.writeString(
                folder.resolve("spoilt.log"), Files.readString(sample()).replace("T=8.0", "T=x"));
        assertThat(Outcome.refused("run", spoilt, "--plugins", plugin()))
                .contains("spoilt.log", "the reader mine", "MinePlugin.java, line");
    }
}
