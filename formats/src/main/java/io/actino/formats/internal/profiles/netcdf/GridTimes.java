package io.actino.formats.internal.profiles.netcdf;

import io.actino.api.InputException;
import io.actino.api.Notice;
import io.actino.api.Notice.Level;
import io.actino.api.Settings;
import io.actino.api.Sun;
import io.actino.formats.internal.netcdf.TimeUnits;
import io.actino.formats.internal.profiles.Field;
import io.actino.formats.internal.profiles.Heading;
import io.actino.formats.internal.profiles.Options;
import io.actino.formats.internal.profiles.Period;
import io.actino.formats.internal.profiles.text.Times;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The times of a grid's profiles: when each is valid and, if it is a mean, for how long it stands. */
final class GridTimes {
    /** A forecast's file has the time of its start too; CF calls only the valid time "time". */
    static final Comparator<Variable> VALID_TIME_FIRST = Comparator.comparing(
                    (Variable variable) -> !isValidTime(variable))
            .thenComparing(variable -> !variable.isCoordinate());

    private static final Pattern METHOD = Pattern.compile("(?i)(?:time|date|month):\\s*(?:\\w+:\\s*)*(\\w+)");
    private static final Pattern MONTHLY = Pattern.compile("(?i)^mon$|monthly.{0,12}(?:mean|average)");
    private static final double DAY = Period.DAY;
    private static final String WHICH_END =
            "The file has no bounds, and CAM and E3SM stamp a mean at its end, so that 1 February stands for January. Look up which this file does, and set "
                    + Options.TIME_STAMP + " = start or end.";

    private final Variable variable;
    private final Variable temperature;
    private final double[] seconds;
    private final Slab index;
    private final Optional<Term> lead;
    private final List<Notice> notices = new ArrayList<>();
    private final boolean modelYears;
    private final Optional<String> stamp;
    private final Optional<String> sun;
    private final List<Period> means;
    private boolean lacksBounds;

    private GridTimes(Variable variable, List<Variable> variables, Grid grid, Alignment alignment, Settings settings) {
        this.variable = variable;
        this.temperature = grid.temperature();
        this.seconds = seconds(variable);
        int rank =
                variable.dimensions().size() - (variable.data().isText() && variable.size() > seconds.length ? 1 : 0);
        this.index = Slab.of(
                IntStream.range(0, seconds.length).asDoubleStream().toArray(),
                Arrays.copyOf(variable.data().shape(), rank),
                alignment.axes(variable, variable.dimensions().subList(0, rank)),
                grid);
        this.lead = variables.stream()
                .filter(other -> !isValidTime(variable) && other.file().equals(variable.file()) && isLead(other))
                .flatMap(other ->
                        alignment.find(other).map(slab -> slab.map(value -> value * leadStep(other))).stream())
                .findFirst();
        this.modelYears = TimeUnits.of(variable.data().attributes())
                .filter(TimeUnits::isModelCalendar)
                .isPresent();
        this.stamp = settings.find(Options.TIME_STAMP);
        this.sun = settings.find(Options.SUN);
        this.means = index.hasLevels() || Arrays.stream(seconds).noneMatch(Double::isFinite) ? List.of() : findMeans();
        // To say that the means are monthly does not say of which months.
        notices.removeIf(notice -> sun.isPresent()
                && !(sun.get().equals("monthly-mean") && notice.text().endsWith(WHICH_END)));
    }

    /** Returns the times, if a variable that fits the grid gives them. */
    static Optional<GridTimes> find(List<Variable> variables, Grid grid, Alignment alignment, Settings settings) {
        boolean named = settings.find(Options.name(Field.TIME)).isPresent();
        List<Variable> times = variables.stream()
                .filter(variable -> variable.file().equals(grid.temperature().file())
                        && (variable.heading().is(Field.TIME, settings)
                                || (!named
                                        && (variable.heading().is(Field.DATE, settings)
                                                || (variable.isCoordinate()
                                                        && grid.temperature()
                                                                .dimensions()
                                                                .contains(variable.name())))))
                        && isTime(variable))
                // Tools that average a file leave a lone date as it was, so one counts only on the temperature's own
                // dimensions.
                .filter(variable -> variable.data().isText()
                        || TimeUnits.of(variable.data().attributes()).isPresent()
                        || grid.temperature().dimensions().containsAll(variable.dimensions()))
                .sorted(VALID_TIME_FIRST)
                .toList();
        for (Variable time : times) {
            try {
                return Optional.of(new GridTimes(time, variables, grid, alignment, settings));
            } catch (InputException misfit) {
                // It is the time of something else.
            }
        }
        return Optional.empty();
    }

