package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import io.actino.formats.NetcdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectCommandTest {
    private static final String TABLE = "site,P [hPa],Temp [°C],RH [%],wind (m/s)\na,1000,15,70,3\na,500,-20,40,9\n";
    private static final String WITH_BAD_PROFILE = TABLE + "b,1000,15,-70,3\nb,500,-20,40,9\n";

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("profiles.csv"), text);
    }

    @Test
    void showsVariablesUnitsOrderAndWhatARunWouldAssume() throws IOException {
        String shown = Outcome.ok("inspect", file(TABLE)).out();
        assertThat(shown)
                .contains("table of levels", "surface first", "wind", "co2 = 420 ppm")
                .containsPattern("temperature_hl +Temp +°C +K");
        Outcome.ok("run", file(TABLE))
                .err()
                .lines()
                .filter(note -> !note.contains("actino inspect"))
                .forEach(note -> assertThat(shown).contains(note.substring("note: ".length())));
    }

    @Test
    void givesJson() throws IOException {
        JsonObject json = Outcome.ok("inspect", file(TABLE), "--json").json().getAsJsonObject();
        JsonObject pressure = json.getAsJsonArray("variables").get(0).getAsJsonObject();
        assertThat(pressure.get("inputUnit").getAsString()).isEqualTo("hPa");
        assertThat(pressure.get("greatest").getAsDouble()).isEqualTo(1e5);
        assertThat(json.get("assumptions").toString()).contains("There is no ozone");
    }

    @Test
    void aBadProfileIsReportedWithItsTrueCause() throws IOException {
        String cause = "column 1 (b): 'RH' is -70 % on line 4";
        assertThat(Outcome.refused("inspect", file(WITH_BAD_PROFILE))).contains(cause);
        assertThat(Outcome.refused("run", file(WITH_BAD_PROFILE))).contains(cause);
        assertThat(Outcome.ok("run", file(WITH_BAD_PROFILE), "--skip-bad-columns")
                        .err())
                .contains(cause, "1 of 2 columns were skipped");
    }

    @Test
    void theOutputRecordsTheAssumptionsAndRepeatsTheRun() throws IOException {
        Path out = folder.resolve("out.nc");
        String first = Outcome.ok("run", file(TABLE), "-o", out).out();
        try (NetcdfFile file = NetcdfFile.open(out)) {
            assertThat(file.attributes().names().stream()
                            .map(name -> file.attributes().text(name).orElseThrow()))
                    .anyMatch(text -> text.contains("There is no ozone"));
        }
        assertThat(Outcome.ok("run", "--config", out).out()).isEqualTo(first);
    }
}
