package io.actino.formats.internal.profiles.text;

import io.actino.formats.internal.profiles.Field;
import io.actino.formats.internal.profiles.Heading;
import io.actino.formats.internal.profiles.Layout;
import io.actino.formats.internal.profiles.Reading;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Puts a row's time together from the columns over which a table spreads it, such as date and hour. */
final class TimeColumns {
    private static final Pattern MIDNIGHT = Pattern.compile("[ T]00:00(?::00)?$");
    private static final Pattern WHOLE = Pattern.compile("[.,]0*$|(?<=\\d) ?(?:[zZ]|UTC)$");
    private static final Pattern HOURS = Pattern.compile("(?:[01]?\\d|2[0-4])(?:[.,]\\d+)?");
    private static final Pattern LOCAL = Pattern.compile("(?i)local|solar|(?<![a-z])ls?t(?![a-z])");
    private static final int NONE = -1;

    private final List<Heading> headings;
    private final List<List<String>> sample;
    private final List<Integer> used = new ArrayList<>();
    private final Function<List<String>, String> date;
    private Function<List<String>, String> clock = row -> "";
    private boolean hasClockColumn;
    private String zone = "";

    /** Chooses the columns by their headings, and by some of the table's rows. */
    TimeColumns(List<Heading> headings, Layout layout, List<List<String>> sample) {
        this.headings = headings;
        this.sample = sample;
        int time = layout.find(Field.TIME).map(Reading::index).orElse(NONE);
        int day = layout.find(Field.DATE).map(Reading::index).orElse(NONE);
        boolean timeHasDates = cells(time).stream()
                .anyMatch(cell -> Times.hasClock(cell)
                        || (day == NONE && Times.parse(cell).isPresent()));
        if (timeHasDates || day != NONE) {
            int column = use(timeHasDates ? time : day);
            this.date = row -> cell(row, column);
        } else {
            this.date = dateFromParts(time);
        }
        boolean complete = sample.stream()
                .map(date)
                .anyMatch(
                        text -> Times.hasClock(text) && !MIDNIGHT.matcher(text).find());
        if (!complete && !used.isEmpty() && (used.contains(time) || !findClock(time, false))) {
            findClock(find("hours?|hr|hh|hhmm(?:ss)?|hourofday"), true);
        }
    }

    /** Without the parts of a date, whatever the column of times holds is all that there is. */
    private Function<List<String>, String> dateFromParts(int time) {
        int year = find("year|yr|yyyy|yy");
        int month = find("month|mon|mo|mm");
        int day = find("day|dy|dd|dayofmonth");
        int dayOfYear = find("doy|dayofyear|jday|julianday");
        if (year != NONE && month != NONE && day != NONE) {
            used.addAll(List.of(year, month, day));
            return row ->
                    cell(row, year).isEmpty() ? "" : whole(row, year) + "-" + whole(row, month) + "-" + whole(row, day);
        }
        if (year != NONE && dayOfYear != NONE && all(year, "\\d{4}") && all(dayOfYear, "0*[1-9]\\d{0,2}")) {
            used.addAll(List.of(year, dayOfYear));
            return row -> {
                String text = (whole(row, year) + " " + whole(row, dayOfYear)).strip();
                return !text.matches("\\d{4} \\d{1,3}")
                        ? text
                        : LocalDate.of(Integer.parseInt(whole(row, year)), 1, 1)
                                .plusDays(Integer.parseInt(whole(row, dayOfYear)) - 1L)
                                .toString();
            };
        }
        use(time);
        return row -> cell(row, time);
    }