    private static boolean isValidTime(Variable variable) {
        return variable.attribute("standard_name").equals("time") || variable.isCalled("valid_time");
    }

    static boolean isLead(Variable variable) {
        return (variable.attribute("standard_name").equals("forecast_period")
                        || variable.name().matches("step|lead_?time|forecast_(?:period|hour|time\\d*)"))
                && leadStep(variable) > 0;
    }

    private static double leadStep(Variable variable) {
        return TimeUnits.seconds(variable.attribute("units"));
    }

    static boolean isTime(Variable variable) {
        if (TimeUnits.of(variable.data().attributes()).isPresent()) {
            return variable.data().isNumeric();
        }
        if (isMonthOfYear(variable)) {
            return true;
        }
        boolean named =
                variable.heading().fields().stream().anyMatch(field -> field == Field.TIME || field == Field.DATE);
        boolean written = variable.data().isText()
                || (variable.data().isNumeric() && variable.attribute("units").matches("(?i)|.*(?:%Y|yyyy).*"));
        return named
                && written
                && variable.size() > 0
                && variable.size() < 1e7
                && Arrays.stream(seconds(variable)).allMatch(Double::isFinite);
    }

    /** Averaging by calendar month, as xarray's groupby does, leaves an axis of the months' numbers. */
    private static boolean isMonthOfYear(Variable variable) {
        return variable.isCoordinate()
                && variable.isCalled("month")
                && variable.data().isNumeric()
                && variable.attribute("units").matches("|1|months?")
                && Arrays.stream(variable.data().read()).allMatch(month -> month >= 1 && month <= 12 && month % 1 == 0);
    }

    /** Returns a variable's times in seconds since 1970: CF's, or dates written as text or as numbers such as 20240301. */
    static double[] seconds(Variable variable) {
        if (variable.data().isText()) {
            return variable.data().readStrings().stream()
                    .mapToDouble(text -> Times.parse(text).orElse(Double.NaN))
                    .toArray();
        }
        if (isMonthOfYear(variable)) {
            return Arrays.stream(variable.data().read())
                    .map(month -> Period.seconds(LocalDate.of(2001, (int) month, 15)))
                    .toArray();
        }
        return Arrays.stream(variable.data().read())
                .map(TimeUnits.toEpochSeconds(variable.data().attributes()).orElse(GridTimes::digits))
                .toArray();
    }

    private static double digits(double value) {
        long date = value >= 180_001 && value <= 210_012 ? 100 * (long) value + 1 : (long) value;
        return Times.parse(Long.toString(date)).orElse(Double.NaN) + Math.rint(DAY * (value % 1));
    }

