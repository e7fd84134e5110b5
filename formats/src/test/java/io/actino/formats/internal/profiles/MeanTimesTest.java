package io.actino.formats.internal.profiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Inputs;
import io.actino.api.Sun;
import io.actino.formats.internal.netcdf.NetcdfWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A mean gets the sunlight of its own interval, however the file says what that is. */
class MeanTimesTest {
    @TempDir
    Path folder;

    private Read read(String units, String calendar, String mark, String times, String bounds, Object... options) {
        double[] stamps = numbers(times);
        NetcdfWriter file = new NetcdfWriter()
                .dimension("time", stamps.length)
                .dimension("level", 2)
                .dimension("bnds", 2);
        file.variable("time", "time")
                .attribute("units", units)
                .attribute("calendar", calendar)
                .values(stamps);
        if (!bounds.isEmpty()) {
            file.variable("time_bnds", "time", "bnds").values(numbers(bounds));
        }
        file.variable("lat").attribute("units", "degrees_north").values(60);
        file.variable("lon").attribute("units", "degrees_east").values(0);
        file.variable("level", "level").attribute("units", "hPa").values(500, 1000);
        file.variable("t", "time", "level")
                .attribute("units", "K")
                .attribute(mark.startsWith("avg") ? "GRIB_stepType" : "cell_methods", mark)
                .values(260);
        file.variable("q", "time", "level").attribute("units", "kg/kg").values(1e-3);
        return Read.file(file.write(folder.resolve("mean.nc")), options);
    }

    private static double[] numbers(String text) {
        return Stream.of(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    }

    private static double insolation(Read read) {
        return 1361 * read.lowest(Inputs.SOLAR_STRENGTH) * read.lowest(Inputs.COS_SOLAR_ZENITH_ANGLE);
    }

    /** Returns the mean over instants at 60° N, so many seconds apart, from a time until the end of March 2001. */
    private static double summed(String first, int step) {
        long start = Instant.parse(first).getEpochSecond();
        return IntStream.range(0, 31 * 86_400 / step)
                .mapToObj(i -> Sun.at((double) start + (double) i * step).seenFrom(60, 0))
                .mapToDouble(beam -> 1361 * beam.strength() * Math.max(0, beam.cosZenith()))
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "days since 2001-01-01, standard, time: mean, 74.5, 59 90",
        "days since 0005-01-01, noleap, time: mean, 90, 59 90",
        "days since 2004-01-01, 365_day, '', 90, 59 90",
        "days since 3000-1-1, 360_day, area: time: mean, 75, 60 90",
        "days since 0850-01-01, proleptic_gregorian, time: mean, 74.5, 59 90",
        "days since 2001-01-01, standard, time: mean within years time: mean over years, 74, 59 3742",
        "days since 2001-01-01, standard, time: mean, 74 105, 59 3742 90 3772",
        "days since 2001-01-01, standard, avgua, 59, ''",
        "days since 2001-01-01, standard, '', 74.5 105, ''",
        "days since 2001-01-01, standard, '', 59 90, ''",
        "months since 1960-01-01, 360, '', 2.5, ''"
    })
    void marchHasItsMeanSunAndWeighsItsLength(String units, String calendar, String mark, String times, String bounds) {
        Read read = read(units, calendar, mark, times, bounds);
        assertThat(insolation(read)).isCloseTo(summed("2001-03-01T00:05:00Z", 600), within(0.05));
        assertThat(read.lowest(Inputs.WEIGHT)).isEqualTo(calendar.equals("360_day") ? 30 : 31);
    }

    @ParameterizedTest
    @CsvSource({"start, 59", "start, 59 90", "end, 90", "end, 90 120"})
    void aMeanStampedOnTheFirstMayBeOfEitherMonth(String end, String times) {
        String units = "days since 0001-01-01";
        assertThat(read(units, "noleap", "time: mean", times, "").warnings())
                .anyMatch(warning -> warning.contains("input-format.time-stamp"));
        Read told = read(units, "noleap", "time: mean", times, "", "time-stamp", end);
        assertThat(insolation(told)).isCloseTo(summed("2001-03-01T00:05:00Z", 600), within(0.05));
        assertThat(told.warnings()).noneMatch(warning -> warning.contains("time"));
        assertThat(read("days since 2001-01-01", "standard", "avgua", times, "").warnings())
                .noneMatch(warning -> warning.contains("time"));
    }

