package io.actino.formats.internal.profiles.netcdf;

import io.actino.formats.NetcdfVariable;
import io.actino.formats.Units;
import io.actino.formats.internal.netcdf.TimeUnits;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** CF times in any calendar. A model calendar's date is taken as the real date of the same name. */
final class Calendars {
    private static final Pattern UNITS = Pattern.compile(
            "(day|hour|minute|second)s? +since +(\\d{1,4})-(0?[1-9]|1[012])-(\\d\\d?)(?:[ T]+(\\d\\d?)(?::(\\d\\d?))?.*)?");
    private static final int[] COMMON_YEAR = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    private static final double DAY = 86_400;

    private Calendars() {}

    /** Returns the conversion of a variable's values to seconds since 1970 began in UTC, if it is a time. */
    static Optional<DoubleUnaryOperator> toEpochSeconds(NetcdfVariable time) {
        int[] months = COMMON_YEAR.clone();
        switch (Variables.attribute(time, "calendar").toLowerCase(Locale.ROOT)) {
            case "noleap", "365_day" -> months[1] = 28;
            case "all_leap", "366_day" -> months[1] = 29;
            case "360_day" -> Arrays.fill(months, 30);
            default -> {
                return TimeUnits.toEpochSeconds(time.attributes());
            }
        }
        Matcher units = UNITS.matcher(Variables.attribute(time, "units"));
        if (!units.matches()) {
            return Optional.empty();
        }
        int yearLength = Arrays.stream(months).sum();
        double origin = part(units, 2) * yearLength
                + Arrays.stream(months, 0, (int) part(units, 3) - 1).sum()
                + part(units, 4)
                - 1
                + part(units, 5) / 24
                + part(units, 6) / 1440;
        double step = Units.convert(1, units.group(1), "s") / DAY;
        return Optional.of(value -> realSeconds(origin + step * value, months, yearLength));
    }

    private static double part(Matcher units, int group) {
        return units.group(group) == null ? 0 : Double.parseDouble(units.group(group));
    }

    private static double realSeconds(double days, int[] months, int yearLength) {
        if (!(days >= 0 && days < 1e7)) {
            return Double.NaN;
        }
        int day = (int) days % yearLength;
        int month = 0;
        while (day >= months[month]) {
            day -= months[month++];
        }
        YearMonth real = YearMonth.of((int) days / yearLength, month + 1);
        LocalDate date = real.atDay(Math.min(day + 1, real.lengthOfMonth()));
        return Math.rint(DAY * ((double) date.toEpochDay() + days % 1));
    }
}