    private List<Period> findMeans() {
        Optional<TimeUnits> units = TimeUnits.of(variable.data().attributes());
        String methods = temperature.attribute("cell_methods");
        Matcher method = METHOD.matcher(methods);
        boolean stated = method.find();
        boolean point = stated && method.group(1).equals("point");
        boolean grib = temperature.attribute("GRIB_stepType").startsWith("avg");
        boolean marked = (stated && !point)
                || grib
                || (temperature.attribute("time_op") + temperature.attribute("statistic"))
                        .matches("(?i)average|.*mean");
        List<Period> bounded = point ? List.of() : units.map(this::bounded).orElse(List.of());
        if (!bounded.isEmpty() && (marked || bounded.get(bounded.size() - 1).days() >= 1)) {
            return methods.matches(".*(?:point|mean) within days.*")
                            && Arrays.stream(seconds).anyMatch(time -> time % (DAY / 2) != 0)
                    ? bounded.stream().map(Period::atItsHour).toList()
                    : bounded;
        }
        double[] distinct = Arrays.stream(seconds)
                .filter(Double::isFinite)
                .sorted()
                .distinct()
                .toArray();
        double step = IntStream.range(1, distinct.length)
                .mapToDouble(i -> distinct[i] - distinct[i - 1])
                .min()
                .orElse(Double.NaN);
        boolean midnights = Arrays.stream(distinct).allMatch(time -> time % DAY == 0);
        boolean firsts =
                Arrays.stream(distinct).allMatch(time -> Period.date(time).getDayOfMonth() == 1);
        boolean middles = Arrays.stream(distinct)
                .allMatch(time -> Math.abs(Period.date(time).getDayOfMonth() - 15) <= 1);
        boolean titled = !(step < 27 * DAY)
                && Stream.of("frequency", "title", "Title", "LongName")
                        .anyMatch(name -> MONTHLY.matcher(temperature
                                        .file()
                                        .attributes()
                                        .text(name)
                                        .orElse(""))
                                .find());
        boolean counted = units.map(TimeUnits::countsMonths)
                .orElseGet(() -> variable.data().isNumeric() && variable.data().read()[0] < 1e6);
        if (point || (lead.isPresent() && !marked)) {
            return List.of();
        }
        if (grib && firsts && !midnights) {
            return each(
                    time -> Period.month(time).atItsHour(), "the mean of its month at its hour", Level.DEFAULT, false);
        }
        boolean ended = stamp.equals(Optional.of("end"));
        boolean monthly = titled || counted || (marked && sun.equals(Optional.of("monthly-mean")));
        boolean lasts = Arrays.stream(distinct)
                .allMatch(time -> Period.date(time + 2 * DAY).getDayOfMonth() <= 3
                        && Period.date(time).getDayOfMonth() > 1);
        // ECMWF and NOAA, whose attributes these are, stamp a mean at its start.
        boolean eitherEnd = marked
                && firsts
                && midnights
                && stamp.isEmpty()
                && !grib
                && !counted
                && temperature.attribute("statistic").isEmpty();
        // A mean that ends at midnight belongs to the day before.
        double back = ended ? 1 : 0;
        if (marked && !grib && !monthly && step >= 359 * DAY && step <= 367 * DAY) {
            return each(
                    time -> year(time - back),
                    "the mean of its year, since the means are a year apart and have no bounds",
                    Level.WARNING,
                    eitherEnd);
        }
        if (marked && !grib && !monthly && step >= 58 * DAY && step < 359 * DAY && (firsts || lasts)) {
            long months = Math.round(step / (30.44 * DAY));
            return each(
                    time -> months(time, lasts ? 1 - months : ended ? -months : 0, months),
                    "the " + (lasts || ended ? "end" : "start") + " of a mean over " + months
                            + " months, which is the step between them; for means of single months, set monthly-mean",
                    stamp.isPresent() ? Level.NOTE : Level.WARNING,
                    eitherEnd);
        }
        if (monthly
                || (firsts && midnights && (marked || distinct.length > 1))
                || (step >= 27 * DAY && step <= 32 * DAY && (marked || middles))) {
            return each(
                    time -> Period.month(time - back),
                    ended ? "the end of a month's mean" : "the mean of its month",
                    grib || monthly ? Level.DEFAULT : step > 32 * DAY ? Level.WARNING : Level.NOTE,
                    eitherEnd);
        }
        if (marked && step > 0 && step != DAY) {
            double before = step * (ended ? 1 : stamp.isPresent() ? 0 : 0.5);
            return each(
                    time -> Period.between(time, time - before, time - before + step),
                    "the " + stamp.orElse("middle") + " of a mean that lasts as long as the step between them",
                    step < DAY && stamp.isEmpty() ? Level.WARNING : Level.NOTE,
                    false);
        }
        if (marked || (units.isEmpty() && midnights && variable.data().isNumeric())) {
            return each(
                    time -> Period.day(time - back),
                    ended ? "the end of a day's mean" : "the mean of its day",
                    step == DAY ? Level.DEFAULT : Level.NOTE,
                    false);
        }
        if (midnights && !temperature.attribute("GRIB_stepType").equals("instant")) {
            notices.add(
                    Notice.warning("Every time is 00:00 UTC, and is taken as an instant. If the values are means, set "
                            + Options.SUN + " = daily-mean or monthly-mean; to confirm it, set instant."));
        }
        return List.of();
    }

    private static Period year(double time) {
        LocalDate first = Period.date(time).withDayOfYear(1);
        return Period.between(time, Period.seconds(first), Period.seconds(first.plusYears(1)));
    }

    /** Returns some whole months, the first of which is so many after that of a time. */
    private static Period months(double time, long after, long count) {
        LocalDate first = Period.date(time).withDayOfMonth(1).plusMonths(after);
        return Period.between(time, Period.seconds(first), Period.seconds(first.plusMonths(count)));
    }

