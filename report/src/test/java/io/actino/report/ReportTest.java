package io.actino.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.actino.host.internal.scores.result.Outcome;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final Report REPORT = Report.of(new Synthetic(List.of("old", "new"), 6, 20).outcome());

    @Test
    void findingsStateTheDifferencesAndTheirCauses() {
        assertThat(REPORT.findings())
                .anyMatch(
                        text -> text.startsWith(
                                "In the longwave, compared with old, new gives on average 4.0 W m⁻² less "
                                        + "downward flux at the surface (1.0%) and 2.0 W m⁻² more upward flux at the top (1.0%)."))
                .contains(
                        "From old to new, the longwave downward flux at the surface changes by −4.0 W m⁻²: −3.0 from "
                                + "ice-optics and −1.0 from continuum.",
                        "Changing atmosphere.co2 from 280 ppm to 560 ppm gives an instantaneous forcing of −12.0 W m⁻² at "
                                + "the top, −12.0 at the tropopause and −12.0 at the surface.",
                        "The scheme lw1 is a reconstruction from published descriptions, not the original code.");
    }

    @Test
    void theTerminalGetsPlainAlignedTables() {
        assertThat(REPORT.text())
                .startsWith("2 runs on 6 columns of synthetic.nc")
                .containsPattern("new \\(reconstruction\\) +202.00 +\\+2.00 +2.16 +396.00 +-4.00 +4.32")
                .matches("\\p{ASCII}*");
        assertThat(REPORT.text().lines()).allMatch(line -> line.length() <= 120);
    }

    @Test
    void theCsvFilesHoldTheFigures(@TempDir Path folder) throws IOException {
        REPORT.write(folder.resolve("made/here"));

        // The RMSE is the root of (1 + 4 + 9) / 3.
        assertThat(Files.readAllLines(folder.resolve("made/here/summary.csv")))
                .startsWith(
                        "run,reference,experiment,region,quantity,unit,mean,bias,rmse,largest_error,largest_error_column")
                .contains(
                        "new,old,,longwave,top_up,W m-2,202,2,2.160246899,3,2",
                        "new,old,,longwave,top_forcing,W m-2,-6,,,,")
                .anyMatch(line -> line.startsWith("new,old,,longwave,brightness_temperature,K,"));
        assertThat(Files.readAllLines(folder.resolve("made/here/attribution.csv")))
                .contains("new,old,longwave,top_up,W m-2,continuum,a → b,0.5");
        assertThat(Files.readAllLines(folder.resolve("made/here/cost.csv"))).contains("new,longwave,115");
    }

    @Test
    void aNameStaysTextInASpreadsheetAndATerminal() {
        Outcome outcome = new Synthetic(List.of("=1+1 <b>x</b>", "a,\"b\"\033[2J"), 3, 4).outcome();

        assertThat(CsvFiles.summary(outcome)).contains("\n\"a,\"\"b\"\"\033[2J\",'=1+1 <b>x</b>,,");
        assertThat(Report.of(outcome).text()).doesNotContain("\033");
    }

    @Test
    void thePageStaysUnderFiveMegabytesAtTheLimitOfRuns() {
        List<String> names =
                IntStream.range(0, 64).mapToObj(i -> "run number " + i).toList();

        assertThat(Report.of(new Synthetic(names, 100, 200).outcome()).html().getBytes(StandardCharsets.UTF_8).length)
                .isLessThan(5_000_000);
    }

    @Test
    void thePageDoesNotGrowWithTheColumns() {
        List<String> names = List.of("old", "new");
        int few = Report.of(new Synthetic(names, 1000, 4).outcome()).html().length();

        assertThat(Report.of(new Synthetic(names, 6000, 4).outcome()).html().length())
                .isLessThan(few * 3 / 2);
    }

    @Test
    void anAddedTableMustBeRectangular() {
        assertThatThrownBy(() -> REPORT.withTable("Table 2", "", List.of("a", "b"), List.of(List.of("1"))))
                .hasMessageContaining("Table 2");
    }
}
