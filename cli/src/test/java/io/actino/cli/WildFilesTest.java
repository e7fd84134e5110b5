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
        "D20240811_173334QC.nc, 260, 300",
        "14061619.OAX, 260, 310",
        "20151021.ecc.6a.6a28340.smna.csv, 200, 250",
        "ERA-5_2020_01_30_T13_52_45.nc, 260, 310",
        "LIN-RS-01_2_RS41-GDP_001_20170303T120000_1-004-002.nc, 220, 260",
        "OAX_25030812.txt, 210, 260",
        "ascen_20220105T12_SHADOZV06.dat, 270, 310",
        "input_sounding, 260, 300",
        "konrad-reference.nc, 220, 280",
        "ls2d_20160815.nc, 250, 300",
        "rap_oun.buf, 220, 270",
        "wrfout-ci_test_file.nc, 200, 320"
    })
    void wholeProfilesRun(String name, double least, double most) {
        runsPlausibly(name, "", least, most);
    }

    @ParameterizedTest
    @CsvSource({
        "sounding_ATS.csv, there is no header",
        "table_1a.csv, by mass or by volume",
        "euroc_2022_all_windows.nc, there is no humidity",
        "ncar-vinth2p.nc, there is no humidity",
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

    /** It is a mean of many Junes, but its lone date says January. */
    @Test
    void aClimatologyWithoutAClearTimeRunsWithAWarning() {
        Outcome outcome = Outcome.ok("run", References.shared("data/wild/ncar-NCEP_06_climo.nc"), "--longwave", "none");
        assertThat(outcome.err()).contains("warning: The time 'time'");
    }

    @Test
    void gridsWithoutHumidityRunWithTheStandardAtmospheres() {
        for (String name :
                List.of("ncar-vinth2p.nc", "ta_Amon_ACCESS-ESM1-5_historical_r1i1p1f1_gn_195001-201412.nc")) {
            Outcome.ok(
                    "run",
                    References.shared("data/wild/" + name),
                    "--longwave",
                    "none",
                    "--set",
                    "input-format.humidity=standard",
                    "--skip-bad-columns");
        }
    }
}
