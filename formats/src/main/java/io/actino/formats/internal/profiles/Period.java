package io.actino.formats.internal.profiles;

import io.actino.api.Sun;
import java.time.LocalDate;

/**
 * The time for which a profile stands, as its sun sees it. Times are in seconds since 1970 began.
 *
 * @param stamp the instant with which the file marks it
 * @param from its start
 * @param to its end, which for an instant is its start
 * @param sameHour whether it has only the stamp's time of day, on each of its days
 * @param days its length in the file's own calendar
 */
public record Period(double stamp, double from, double to, boolean sameHour, double days) {
    /** The seconds in a day. */
    public static final double DAY = 86_400;

    /** Returns an instant. */
    public static Period instant(double time) {
        return new Period(time, time, time, false, 0);
    }

    /** Returns the day, UTC, in which a time lies. */
    public static Period day(double time) {
        double midnight = DAY * Math.floor(time / DAY);
        return between(time, midnight, midnight + DAY);
    }

    /** Returns the month in which a time lies. */
    public static Period month(double time) {
        LocalDate first = date(time).withDayOfMonth(1);
        return between(time, seconds(first), seconds(first.plusMonths(1)));
    }

    /** Returns all the time between two instants. */
    public static Period between(double stamp, double from, double to) {
        return new Period(stamp, from, to, false, (to - from) / DAY);
    }

    /** Returns the day on which a time lies. */
    public static LocalDate date(double time) {
        return LocalDate.ofEpochDay((long) Math.floor(time / DAY));
    }

    /** Returns the time at which a day begins. */
    public static double seconds(LocalDate date) {
        return DAY * (double) date.toEpochDay();
    }

    /** Returns it at the stamp's time of day only. */
    public Period atItsHour() {
        return new Period(stamp, from, to, true, days);
    }

    /** Returns it so many seconds later. */
    public Period later(double seconds) {
        return new Period(stamp + seconds, from + seconds, to + seconds, sameHour, days);
    }

    /** Returns it on the same dates of the year that stands for every model year. */
    public Period inModelYear() {
        double years = 365 * DAY * (date(to).getYear() - date(from).getYear());
        return new Period(Sun.inModelYear(stamp), Sun.inModelYear(from), Sun.inModelYear(to) + years, sameHour, days);
    }

    /** Returns what a value of {@code input-format.sun} makes of it. */
    public Period byRule(String rule) {
        return switch (rule) {
            case "instant" -> instant(stamp);
            case "daily-mean" -> day(days > 0 ? 0.5 * (from + to) : stamp);
            case "monthly-mean" -> month(days > 0 && days < 400 ? 0.5 * (from + to) : days > 0 ? from : stamp);
            default -> this;
        };
    }

    /** Returns its sun. */
    public Sun sun() {
        if (sameHour) {
            double first = stamp - DAY * Math.floor((stamp - from) / DAY);
            return Sun.daily(first, (int) Math.min(366, Math.rint((to - from) / DAY)));
        }
        return from == to ? Sun.at(from) : Sun.during(from, to);
    }
}
