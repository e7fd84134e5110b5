package io.actino.formats.internal.profiles;

import static io.actino.formats.internal.profiles.Examples.LIBRADTRAN;
import static io.actino.formats.internal.profiles.Examples.RFM;
import static io.actino.formats.internal.profiles.Examples.WYOMING;
import static io.actino.formats.internal.profiles.Read.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Quantity;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SoundingTextTest {
    private static final Quantity Q = Gas.H2O.massRatio();

    /** The specific humidity of air that is one part in a hundred water by volume. */
    private static final double ONE_PERCENT = 0.01 * 18.0153 / (0.01 * 18.0153 + 0.99 * 28.97);

    private static final String WYOMING_CSV = """
            time,longitude,latitude,pressure_hPa,geopotential height_m,temperature_C,dew point temperature_C,ice point temperature_C,relative humidity_%,humidity wrt ice_%,mixing ratio_g/kg,wind direction_degree,wind speed_m/s
            2020-06-21 11:00:00, -5.0000,50.0000,1000.0,   80, 10.0, -0.0, -0.0, 50, 50, 3.82,360, 4.1
            2020-06-21 11:01:00, -5.0100,50.0100, 900.0,  950,  5.0, -0.0, -0.0, 70, 70, 4.25,301, 1.1
            2020-06-21 11:30:00, -5.2000,50.1000, 200.0,11800,-55.0,-70.0,-66.0, 14, 24, 0.02,250,30.0
            2020-06-21 12:00:00, -5.4000,50.2000,  50.0,20700,-55.0,-86.0,-81.0,  1,  2, 0.00,100,10.0
            2020-06-21 12:30:00, -5.6000,50.3000,   8.0,33000,-31.0,-75.0,-70.0,  1,  1, 0.18,108,16.1
            """;

    @TempDir
    Path folder;

    @Test
    void wyomingBlanksAreGapsAndNotTheWindBesideThem() {
        Read read = Read.text(folder, WYOMING);
        assertThat(read.lowest(Inputs.PRESSURE))
                .as("the row below the ground has no temperature")
                .isEqualTo(99_000);
        assertThat(read.fromBottom(Inputs.PRESSURE, 4)).isEqualTo(5000);
        assertThat(read.fromBottom(Inputs.PRESSURE, 5))
                .as("the last row has no temperature")
                .isNotEqualTo(4800);
        // The starred dew point gives way to the mixing ratio.
        assertThat(read.lowest(Q)).isCloseTo(0.5 * (7.80 / 1007.80 + 5.20 / 1005.20), withinPercentage(0.3));
        assertThat(read.fromBottom(Q, 3)).isBetween(1e-6, 2e-5);
        assertThat(read.path(Gas.O3.massRatio()) / 2.1415e-5).as("Dobson units").isBetween(240.0, 500.0);
        assertThat(read.assumptions()).contains("The levels end at 50 hPa", "There is no ozone");
        assertThat(read.lowest(Inputs.COS_SOLAR_ZENITH_ANGLE))
                .as("noon on the tropic at the solstice")
                .isGreaterThan(0.9999);
    }

    @Test
    void aSavedPageMayHoldManySoundings() {
        String page = "<HTML><H2>"
                + WYOMING.replaceFirst("\n\n", "</H2>\n<PRE>\n")
                        .replace("Station information", "</PRE><H3>Station information");
        Read read = Read.text(folder, page + page.replace("00Z", "12Z").replace(" 20.0", " 21.0"));
        assertThat(read.lowestOfEach(Inputs.TEMPERATURE)).containsExactly(293.15, 294.15);
        assertThat(read.lowestOfEach(Inputs.COS_SOLAR_ZENITH_ANGLE)[1]).isNegative();
        assertThat(read.names().get(1)).contains("00001 TEST Nowhere 12Z 21 Jun 2020");
    }

    @Test
    void wyomingThatLostItsSpacesIsRefused() {
        refused(() -> Read.text(folder, WYOMING.replaceAll(" +", " ")), "line 7", "do not line up");
    }

    @Test
    void wyomingCsvTakesTheDewPointAndDistrustsAMoistStratosphere() {
        Read read = Read.text(folder, WYOMING_CSV);
        assertThat(read.columns().size()).isOne();
        assertThat(read.lowest(Q)).isCloseTo(0.5 * (3.82 / 1003.82 + 4.25 / 1004.25), withinPercentage(0.3));
        assertThat(read.fromBottom(Q, 3)).isLessThan(2e-5);
        assertThat(read.assumptions())
                .contains("too moist for the stratosphere")
                .doesNotContain("has no unit");
        assertThat(read.lowest(Inputs.TIME))
                .isEqualTo((double) Instant.parse("2020-06-21T11:00:00Z").getEpochSecond());
        assertThat(Read.text(folder, WYOMING_CSV, "stratospheric-humidity-limit", 1.0)
                        .fromBottom(Q, 3))
                .isGreaterThan(8e-5);
    }

    @Test
    void libRadtranCountsMoleculesAgainstItsOwnAir() {
        Read read = Read.text(folder, LIBRADTRAN);
        assertThat(read.format()).isEqualTo("libRadtran atmosphere");
        assertThat(read.columns().layerCount())
                .as("the two top pressures round alike")
                .isEqualTo(3);
        assertThat(read.profile(Gas.CO2.moleFraction()))
                .containsExactly(new double[] {4e-4, 4e-4, 4e-4}, within(1e-15));
        assertThat(read.lowest(Q)).isCloseTo(ONE_PERCENT, withinPercentage(1e-3));
        Read.text(folder, LIBRADTRAN.replaceAll("#.*\n", "")).isSameAs(read);
    }

    @Test
    void rfmIsReadBlockByBlock() {
        Read read = Read.text(folder, RFM);
        assertThat(read.lowest(Inputs.PRESSURE)).isEqualTo(1e5);
        assertThat(read.lowest(Q)).isCloseTo(ONE_PERCENT, withinPercentage(1e-3));
        assertThat(read.lowest(Gas.CFC11.moleFraction())).isCloseTo(260e-12, withinPercentage(1e-9));
        assertThat(read.unused()).containsExactly("HGT", "F14");
        refused(() -> Read.text(folder, RFM.replace("  245.0\n", "")), "'TEM' on line 9 has 5 values", "declares 6");
        refused(() -> Read.text(folder, RFM.substring(0, RFM.indexOf("*O3"))), "cut short");
    }
}
