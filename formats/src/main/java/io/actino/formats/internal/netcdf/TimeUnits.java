package io.actino.formats.internal.netcdf;

import io.actino.formats.NetcdfAttributes;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Understands CF times, such as {@code days since 2014-1-1 0:0:0}, in any calendar. A date of a model's calendar becomes
 * the real date of the same name.
 */
public final class TimeUnits {
    private static final Pattern UNITS = Pattern.compile(
            "(?<step>[a-zµ]+) +(?:since|after|from) +(?:(?<year>-?\\d{1,5})-(?<month>\\d\\d?)(?:-(?<day>\\d\\d?))?|(?<date>\\d{8}))"
                    + "(?:[ t_]+(?:(?<packed>\\d{4}(?:\\d\\d)?)|(?<hour>\\d\\d?)(?::(?<minute>\\d\\d?)(?::(?<second>\\d\\d?(?:\\.\\d*)?))?)?))?"
                    + " *(?:z|utc|gmt)? *(?:(?<sign>[-+ ])(?<zone>\\d\\d??):?(?<zoneMinute>\\d\\d)?)?");
    private static final double DAY = 86_400;

    /** The day after 4 October 1582 in the Julian calendar. */
    private static final LocalDate REFORM = LocalDate.of(1582, 10, 15);

    private enum Calendar {
        STANDARD(365.25),
        GREGORIAN(365.2425),
        JULIAN(365.25),
        NO_LEAP(365),
        ALL_LEAP(366),
        THIRTY_DAYS(360);

        private final double year;

        Calendar(double year) {
            this.year = year;
        }

        /** Returns the number of the day on which a month begins, given the months since the year 0 began. */
        long firstDay(int months) {
            int number = Math.floorDiv(months, 12);
            Month month = Month.of(Math.floorMod(months, 12) + 1);
            return switch (this) {
                case GREGORIAN -> LocalDate.of(number, month, 1).toEpochDay();
                case STANDARD ->
                    months > 1582 * 12 + 9
                            ? GREGORIAN.firstDay(months)
                            : JULIAN.firstDay(months) - JULIAN.firstDay(1582 * 12 + 9) - 4 + REFORM.toEpochDay();
                case JULIAN -> 365L * number + Math.floorDiv(number + 3, 4) + month.firstDayOfYear(number % 4 == 0) - 1;
                case NO_LEAP, ALL_LEAP -> Math.round(year) * number + month.firstDayOfYear(this == ALL_LEAP) - 1;
                case THIRTY_DAYS -> 30L * months;
            };
        }
    }

    private final Calendar calendar;
    private final int originMonth;
    private final double originSeconds;
    private final double step;
    private final int stepMonths;

    private TimeUnits(Calendar calendar, int originMonth, double originSeconds, double step, int stepMonths) {
        this.calendar = calendar;
        this.originMonth = originMonth;
        this.originSeconds = originSeconds;
        this.step = step;
        this.stepMonths = stepMonths;
    }

    /** Returns the units of a variable, if its attributes make it a time. */
    public static Optional<TimeUnits> of(NetcdfAttributes attributes) {
        Calendar calendar =
                switch (attributes.text("calendar").orElse("standard").strip().toLowerCase(Locale.ROOT)) {
                    case "standard", "gregorian", "" -> Calendar.STANDARD;
                    case "proleptic_gregorian", "utc", "tai" -> Calendar.GREGORIAN;
                    case "julian" -> Calendar.JULIAN;
                    case "noleap", "no_leap", "365_day", "365_days", "365" -> Calendar.NO_LEAP;
                    case "all_leap", "366_day" -> Calendar.ALL_LEAP;
                    case "360_day", "360", "thirty_day_months" -> Calendar.THIRTY_DAYS;
                    default -> null;
                };
        Matcher units =
                UNITS.matcher(attributes.text("units").orElse("").strip().toLowerCase(Locale.ROOT));
        if (calendar == null || !units.matches()) {
            return Optional.empty();
        }
        int date = (int)
                (units.group("date") != null
                        ? number(units, "date")
                        : 100 * number(units, "month") + (units.group("day") == null ? 1 : number(units, "day")));
        int month = date / 100 % 100;
        int clock =
                units.group("packed") == null ? 0 : Integer.parseInt((units.group("packed") + "00").substring(0, 6));
        double hour = number(units, "hour") + Math.floorDiv(clock, 10_000);
        double minute = number(units, "minute") + Math.floorDiv(clock, 100) % 100;
        double zone = ("-".equals(units.group("sign")) ? -1 : 1)
                * (3600 * number(units, "zone") + 60 * number(units, "zoneMinute"));
        double seconds =
                DAY * (date % 100 - 1) + 3600 * hour + 60 * minute + number(units, "second") + clock % 100 - zone;
        int stepMonths =
                units.group("step").matches("months?") ? 1 : units.group("step").matches("years?") ? 12 : 0;
        double step = seconds(units.group("step"));
        boolean valid = month >= 1
                && month <= 12
                && date % 100 >= 1
                && date % 100 <= 31
                && hour <= 24
                && minute < 60
                && (stepMonths > 0 || step > 0);
        int year = (int) number(units, "year") + date / 10_000;
        return valid
                ? Optional.of(new TimeUnits(calendar, 12 * year + month - 1, seconds, step, stepMonths))
                : Optional.empty();
    }

