package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.actino.testkit.internal.References;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every set here comes from a folder, so nothing opens a connection. */
class DataCommandTest {
    @TempDir
    Path root;

    private Object[] with(Object... arguments) {
        return Stream.concat(Stream.of(arguments), Stream.of("--set", "data.directory=" + root.resolve("data")))
                .toArray();
    }

    @Test
    void theListGivesStatesAndLicences() {
        assertThat(Outcome.ok(with("data")).out())
                .containsPattern("fu-liou +missing .*\\R +Licence: GPL-3.0-or-later")
                .contains("aerosol", "ckdmip", "ecckd", "ecrad", "observed", "rfmip", "rrtmg");
        assertThat(Outcome.refused(with("data", "rrtm"))).contains("did you mean 'rrtmg'");
        assertThat(root).isEmptyDirectory();
    }

    @Test
    void aMissingSetIsOneLineWithTheCommand() {
        for (String scheme : List.of("rrtmg", "fu-liou")) {
            assertThat(Outcome.refused(with("run", "--longwave", scheme)).strip())
                    .hasLineCount(1)
                    .endsWith("actino data get " + scheme);
        }
        assertThat(Outcome.refused(with("run", "ecrad"))).contains("actino data get ecrad");
    }

    @Test
    void aMirrorWithoutTheFilesFailsAndSaysWhatLacks() {
        Outcome outcome = Outcome.of(with("data", "get", "rrtmg", "ckdmip", "--from", root));
        assertThat(outcome.status()).isEqualTo(Main.FAILED);
        assertThat(outcome.err()).contains("RRTMG_LW_DATA_DBL: there is no such file", "Still lacking: ckdmip, rrtmg");
    }

    /** The expected errors are ecRad's with RRTMG, and those of a separate implementation of Fu-Liou. */
    @Test
    void aMirrorFillsAnEmptyFolderAndTheSchemesAreRanked() throws IOException {
        Path mirror = References.shared("data");
        Path report = root.resolve("report");
        Outcome.ok(with("data", "get", "ckdmip", "rrtmg", "fu-liou", "--from", mirror));
        Outcome ranking = Outcome.ok(
                with("compare", "ckdmip", "-o", report, "--set", "timing=false", "--set", "output.variables=[]"));
        assertThat(ranking.out()).containsSubsequence("Shortwave", "rrtmg", "sw6", "fu-liou", "Longwave");
        assertThat(ranking.err()).contains("ecckd is left out", "actino data get ecckd");
        assertThat(Files.readString(report.resolve("summary.csv")))
                .containsPattern("rrtmg,.*longwave,surface_down,.*,-0\\.40\\d*,0\\.76")
                .containsPattern("rrtmg,.*shortwave,surface_down,.*,1\\.20\\d*,1\\.63")
                .containsPattern("fu-liou,.*shortwave,surface_down,.*,18\\.45\\d*,20\\.3");
        assertThat(Outcome.ok(with("data", "get", "all", "--from", mirror)).out())
                .doesNotContain("missing");
        assertThat(Outcome.ok(with("run", "ecrad", "--set", "aerosol-optics=cams"))
                        .out())
                .contains("mean");
    }
}
