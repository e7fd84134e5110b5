package io.actino.formats.internal.netcdf;

import io.actino.formats.NetcdfAttributes;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Understands CF times, such as {@code days since 2014-1-1 0:0:0}, in the calendar of the real world. */
public final class TimeUnits {
    private static final Pattern UNITS =
            Pattern.compile("(second|sec|s|minute|min|hour|hr|h|day|d)s? +since +(\\d{1,4})-(\\d\\d?)-(\\d\\d?)"
                    + "(?:[ t]+(\\d\\d?)(?::(\\d\\d?)(?::(\\d\\d?(?:\\.\\d*)?))?)?)?"
                    + " *(?:z|utc|gmt|([-+]?)(\\d\\d?):?(\\d\\d)?)?");
    private static final double DAY = 86_400;
    private static final LocalDate FIRST_GREGORIAN_DAY = LocalDate.of(1582, 10, 15);

    private TimeUnits() {}

    /** Returns the conversion of a variable's values to seconds since 1970 in UTC, if its attributes allow one. */
    public static Optional<DoubleUnaryOperator> toEpochSeconds(NetcdfAttributes attributes) {
        String calendar = attributes.text("calendar").orElse("standard").toLowerCase(Locale.ROOT);
        Matcher units =
                UNITS.matcher(attributes.text("units").orElse("").strip().toLowerCase(Locale.ROOT));
        if (!Set.of("standard", "gregorian", "proleptic_gregorian").contains(calendar) || !units.matches()) {
            return Optional.empty();
        }
        LocalDate date;
        try {
            date = LocalDate.of((int) number(units, 2), (int) number(units, 3), (int) number(units, 4));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
        if (date.isBefore(FIRST_GREGORIAN_DAY) && !calendar.equals("proleptic_gregorian")) {
            int year = date.getMonthValue() <= 2 ? date.getYear() - 1 : date.getYear();
            date = date.plusDays(year / 100 - year / 400 - 2); // The standard calendar was Julian then.
        }
        double zone = ("-".equals(units.group(8)) ? -1 : 1) * (3600 * number(units, 9) + 60 * number(units, 10));
        double origin = DAY * (double) date.toEpochDay()
                + 3600 * number(units, 5)
                + 60 * number(units, 6)
                + number(units, 7)
                - zone;
        double step = switch (units.group(1).charAt(0)) {
            case 's' -> 1;
            case 'm' -> 60;
            case 'h' -> 3600;
            default -> DAY;
        };
        return Optional.of(value -> origin + step * value);
    }

    private static double number(Matcher units, int group) {
        return units.group(group) == null ? 0 : Double.parseDouble(units.group(group));
    }
}