    @ParameterizedTest
    @CsvSource({"59 151 243", "150 242 333"})
    void aSeasonLastsAsLongAsTheStep(String times) {
        String units = "days since 2001-01-01";
        assertThat(insolation(read(units, "standard", "time: mean", times, "")))
                .isCloseTo(insolation(read(units, "standard", "time: mean", "100", "59 151")), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"59 151 243", "74 439"})
    void singleMonthsThatAreFarApartCanBeDeclared(String times) {
        assertThat(insolation(
                        read("days since 2001-01-01", "standard", "time: mean", times, "", "sun", "monthly-mean")))
                .isCloseTo(summed("2001-03-01T00:05:00Z", 600), within(0.05));
    }

    private Read grouped(String axis) {
        NetcdfWriter file = new NetcdfWriter().dimension(axis, 2).dimension("level", 2);
        file.variable(axis, axis).values(3, 4);
        file.variable("lat").attribute("units", "degrees_north").values(60);
        file.variable("level", "level").attribute("units", "hPa").values(500, 1000);
        file.variable("t", axis, "level").attribute("units", "K").values(260);
        file.variable("q", axis, "level").attribute("units", "kg/kg").values(1e-3);
        file.variable("tcc", axis).attribute("units", "(0 - 1)").values(0.5);
        return Read.file(file.write(folder.resolve("grouped.nc")));
    }

    @Test
    void anAxisOfMonthsIsReadAndOtherGroupsAreWarnedOf() {
        assertThat(insolation(grouped("month"))).isCloseTo(summed("2001-03-01T00:05:00Z", 600), within(0.05));
        assertThat(grouped("hour").warnings()).anyMatch(warning -> warning.contains("The time may be in"));
    }

    @Test
    void aTotalCloudCoverIsWarnedOf() {
        assertThat(grouped("month").warnings()).anyMatch(warning -> warning.matches(".*tcc.*the sky is clear.*"));
    }

    @Test
    void aMonthlyMeanByHourHasThatHoursSun() {
        assertThat(insolation(read("hours since 2001-03-01", "standard", "avgua", "9 10", "")))
                .isCloseTo(summed("2001-03-01T09:00:00Z", 86_400), within(1e-6));
    }

    @Test
    void anInstantIgnoresItsBounds() {
        assertThat(read("days since 2001-03-01", "standard", "time: point", "1", "0 1")
                        .lowest(Inputs.COS_SOLAR_ZENITH_ANGLE))
                .isNegative();
    }

    @ParameterizedTest
    @CsvSource({
        "nanoseconds since 2021-03-21T00:00:00.000000000, proleptic_gregorian, 4.5e13",
        "microseconds since 2021-03-21 12:00, standard, 1.8e9",
        "hrs since 2021-3-21 00:00:00 UTC, julian, 12.5",
        "Hour since 2021-03-21T00:00:00Z, gregorian, 12.5",
        "seconds since 2021-03-21T18:00:00+05:30, all_leap, 0",
        "minutes since 20210321 1200 -0:30, 360_day, 0",
        "hours since 1-1-1 00:00:0.0, standard, 17708916.5"
    })
    void everySpellingOfATimeIsUnderstood(String units, String calendar, String value) {
        assertThat(read(units, calendar, "", value, "").lowest(Inputs.TIME))
                .isEqualTo((double) Instant.parse("2021-03-21T12:30:00Z").getEpochSecond());
    }

    @Test
    void aTimeThatIsNotUnderstoodIsWarnedOf() {
        assertThat(read("fortnights after the flood", "standard", "", "3", "").warnings())
                .anyMatch(warning -> warning.contains("fortnights"));
    }
}
