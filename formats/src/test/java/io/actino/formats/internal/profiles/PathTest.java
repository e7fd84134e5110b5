package io.actino.formats.internal.profiles;

import static io.actino.formats.internal.profiles.Read.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.actino.api.Columns;
import io.actino.api.Constants;
import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Quantity;
import io.actino.formats.ColumnSource;
import io.actino.formats.StandardAtmospheres;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The steps that all formats share, seen through tables. */
class PathTest {
    private static final Quantity Q = Gas.H2O.massRatio();

    @TempDir
    Path folder;

    /** At 20 °C the saturation pressure is 2339.3 Pa (IAPWS), and at 10 °C it is 1228.2 Pa. */
    @ParameterizedTest
    @CsvSource({
        "specific humidity (g/kg), 7.6733",
        "mixing ratio (g/kg), 7.7327",
        "h2o (ppmv), 12282",
        "water vapor mixing ratio (g/kg), 7.7327",
        "RH (%), 52.503",
        "relative humidity (1), 0.52503",
        "dew point (degC), 10",
        "Td (°F), 50",
        "h2o (g/m3), 9.0779",
        "h2o (molecules/cm3), 3.03456e17",
        "vapour pressure (hPa), 12.282"
    })
    void everyMeasureOfHumidityGivesTheSameAir(String heading, double value) {
        Read read = Read.text(
                folder,
                "p (hPa),T (degC)," + heading + "\n1000,20," + value + "\n999.999,20," + value + "\n",
                "extend",
                false);
        assertThat(read.lowest(Q)).isCloseTo(7.6733e-3, withinPercentage(0.01));
    }

    @Test
    void volumeRatiosMayBeToDryAir() {
        String text = "p (hPa),T (K),h2o (ppmv)\n1000,300,20000\n900,300,20000\n";
        double ratio = 0.02 * 18.0153 / 28.97;
        assertThat(Read.text(folder, text, "water-volume-ratio", "dry-air").lowest(Q))
                .isCloseTo(ratio / (1 + ratio), withinPercentage(1e-3));
    }

    @Test
    void eachStandardAtmosphereCutShortIsCompletedByItself() {
        for (String name : StandardAtmospheres.names()) {
            try (ColumnSource source = StandardAtmospheres.open(List.of(name))) {
                Columns whole = source.read(0, 1);
                double[] p = whole.get(Inputs.PRESSURE)[0];
                double[] t = whole.get(Inputs.TEMPERATURE)[0];
                String rows = IntStream.range(41, 66)
                        .mapToObj(i -> p[i] + "," + t[i] + ",0\n")
                        .collect(Collectors.joining());
                Read read = Read.text(folder, "p,T,q\n" + rows);
                assertThat(read.assumptions()).contains("the " + name + " standard");
                assertThat(read.profile(Inputs.TEMPERATURE)).containsExactly(t, within(1e-9));
                assertThat(read.profile(Gas.O3.massRatio()))
                        .containsExactly(whole.get(Gas.O3.massRatio())[0], within(1e-18));
            }
        }
    }

    @Test
    void theExtensionCanBeChosenOrDeclined() {
        assertThat(Read.text(folder, Examples.TABLE, "standard-atmosphere", "tropical")
                        .profile(Inputs.TEMPERATURE)[0])
                .isCloseTo(210, within(0.01));
        assertThat(Read.text(folder, Examples.TABLE, "extend", false).columns().layerCount())
                .isEqualTo(4);
    }

    @Test
    void thinningAndPaddingConserveWaterAndCloud() {
        SplittableRandom random = new SplittableRandom(8);
        for (int trial = 0; trial < 20; trial++) {
            int levels = random.nextInt(3, 1500);
            StringBuilder text = new StringBuilder("p (Pa),T (K),q (kg/kg),ql (kg/kg)\n");
            double water = 0;
            double cloud = 0;
            double[] last = null;
            for (int i = 0; i < levels; i++) {
                double[] row = {
                    1e5 * (i + random.nextDouble(0.9)) / levels,
                    300,
                    random.nextDouble(0.01),
                    random.nextInt(4) == 3 ? 1e-4 : 0
                };
                text.append(row[0])
                        .append(",300,")
                        .append(row[2])
                        .append(',')
                        .append(row[3])
                        .append('\n');
                if (last != null) {
                    water += 0.5 * (row[2] + last[2]) * (row[0] - last[0]) / Constants.GRAVITY;
                    cloud += 0.5 * (row[3] + last[3]) * (row[0] - last[0]) / Constants.GRAVITY;
                }
                last = row;
            }
            int layers = random.nextInt(1, 600);
            Read read = Read.text(folder, text.toString(), "layers", (double) layers, "extend", false);
            assertThat(read.profile(Inputs.PRESSURE))
                    .hasSize(layers + 1)
                    .isSorted()
                    .doesNotHaveDuplicates();
            assertThat(read.path(Q)).isCloseTo(water, withinPercentage(1e-9));
            assertThat(read.path(Inputs.LIQUID_WATER)).isCloseTo(cloud, within(1e-5));
        }
    }