    /** Returns the conversion of a variable's values to seconds since 1970 in UTC, if its attributes allow one. */
    public static Optional<DoubleUnaryOperator> toEpochSeconds(NetcdfAttributes attributes) {
        return of(attributes).map(units -> units::epochSeconds);
    }

    /** Returns the seconds in a unit such as hours or ms, or NaN if it is not a fixed length of time. */
    public static double seconds(String unit) {
        return switch (unit.toLowerCase(Locale.ROOT).replaceFirst("(?<=..)s$", "")) {
            case "nanosecond", "nsec", "ns" -> 1e-9;
            case "microsecond", "usec", "us", "µs" -> 1e-6;
            case "millisecond", "msec", "ms" -> 1e-3;
            case "second", "sec", "s" -> 1;
            case "minute", "min" -> 60;
            case "hour", "hr", "h" -> 3600;
            case "day", "d" -> DAY;
            case "week" -> 7 * DAY;
            default -> Double.NaN;
        };
    }

    private static double number(Matcher units, String group) {
        return units.group(group) == null ? 0 : Double.parseDouble(units.group(group));
    }

    /** Returns whether its years are a model's. */
    public boolean isModelCalendar() {
        return calendar != Calendar.STANDARD && calendar != Calendar.GREGORIAN;
    }

    /** Returns whether it counts whole months or years. */
    public boolean countsMonths() {
        return stepMonths > 0;
    }

    /** Returns the days between two values, in its own calendar. */
    public double days(double from, double to) {
        return (ownSeconds(to) - ownSeconds(from)) / DAY;
    }

    private double ownSeconds(double value) {
        if (stepMonths == 0) {
            return DAY * (double) calendar.firstDay(originMonth) + originSeconds + step * value;
        }
        double months = Math.max(-1e6, Math.min(value * stepMonths, 1e6));
        int whole = originMonth + (int) Math.floor(months);
        double length = (double) (calendar.firstDay(whole + 1) - calendar.firstDay(whole));
        return DAY * ((double) calendar.firstDay(whole) + (months - Math.floor(months)) * length) + originSeconds;
    }

    /** Returns a value in seconds since 1970 began in UTC, to the millisecond, or NaN if it is no date. */
    public double epochSeconds(double value) {
        double seconds = Math.rint(1000 * ownSeconds(value)) / 1000;
        if (!(Math.abs(seconds) < 1e12)) {
            return Double.NaN;
        }
        long day = (long) Math.floor(seconds / DAY);
        if (calendar == Calendar.GREGORIAN || (calendar == Calendar.STANDARD && day >= REFORM.toEpochDay())) {
            return seconds;
        }
        int months = (int) (12 * (double) (day - calendar.firstDay(0)) / calendar.year) - 2;
        while (calendar.firstDay(months + 1) <= day) {
            months++;
        }
        YearMonth real = YearMonth.of(Math.floorDiv(months, 12), Math.floorMod(months, 12) + 1);
        LocalDate date = real.atDay((int) Math.min(day - calendar.firstDay(months) + 1, real.lengthOfMonth()));
        return seconds + DAY * (double) (date.toEpochDay() - day);
    }
}
