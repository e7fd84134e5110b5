package io.actino.formats.internal.profiles;

import io.actino.api.Place;
import io.actino.api.Quantity;

/**
 * The sun as one place sees it, from the Astronomical Almanac's approximation (Michalsky 1988), which is good to 0.01°
 * from 1950 to 2050. Refraction is left out.
 *
 * @param cosZenith the cosine of its zenith angle
 * @param strength its irradiance divided by that at one astronomical unit
 */
public record Sun(double cosZenith, double strength) {
    /**
     * The factor on the irradiance that goes with a sun that a reader worked out. It travels apart from the irradiance,
     * so that a user who sets the angle loses it with the angle, and one who sets the irradiance keeps it.
     */
    public static final Quantity STRENGTH = Quantity.of(
            "solar_strength",
            "1",
            Place.COLUMN,
            "Factor on the irradiance for the sun's distance and the length of day");

    private static final double J2000 = 946_728_000;
    private static final double DAY = 86_400;

    /** The sun's place in the sky at one time, which all the columns of that time share. Angles are in radians. */
    public record Position(
            double time, double sinDeclination, double cosDeclination, double greenwichHourAngle, double strength) {
        /** Takes seconds since 1970 began in UTC. */
        public static Position at(double time) {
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
                    time,
                    sinDeclination,
                    Math.sqrt(1 - sinDeclination * sinDeclination),
                    siderealTime - ascension,
                    1 / (distance * distance));
        }

        /** Returns the sun at that instant, from a place in degrees north and east. */
        public Sun instant(double latitude, double longitude) {
            double phi = Math.toRadians(latitude);
            double cosine = Math.sin(phi) * sinDeclination
                    + Math.cos(phi) * cosDeclination * Math.cos(greenwichHourAngle + Math.toRadians(longitude));
            return new Sun(Math.max(-1, Math.min(cosine, 1)), strength);
        }

        /** Returns a steady sun that gives the day's mean insolation, at the insolation-weighted angle (Cronin 2014). */
        public Sun dailyMean(double latitude) {
            double a = Math.sin(Math.toRadians(latitude)) * sinDeclination;
            double b = Math.cos(Math.toRadians(latitude)) * cosDeclination;
            double sunset = Math.acos(Math.max(-1, Math.min(-a / b, 1)));
            double mean = (a * sunset + b * Math.sin(sunset)) / Math.PI;
            if (!(mean > 1e-6)) {
                return new Sun(0, strength);
            }
            double meanSquare =
                    (a * a * sunset + 2 * a * b * Math.sin(sunset) + b * b * (sunset / 2 + Math.sin(2 * sunset) / 4))
                            / Math.PI;
            double cosine = meanSquare / mean;
            return new Sun(cosine, strength * mean / cosine);
        }
    }
}