    private List<Period> each(DoubleFunction<Period> rule, String meaning, Level level, boolean eitherEnd) {
        String sentence = "Each time is taken as " + meaning + " (" + Options.SUN + ").";
        notices.add(eitherEnd ? Notice.warning(sentence + " " + WHICH_END) : new Notice(level, sentence));
        lacksBounds = true;
        return Arrays.stream(seconds)
                .mapToObj(time -> rule.apply(Double.isNaN(time) ? 0 : modelYears ? Sun.inModelYear(time) : time))
                .toList();
    }

    /** A climatology's bounds span all its years, of which the first stands for the rest. */
    private List<Period> bounded(TimeUnits units) {
        boolean climatology = !variable.attribute("climatology").isEmpty()
                || temperature.attribute("cell_methods").contains("over years");
        Optional<Variable> bounds = Stream.of(
                        variable.attribute("climatology"),
                        variable.attribute("bounds"),
                        variable.name() + "_bnds",
                        variable.name() + "_bounds")
                .flatMap(name -> variable.neighbour(name).stream())
                .filter(found -> found.data().isNumeric() && found.size() == 2 * seconds.length)
                .findFirst();
        if (bounds.isEmpty()) {
            return List.of();
        }
        TimeUnits own = TimeUnits.of(bounds.get().data().attributes())
                .filter(unused -> !bounds.get().attribute("units").equals(variable.attribute("units")))
                .orElse(units);
        double[] ends = bounds.get().data().read();
        boolean pairsLast = variable.dimensions().isEmpty()
                || bounds.get().dimensions().get(0).equals(variable.dimensions().get(0));
        int stride = pairsLast ? 2 : 1;
        // Each month of a climatology begins before the one before it has ended.
        climatology |=
                seconds.length > 1 && ends[stride] > ends[0] && ends[stride] < ends[pairsLast ? 1 : seconds.length];
        List<Period> periods = new ArrayList<>();
        for (int i = 0; i < seconds.length; i++) {
            double one = ends[pairsLast ? 2 * i : i];
            double other = ends[pairsLast ? 2 * i + 1 : i + seconds.length];
            double from = own.epochSeconds(Math.min(one, other));
            double to = own.epochSeconds(Math.max(one, other));
            double days = Math.abs(own.days(one, other));
            if (Double.isNaN(from + to + seconds[i])) {
                return List.of();
            }
            if (climatology && days > 366) {
                LocalDate end = Period.date(to).withYear(Period.date(from).getYear());
                to = Period.seconds(end.isAfter(Period.date(from)) ? end : end.plusYears(1));
                days = (to - from) / DAY;
            } else if (days > 400 && Math.abs(Math.IEEEremainder(to - from, 365.25 * DAY)) > 20 * DAY && i == 0) {
                notices.add(Notice.warning(
                        "A time's bounds span more than a year, and it gets the mean sun of all of that. If it is one month of many years, set "
                                + Options.SUN + " = monthly-mean."));
            }
            Period period = new Period(seconds[i], from, to, false, days);
            periods.add(modelYears ? period.inModelYear() : period);
        }
        return periods;
    }

    /** Returns the valid times, in seconds since 1970. */
    Offer offer() {
        Term start = index.map(at -> seconds[(int) at]);
        return new Offer(
                new Heading(variable.name(), "", List.of("time")),
                lead.map(step -> start.with(step, Double::sum)).orElse(start),
                Optional.of(variable),
                index.hasLevels());
    }

    /** Returns the time for which a profile stands, unless its levels have times of their own. */
    Optional<Period> period(Term.Spot spot) {
        if (index.hasLevels()) {
            return Optional.empty();
        }
        int at = (int) index.at(spot)[0];
        Period period = !means.isEmpty()
                ? means.get(at)
                : Period.instant(modelYears ? Sun.inModelYear(seconds[at]) : seconds[at]);
        return Optional.of(lead.map(step -> period.later(step.at(spot)[0])).orElse(period));
    }

    List<Integer> gridAxes() {
        return index.gridAxes();
    }

    /** Returns whether the times are of means whose intervals had to be inferred. */
    boolean lacksBounds() {
        return lacksBounds;
    }

    List<Period> means() {
        return means;
    }

    List<Notice> notices() {
        return notices;
    }
}