    @Test
    void oneCloudyLevelKeepsItsCoverAndItsWater() {
        String text =
                "p (hPa),T (K),q (g/kg),cloud fraction (%),lwc (g/kg),re_liquid (µm)\n1000,290,8,0,0,0\n900,285,7,80,0.2,10\n800,280,5,0,0,0\n";
        Read read = Read.text(folder, text, "extend", false);
        assertThat(read.profile(Inputs.CLOUD_FRACTION)).containsExactly(0.8, 0.8);
        assertThat(read.path(Inputs.LIQUID_WATER)).isCloseTo(2e-4 * 1e4 / 9.80665, within(1e-12));
        assertThat(read.profile(Inputs.LIQUID_RADIUS)).containsExactly(new double[] {1e-5, 1e-5}, within(1e-15));
        refused(() -> Read.text(folder, text.replace(" (%)", "")), "looks like a percentage");
    }

    @Test
    void aBalloonsDescentIsLeftOut() {
        String ascent = IntStream.range(0, 10)
                .mapToObj(i -> (1000 - 100 * i) + "," + (290 - 7 * i) + ",0.01\n")
                .collect(Collectors.joining());
        String descent = IntStream.range(1, 8)
                .mapToObj(i -> (110 + 50 * i) + "," + (240 + i) + ",0.01\n")
                .collect(Collectors.joining());
        String header = "p (hPa),T (K),q (g/kg)\n";
        Read.text(folder, header + ascent + descent).isSameAs(Read.text(folder, header + ascent));
    }

    private Read placed(String time, double latitude, double longitude, Object... options) {
        String place = time + ";" + latitude + ";" + longitude;
        return Read.text(
                folder,
                "time;lat;lon;p (hPa);T (K);q (g/kg)\n" + place + ";1000;290;8\n" + place + ";500;260;1\n",
                options);
    }

    /** The worked example of Reda and Andreas (2004): 50.128° before refraction, at 0.99654 astronomical units. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2003-10-17T12:30:30-07:00",
                "2003-10-17 19:30:30",
                "17.10.2003 19:30:30",
                "10/17/2003 7:30:30 PM",
                "17 Oct 2003 19:30:30 UTC",
                "20031017T193030Z"
            })
    void theSunFollowsFromTimeAndPlace(String time) {
        Read read = placed(time, 39.742476, -105.1786);
        assertThat(read.lowest(Inputs.TIME))
                .isEqualTo((double) Instant.parse("2003-10-17T19:30:30Z").getEpochSecond());
        assertThat(Math.toDegrees(Math.acos(read.lowest(Inputs.COS_SOLAR_ZENITH_ANGLE))))
                .isCloseTo(50.128, within(0.01));
        assertThat(1361 * read.lowest(Inputs.SOLAR_STRENGTH)).isCloseTo(1361 / (0.99654 * 0.99654), within(0.3));
    }

    @Test
    void aDateAloneGivesTheDaysMeanSun() {
        Read equinox = placed("2020-03-20", 0, 0);
        double cosine = equinox.lowest(Inputs.COS_SOLAR_ZENITH_ANGLE);
        assertThat(cosine).isCloseTo(Math.PI / 4, within(1e-4));
        assertThat(cosine * 1361 * equinox.lowest(Inputs.SOLAR_STRENGTH))
                .isCloseTo(1361 / (0.996 * 0.996) / Math.PI, within(0.3));
        assertThat(placed("2020-12-21", 90, 0).lowest(Inputs.COS_SOLAR_ZENITH_ANGLE))
                .isZero();
    }

    @Test
    void anUnclearDateIsRefusedUnlessTheSunIsLeftOut() {
        refused(() -> placed("01/02/2024 12:00", 0, 0), "'01/02/2024 12:00' on line 2", "input-format.sun");
        assertThat(placed("01/02/2024 12:00", 0, 0, "sun", "none").columns().has(Inputs.COS_SOLAR_ZENITH_ANGLE))
                .isFalse();
    }
}
