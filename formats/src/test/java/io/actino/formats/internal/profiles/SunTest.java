package io.actino.formats.internal.profiles;

import static io.actino.formats.internal.profiles.Read.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Inputs;
import io.actino.formats.internal.netcdf.NetcdfWriter;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sun follows from a file's time and place, or the user hears why not. */
class SunTest {
    @TempDir
    Path folder;

    private Read table(String headings, String cells, Object... options) {
        return Read.text(
                folder,
                "%s,p (hPa),T (K),RH (%%)\n%s,1000,290,50\n%2$s,500,255,50\n".formatted(headings, cells),
                options);
    }

    @ParameterizedTest
    @CsvSource({
        "UTC-6, 2024-06-21 12:00",
        "GMT+05:30, 2024-06-21 23:30",
        "+02, 2024-06-21T20:00:00",
        "UTC-6, 2024-06-21T18:00Z",
        "MDT, 2024-06-21 12:00-06:00",
        "UTC, 2024-06-21 18:00",
        "yyyy-mm-dd hh:mm, 2024-06-21 18:00"
    })
    void aHeadingGivesTheZoneOfTimesThatLackOne(String zone, String time) {
        assertThat(table("time (" + zone + "),lat,lon", time + ",40,-105").lowest(Inputs.TIME))
                .isEqualTo((double) Instant.parse("2024-06-21T18:00:00Z").getEpochSecond());
    }

    @ParameterizedTest
    @ValueSource(strings = {"MDT", "CEST", "local", "LT", "Europe/Paris", "UTC+5.5"})
    void aZoneWithoutAClearOffsetIsRefused(String zone) {
        refused(() -> table("time (" + zone + "),lat,lon", "2024-06-21 12:00,40,-105"), zone, "-06:00");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "date,time | 20010321,0630",
                "date,time | 20010321,630",
                "date,time (hhmmss) | 20010321,63000",
                "date,hour | 2001-03-21,6.5",
                "date,hour (UTC+2),minute | 2001-03-21 00:00:00,8,30",
                "time,hour_utc | 2001-03-21,06:30",
                "year,month,day,hour,min | 2001.0,3,21,6,30",
                "YYYY,MM,DD,hh,mm | 2001,03,21,06,30",
                "year,doy,time | 2001,80,06:30"
            })
    void aTimeMayBeSpreadOverColumns(String headings, String cells) {
        Read read = table(headings + ",lat,lon", cells + ",50,0");
        assertThat(read.lowest(Inputs.TIME))
                .isEqualTo((double) Instant.parse("2001-03-21T06:30:00Z").getEpochSecond());
        assertThat(read.assumptions()).contains("follow from the time (UTC) and place");
        assertThat(read.unused()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "local time | 2001-03-21 12:00 | local time",
                "date,time (s) | 2001-03-21,1200 | time",
                "date,hour_local | 2001-03-21,12 | hour_local",
                "year,month | 2001,3 | month",
                "time,zone | 2001-03-21 12:00,CST | zone"
            })
    void anUnreadTimeIsWarnedOfIfTheSunNeedsIt(String headings, String cells, String name) {
        assertThat(table(headings + ",lat,lon", cells + ",50,0").warnings())
                .anyMatch(warning -> warning.matches("The time may be in [^.]*" + name + ".*, which is not read.*"));
        assertThat(table(headings + ",sza", cells + ",50").warnings()).noneMatch(warning -> warning.contains("time"));
    }

    @Test
    void aLocalTimeIsNeverTakenForUtc() {
        refused(() -> table("local time,lat,lon", "2001-03-21 12:00,50,-100", "names.time", "local time"), "unclear");
        refused(() -> table("date,hour (LST),lat,lon", "2001-03-21,12,50,-100"), "unclear");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lat (°S),lon (°W)", "lat (deg S),lon (degrees_west)", "lat_S,lon_W"})
    void southAndWestAreNegative(String headings) {
        Read read = table(headings, "50,90");
        assertThat(read.lowest(Inputs.LATITUDE)).isEqualTo(-50);
        assertThat(read.lowest(Inputs.LONGITUDE)).isEqualTo(-90);
    }

    /** At the pole in June the sun stays at the height of its declination. */
    @Test
    void aDailyMeanNeedsNoLongitude() {
        double declination = Math.sin(Math.toRadians(23.44));
        assertThat(table("date,lat", "2024-06-21,90").lowest(Inputs.COS_SOLAR_ZENITH_ANGLE))
                .isCloseTo(declination, within(1e-3));
        assertThat(table("time,lat", "2024-06-21 12:00,90", "sun", "daily-mean").lowest(Inputs.COS_SOLAR_ZENITH_ANGLE))
                .isCloseTo(declination, within(1e-3));
        assertThat(table("time,lat", "2024-06-21 12:00,90").assumptions()).contains("There is no longitude");
    }

    @Test
    void aRuleThatTheInputCannotServeIsNotPassedOver() {
        refused(() -> table("time,lat", "2024-06-21 12:00,40", "sun", "instant"), "needs the longitude");
        refused(() -> table("lat", "40", "sun", "daily-mean"), "needs the time");
        assertThat(table("sza (deg)", "40", "sun", "daily-mean").assumptions())
                .contains("input-format.sun has no effect");
    }

    @Test
    void aLoneMidnightMayBeAMean() {
        NetcdfWriter file = NetcdfProfileTest.grid();
        assertThat(Read.file(file.write(folder.resolve("evening.nc"))).assumptions())
                .doesNotContain("00:00");
        file.variable("time", "time")
                .attribute("units", "days since 2024-06-01")
                .values(0);
        assertThat(Read.file(file.write(folder.resolve("midnight.nc"))).assumptions())
                .contains("Every time is 00:00 UTC", "input-format.sun = daily-mean");
    }

    /** On 1 January the Earth is 0.9833 astronomical units from the sun. */
    @Test
    void aGivenAngleKeepsTheDistanceOfItsDate() {
        Read read = table("time,sza (deg)", "2024-01-01 12:00,60");
        assertThat(read.lowest(Inputs.COS_SOLAR_ZENITH_ANGLE)).isCloseTo(0.5, within(1e-12));
        assertThat(read.lowest(Inputs.SOLAR_STRENGTH)).isCloseTo(1 / (0.9833 * 0.9833), within(1e-4));
    }
}
