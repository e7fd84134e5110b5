package io.actino.formats.internal.profiles.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads dates and times, in UTC unless they name an offset. */
public final class Times {
    private static final String CLOCK =
            "(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:[.,]\\d+)?))? ?(?<half>am|pm)? ?(?:z|utc|gmt)?(?:(?<sign>[-+])(?<zone>\\d\\d):?(?<zoneMinute>\\d\\d)?)?";
    private static final Pattern TIME_OF_DAY = Pattern.compile(CLOCK);
    private static final Pattern DATE = Pattern.compile(
            "(?:[a-z]{3,9}, )?(?:(\\d{1,4}|[a-z]{3,9})(?<mark>[-/. ]) ?(\\d\\d?|[a-z]{3,9})[-/.,]? ?(\\d{1,4})|(?<compact>\\d{8}))(?:(?:t|,? +|_)(?<clock>.+))?");
    private static final Pattern COMPACT_CLOCK = Pattern.compile("(\\d\\d)(\\d\\d)?(\\d\\d)?(z?)");
    private static final Pattern OFFSET = Pattern.compile("(?i)(?:utc?|gmt)? ?([-+−]) ?(\\d\\d?)(?::?(\\d\\d))? ?h?");
    private static final Pattern OWN_ZONE =
            Pattern.compile("(?i)(?:z|utc|gmt|:\\d\\d\\S{0,10} ?[-+]\\d\\d:?\\d?\\d?)$");
    private static final Pattern VAGUE_ZONE = Pattern.compile(
            "(?i:local|solar|(?:utc|gmt) ?[-+−])|\\b(?!GMT|UT\\b)[A-Z]{1,4}T\\b|\\b(?:MES?Z|MSK)\\b|[A-Z][a-z]+/[A-Z][a-z]");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    private Times() {}

    /**
     * Returns seconds since 1970 began, if the text is a date that can be read in only one way. 01/02/2024 cannot.
     */
    public static OptionalDouble parse(String text) {
        Matcher date = DATE.matcher(text.toLowerCase(Locale.ROOT));
        if (!date.matches()) {
            return OptionalDouble.empty();
        }
        try {
            OptionalDouble clock = date.group("clock") == null
                    ? OptionalDouble.of(0)
                    : timeOfDay(
                            COMPACT_CLOCK.matcher(date.group("clock")).matches()
                                    ? spelledOut(date.group("clock"))
                                    : date.group("clock"));
            return clock.isEmpty()
                    ? clock
                    : OptionalDouble.of(86_400.0 * (double) day(date).toEpochDay() + clock.getAsDouble());
        } catch (DateTimeException e) {
            return OptionalDouble.empty();
        }
    }

    /**
     * Returns a time with the zone that its heading gives in place of a unit, as in {@code time (UTC-6)}, unless it names
     * its own. A zone without a stated offset, such as CST or "local", makes it unreadable.
     */
    static String inZone(String time, String unit) {
        Matcher offset = OFFSET.matcher(unit);
        if (!hasClock(time) || OWN_ZONE.matcher(time).find()) {
            return time;
        }
        if (offset.matches()) {
            return String.format(
                    Locale.ROOT,
                    "%s%s%02d:%s",
                    time,
                    offset.group(1).equals("+") ? "+" : "-",
                    Integer.parseInt(offset.group(2)),
                    Objects.requireNonNullElse(offset.group(3), "00"));
        }
        return VAGUE_ZONE.matcher(unit).find() ? time + " " + unit : time;
    }

    /** Returns whether a heading's unit names a zone other than plain UTC. */
    static boolean namesZone(String unit) {
        return OFFSET.matcher(unit).matches() || VAGUE_ZONE.matcher(unit).find();
    }

    /** Returns whether a date that {@link #parse} reads has a time of day. */
    static boolean hasClock(String text) {
        Matcher date = DATE.matcher(text.toLowerCase(Locale.ROOT));
        return date.matches() && date.group("clock") != null;
    }

    /** Returns the seconds since midnight UTC of text such as 11:17:10. */
    static OptionalDouble timeOfDay(String text) {
        Matcher clock = TIME_OF_DAY.matcher(text.toLowerCase(Locale.ROOT));
        if (!clock.matches() || part(clock, "hour") > 24 || part(clock, "minute") > 59 || part(clock, "second") >= 61) {
            return OptionalDouble.empty();
        }
        double hour = clock.group("half") == null
                ? part(clock, "hour")
                : part(clock, "hour") % 12 + (clock.group("half").equals("pm") ? 12 : 0);
        double zone = ("-".equals(clock.group("sign")) ? -1 : 1)
                * (3600 * part(clock, "zone") + 60 * part(clock, "zoneMinute"));
        return OptionalDouble.of(3600 * hour + 60 * part(clock, "minute") + part(clock, "second") - zone);
    }

    private static String spelledOut(String compact) {
        String digits = compact.replace("z", "") + "0000";
        return digits.substring(0, 2) + ":" + digits.substring(2, 4) + ":" + digits.substring(4, 6);
    }

    private static double part(Matcher clock, String group) {
        return clock.group(group) == null
                ? 0
                : Double.parseDouble(clock.group(group).replace(',', '.'));
    }

    private static LocalDate day(Matcher date) {
        if (date.group("compact") != null) {
            int digits = Integer.parseInt(date.group("compact"));
            return LocalDate.of(digits / 10_000, digits / 100 % 100, digits % 100);
        }
        String first = date.group(1);
        String second = date.group(3);
        int a = number(first);
        int b = number(second);
        int c = number(date.group(4));
        if (a > 999) {
            return LocalDate.of(a, b, c);
        }
        boolean dayFirst = isName(second) || date.group("mark").equals(".") || a > 12 || a == b;
        if (c < 1000 || !(dayFirst || isName(first) || b > 12)) {
            throw new DateTimeException("Day, month and year cannot be told apart");
        }
        return dayFirst && !isName(first) ? LocalDate.of(c, b, a) : LocalDate.of(c, a, b);
    }

    private static boolean isName(String part) {
        return Character.isLetter(part.charAt(0));
    }

    private static int number(String part) {
        return isName(part) ? MONTHS.indexOf(part.substring(0, 3)) + 1 : Integer.parseInt(part);
    }
}
