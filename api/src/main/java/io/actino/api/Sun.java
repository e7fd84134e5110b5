package io.actino.api;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The sun at an instant or over a stretch of time, from the Astronomical Almanac's approximation (Michalsky 1988),
 * which is good to 0.01° from 1950 to 2050. Refraction is left out. Times are in seconds since 1970 began in UTC, and
 * places in degrees north and east.
 *
 * <p>A year before 1900 or after 2100 is taken for a model's count of years, and has the orbit of 2001.
 *
 * <pre>{@code
 * double cosine = Sun.at(time).seenFrom(latitude, longitude).cosZenith();
 * }</pre>
 */
public final class Sun {
    private static final double J2000 = 946_728_000;
    private static final double DAY = 86_400;
    private static final int MODEL_ORBIT = 2001;
    private static final double FIRST_REAL_TIME =
            DAY * (double) LocalDate.of(1900, 1, 1).toEpochDay();
    private static final double LAST_REAL_TIME =
            DAY * (double) LocalDate.of(2101, 1, 1).toEpochDay();

    /** Part of a day is sampled at steps of at most so many seconds. */
    private static final double STEP = 120;

    /** A longer stretch is sampled on so many days. */
    private static final int MOST_DAYS = 731;

    /**
     * The steady sun that gives a place the same sunlight at the top of the atmosphere.
     *
     * @param cosZenith the cosine of its zenith angle; over a stretch of time, weighted by the sunlight (Cronin 2014)
     * @param strength its irradiance divided by that at one astronomical unit; see {@link Inputs#SOLAR_STRENGTH}
     */
    public record Beam(double cosZenith, double strength) {}

    private final List<Position> positions;
    private final boolean wholeDays;

    private Sun(List<Position> positions, boolean wholeDays) {
        this.positions = positions;
        this.wholeDays = wholeDays;
    }

    /** Returns the sun of one instant. */
    public static Sun at(double time) {
        return sampled(time, 0, 1, false);
    }

    /** Returns the mean sun between two times. A stretch of a day or more counts as whole days. */
    public static Sun during(double from, double to) {
        boolean wholeDays = to - from > 0.99 * DAY;
        int count = (int) (wholeDays ? Math.min(Math.rint((to - from) / DAY), MOST_DAYS) : (to - from) / STEP + 1);
        double step = (to - from) / Math.max(1, count);
        return sampled(from + step / 2, step, count, wholeDays);
    }

    /** Returns the mean sun of one time of day, on so many days in a row. */
    public static Sun daily(double first, int days) {
        return sampled(first, DAY, days, false);
    }

    private static Sun sampled(double first, double step, int count, boolean wholeDays) {
        double start = first < FIRST_REAL_TIME || first >= LAST_REAL_TIME ? inModelYear(first) : first;
        return new Sun(
                IntStream.range(0, Math.max(1, count))
                        .mapToObj(i -> Position.at(start + i * step))
                        .toList(),
                wholeDays);
    }

    /** Returns the same date and time of day in 2001, whose orbit stands for that of every model year. */
    public static double inModelYear(double time) {
        if (!(Math.abs(time) < 1e15)) {
            return Double.NaN;
        }
        long day = (long) Math.floor(time / DAY);
        return time
                + DAY
                        * (double)
                                (LocalDate.ofEpochDay(day).withYear(MODEL_ORBIT).toEpochDay() - day);
    }

    /** Returns whether it is a mean over whole days, which is the same at every longitude. */
    public boolean isOfWholeDays() {
        return wholeDays;
    }

    /** Returns the mean irradiance at the Earth's distance, divided by that at one astronomical unit. */
    public double distanceFactor() {
        double sum = 0;
        for (Position position : positions) {
            sum += position.strength;
        }
        return sum / positions.size();
    }

    /** Returns the beam at a place. At night the cosine of an instant is negative, and that of a mean is zero. */
    public Beam seenFrom(double latitude, double longitude) {
        double sinLatitude = Math.sin(Math.toRadians(latitude));
        double cosLatitude = Math.cos(Math.toRadians(latitude));
        double light = 0;
        double lightTimesCosine = 0;
        for (Position position : positions) {
            double a = sinLatitude * position.sinDeclination;
            double b = cosLatitude * position.cosDeclination;
            if (wholeDays) {
                // The cosine is a + b cos h. These are its mean and mean square over the hour angles h of daylight.
                double sunset = Math.acos(Math.max(-1, Math.min(-a / b, 1)));
                double sine = Math.sin(sunset);
                double square = a * a * sunset + 2 * a * b * sine + b * b * (sunset / 2 + Math.sin(2 * sunset) / 4);
                light += position.strength * (a * sunset + b * sine) / Math.PI;
                lightTimesCosine += position.strength * square / Math.PI;
            } else {
                double cosine = Math.max(-1, Math.min(a + b * Math.cos(position.hourAngle(longitude)), 1));
                if (positions.size() == 1) {
                    return new Beam(cosine, position.strength);
                }
                light += position.strength * Math.max(cosine, 0);
                lightTimesCosine += position.strength * Math.max(cosine, 0) * cosine;
            }
        }
        double mean = light / positions.size();
        double cosine = Math.min(lightTimesCosine / light, 1);
        return mean <= 1e-6 ? new Beam(0, distanceFactor()) : new Beam(cosine, mean / cosine);
    }

    /** Returns the sun's bearing from a place at the middle of its time, in degrees clockwise from north. */
    public double azimuth(double latitude, double longitude) {
        Position position = positions.get(positions.size() / 2);
        double phi = Math.toRadians(latitude);
        double hourAngle = position.hourAngle(longitude);
        double east = -position.cosDeclination * Math.sin(hourAngle);
        double north =
                position.sinDeclination * Math.cos(phi) - position.cosDeclination * Math.sin(phi) * Math.cos(hourAngle);
        return (Math.toDegrees(Math.atan2(east, north)) + 360) % 360;
    }

    /** The sun's place in the sky at one time. Angles are in radians. */
    private record Position(double sinDeclination, double cosDeclination, double greenwichHourAngle, double strength) {
        static Position at(double time) {
            double days = (time - J2000) / DAY;
            double anomaly = Math.toRadians(357.528 + 0.9856003 * days);
            double longitude = Math.toRadians(
                    280.460 + 0.9856474 * days + 1.915 * Math.sin(anomaly) + 0.020 * Math.sin(2 * anomaly));
            double obliquity = Math.toRadians(23.439 - 4e-7 * days);
            double ascension = Math.atan2(Math.cos(obliquity) * Math.sin(longitude), Math.cos(longitude));
            double sinDeclination = Math.sin(obliquity) * Math.sin(longitude);
            double siderealTime = Math.toRadians((280.46061837 + 360.98564736629 * days) % 360);
            double distance = 1.00014 - 0.01671 * Math.cos(anomaly) - 0.00014 * Math.cos(2 * anomaly);
            return new Position(
                    sinDeclination,
                    Math.sqrt(1 - sinDeclination * sinDeclination),
                    siderealTime - ascension,
                    1 / (distance * distance));
        }

        double hourAngle(double longitude) {
            return greenwichHourAngle + Math.toRadians(longitude);
        }
    }
}
