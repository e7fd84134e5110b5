package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.actino.formats.NetcdfFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as people really have them run, or are refused for a true reason. */
class WildFilesTest {
    @TempDir
    Path folder;

    private void runsPlausibly(String name, String configuration, double leastOutgoing, double mostOutgoing) {
        Path out = folder.resolve("out.nc");
        List<Object> arguments = new ArrayList<>(List.of("run", References.shared("data/wild/" + name), "-o", out));
        Stream.of(configuration.split(";", -1))
                .filter(setting -> !setting.isEmpty())
                .forEach(setting -> Collections.addAll(arguments, "--set", setting));
        Outcome.ok(arguments.toArray());
        try (NetcdfFile file = NetcdfFile.open(out)) {
            int levels = file.dimensions().get("half_level");
            double[] up = file.variable("flux_up_lw").read();
            double[] down = file.variable("flux_dn_lw").read();
            double[] sun = file.variable("flux_dn_sw").read();
            for (int top = 0; top < up.length; top += levels) {
                int ground = top + levels - 1;
                assertThat(up[top]).isBetween(leastOutgoing, mostOutgoing);
                assertThat(down[ground] / up[ground]).as("the sky's emissivity").isBetween(0.55, 1.03);
                assertThat(sun[ground]).isBetween(0.0, 0.9 * sun[top]);
            }
        }
    }

    /** The bounds are the outgoing longwave that is usual for each climate and sky. */
    @ParameterizedTest
    @CsvSource({
        "94578.2008111612.txt, 250, 300",
        "wyoming-03808-2026-07-21-12Z.csv, 260, 310",
        "afglms.dat, 275, 290",
        "tropical.atm, 280, 300",
        "era5_reanalysis-2023-05-16T18.nc, 170, 280",
        "sgpsondewnpnC1.b1.20190101.053200.cdf, 210, 260",
        "D20240811_173334QC.nc, 260, 300"
    })
    void wholeProfilesRun(String name, double least, double most) {
        runsPlausibly(name, "", least, most);
    }

    @ParameterizedTest
    @CsvSource({
        "sounding_ATS.csv, there is no header",
        "table_1a.csv, by mass or by volume",
        "euroc_2022_all_windows.nc, there is no humidity",
        "twpsondewnpnC3.b1.20060119.050300.custom.cdf, only 1 of its 1885 levels",
        "ta_Amon_ACCESS-ESM1-5_historical_r1i1p1f1_gn_195001-201412.nc, there is no humidity"
    })
    void whatIsLackingIsNamed(String name, String cause) {
        assertThat(Outcome.refused("run", References.shared("data/wild/" + name)))
                .contains(name, cause);
    }

    @Test
    void theRemediesWork() {
        runsPlausibly("table_1a.csv", "input-format.units.pressure=hPa;input-format.units.gases=ppmv", 280, 300);
        runsPlausibly(
                "sounding_ATS.csv",
                "input-format.columns=[\"p (hPa)\", \"T (degC)\", \"dew point (degC)\", \"-\", \"-\", \"-\", \"-\"]",
                260,
                320);
        runsPlausibly("euroc_2022_all_windows.nc", "input-format.humidity=standard", 240, 310);
    }
}