    /** Bare numbers that change with every row may be the time since a launch, so they need more to show a clock. */
    private boolean findClock(int column, boolean isHour) {
        List<String> cells = cells(column);
        if (cells.isEmpty()) {
            return false;
        }
        String unit = headings.get(column).unit().toLowerCase(Locale.ROOT);
        boolean steady = isHour || (cells.size() > 1 && cells.get(0).equals(cells.get(1)));
        boolean mayBeDigits = !unit.matches("s|sec\\w*|min\\w*|d|days?");
        boolean stated = unit.startsWith("hhmm");
        if (cells.stream().anyMatch(cell -> cell.contains(":"))) {
            clock = row -> cell(row, column);
        } else if (mayBeDigits
                && !stated
                && steady
                && all(column, HOURS.pattern())
                && (isHour || unit.matches("h|hrs?|hours?|z|(?:utc|gmt).*") || all(column, "00|06|12|18"))) {
            int minute = use(find("minutes?|min|mn|mi|mm"));
            clock = row -> ofHours(whole(row, column), whole(row, minute));
        } else if (mayBeDigits && !unit.startsWith("hhmmss") && isDigits(column, 4, steady, stated)) {
            clock = row -> ofDigits(whole(row, column), 4);
        } else if (mayBeDigits && isDigits(column, 6, steady, stated)) {
            clock = row -> ofDigits(whole(row, column), 6);
        } else {
            return false;
        }
        use(column);
        hasClockColumn = true;
        return true;
    }

    /** A spreadsheet drops the first zeros of 0600. */
    private boolean isDigits(int column, int width, boolean steady, boolean stated) {
        List<String> cells = cells(column).stream().map(TimeColumns::whole).toList();
        return cells.stream()
                        .allMatch(cell -> cell.matches("\\d+")
                                && Times.timeOfDay(ofDigits(cell, width)).isPresent())
                && (stated
                        || cells.stream().allMatch(cell -> cell.length() == width)
                        || (steady && cells.stream().anyMatch(cell -> cell.length() >= width - 1)));
    }

    private static String ofDigits(String digits, int width) {
        return digits.isEmpty() || digits.length() > width
                ? digits
                : ("0".repeat(width - digits.length()) + digits).replaceAll("(\\d\\d)(?=\\d)", "$1:");
    }

    private static String ofHours(String hours, String minutes) {
        if (!HOURS.matcher(hours).matches() || !minutes.matches("(?:[0-5]?\\d(?:\\.\\d+)?)?")) {
            return hours.isEmpty() ? "" : hours + " h " + minutes;
        }
        long seconds =
                Math.round(3600 * Double.parseDouble(hours.replace(',', '.')) + 60 * Double.parseDouble("0" + minutes));
        return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    /** Returns the first unused column of such a name. In French and Spanish, HR (%) is the humidity. */
    private int find(String names) {
        Pattern pattern = Pattern.compile("(?i)(?:utc|gmt)?(?:" + names + ")(?:utc|gmt|z)?");
        return IntStream.range(0, headings.size())
                .filter(i -> !used.contains(i)
                        && !headings.get(i).unit().equals("%")
                        && pattern.matcher(headings.get(i).name().replaceAll("[ _.]", ""))
                                .matches())
                .findFirst()
                .orElse(NONE);
    }

    /** The zone is that of the last column that names one, which is the clock's. */
    private int use(int column) {
        if (column != NONE) {
            used.add(column);
            Heading heading = headings.get(column);
            String own = LOCAL.matcher(heading.name()).find() && !heading.unit().matches(".*[-+−] ?\\d.*")
                    ? "local"
                    : heading.unit();
            zone = Times.namesZone(own) ? own : zone;
        }
        return column;
    }

    private boolean all(int column, String pattern) {
        return cells(column).stream().allMatch(cell -> whole(cell).matches(pattern));
    }

    private List<String> cells(int column) {
        return sample.stream()
                .map(row -> cell(row, column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private static String cell(List<String> row, int column) {
        return column == NONE || Numerals.isMissing(row.get(column)) ? "" : row.get(column);
    }

    private static String whole(List<String> row, int column) {
        return whole(cell(row, column));
    }

    private static String whole(String cell) {
        return WHOLE.matcher(cell).replaceFirst("");
    }

    /** Returns the columns that are read, or none if the table has no time. */
    List<Integer> columns() {
        return used;
    }

    /** Returns a row's time for {@link Times#parse}, or an empty string if it lacks a part that other rows have. */
    String text(List<String> row) {
        String day = date.apply(row);
        if (!hasClockColumn) {
            return Times.inZone(day, zone);
        }
        String time = clock.apply(row);
        return day.isEmpty() || time.isEmpty()
                ? ""
                : Times.inZone(MIDNIGHT.matcher(day).replaceFirst("") + " " + time, zone);
    }
}
