package io.actino.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SunTest {
    private static double seconds(String time) {
        return (double) Instant.parse(time).getEpochSecond();
    }

    private static double insolation(Sun sun, double latitude, double longitude) {
        Sun.Beam beam = sun.seenFrom(latitude, longitude);
        return 1361 * beam.strength() * Math.max(0, beam.cosZenith());
    }

    /** The worked example of Reda and Andreas (2004), whose zenith angle is 50.128° before refraction. */
    @Test
    void standsWhereThePublishedExampleHasIt() {
        Sun sun = Sun.at(seconds("2003-10-17T19:30:30Z"));
        assertThat(Math.toDegrees(Math.acos(sun.seenFrom(39.742476, -105.1786).cosZenith())))
                .isCloseTo(50.128, within(0.01));
        assertThat(sun.azimuth(39.742476, -105.1786)).isCloseTo(194.340, within(0.01));
        assertThat(1 / Math.sqrt(sun.distanceFactor())).isCloseTo(0.9965423, within(1e-4));
    }

    /** In a year a pole gets S sin(obliquity) / π, and the globe a quarter of S. */
    @Test
    void aYearHasItsAnalyticMeans() {
        Sun year = Sun.during(seconds("2021-01-01T00:00:00Z"), seconds("2022-01-01T00:00:00Z"));
        assertThat(insolation(year, -90, 0)).isCloseTo(1361 * Math.sin(Math.toRadians(23.44)) / Math.PI, within(0.3));
        double globe = IntStream.range(0, 400)
                .mapToDouble(i -> insolation(year, Math.toDegrees(Math.asin((i + 0.5) / 200 - 1)), 0))
                .average()
                .orElseThrow();
        assertThat(globe).isCloseTo(1361 / 4.0, within(0.1));
    }

    @Test
    void thePartsOfADayAddUpToIt() {
        double start = seconds("2021-06-10T00:00:00Z");
        double parts = IntStream.range(0, 8)
                .mapToDouble(i -> insolation(Sun.during(start + 10_800 * i, start + 10_800 * (i + 1)), 50, 33))
                .average()
                .orElseThrow();
        assertThat(parts).isCloseTo(insolation(Sun.during(start, start + 86_400), 50, 0), within(0.2));
    }

    @Test
    void aModelsYearsDoNotMoveTheOrbit() {
        Sun.Beam usual = Sun.at(seconds("2001-03-21T09:00:00Z")).seenFrom(60, 20);
        assertThat(Sun.at(seconds("0049-03-21T09:00:00Z")).seenFrom(60, 20)).isEqualTo(usual);
        assertThat(Sun.at(seconds("7000-03-21T09:00:00Z")).seenFrom(60, 20)).isEqualTo(usual);
    }
}
