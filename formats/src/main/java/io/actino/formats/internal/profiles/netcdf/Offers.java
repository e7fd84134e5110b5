package io.actino.formats.internal.profiles.netcdf;

import io.actino.api.InputException;
import io.actino.api.Notice;
import io.actino.api.Settings;
import io.actino.formats.Units;
import io.actino.formats.internal.profiles.Field;
import io.actino.formats.internal.profiles.Heading;
import io.actino.formats.internal.profiles.Layout;
import io.actino.formats.internal.profiles.Options;
import io.actino.formats.internal.profiles.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses, among the variables of an input's files, those that fit its grid and may be its fields. */
final class Offers {
    private final List<Variable> variables;
    private final Grid grid;
    private final Alignment alignment;
    private final Convention convention;
    private final Settings settings;
    private final List<Offer> offers = new ArrayList<>();
    private final List<String> unread = new ArrayList<>();
    private final Map<Field, String> misfits = new TreeMap<>();
    private final List<Notice> notices = new ArrayList<>();

    /** Takes the time as an offer of its own, if there is one. */
    Offers(
            List<Variable> variables,
            Grid grid,
            Alignment alignment,
            Convention convention,
            Optional<Offer> time,
            Settings settings) {
        this.variables = variables;
        this.grid = grid;
        this.alignment = alignment;
        this.convention = convention;
        this.settings = settings;
        offers.addAll(convention.offers());
        time.ifPresent(offers::add);
        if (!convention.gives(Field.PRESSURE)) {
            offers.add(vertical());
        }
        Set<Variable> taken =
                offers.stream().flatMap(offer -> offer.source().stream()).collect(Collectors.toSet());
        for (Variable variable : variables) {
            boolean own = variable.file().equals(grid.temperature().file());
            if (!taken.contains(variable)
                    && !convention.reads(variable)
                    && !(own ? add(variable) : addJoined(variable))
                    && (own || !variable.isCoordinate())) {
                unread.add(variable.name());
            }
        }
        variables.stream()
                .map(Variable::file)
                .distinct()
                .filter(file -> !file.equals(grid.temperature().file()))
                .forEach(alignment::checkPlaces);
    }

    /** A pressure for every column is better than a coordinate, and any pressure is better than a height. */
    private Offer vertical() {
        Optional<Offer> pressure = onLevels(variable -> variable.isPressure(settings), "pressure");
        pressure.flatMap(Offer::source)
                .filter(this::looksNominal)
                .ifPresent(
                        level -> notices.add(
                                Notice.warning(
                                        Words.quoted(level.name())
                                                + " is taken as the pressure of every column, but looks like a model's nominal levels. If so, the fluxes are wrong over high ground; give a file with the coefficients of the levels.")));
        Optional<Variable> model = grid.levelCoordinate()
                .filter(level -> level.isNominal()
                        || (grid.levelNumbers(500).isPresent()
                                && !level.heading().isVertical(settings)));
        return pressure.or(() -> onLevels(
                        variable -> variable.heading().is(Field.HEIGHT, settings)
                                && Units.converts(variable.attribute("units"), "m")
                                && !variable.isNominal(),
                        "height"))
                .orElseThrow(() -> new InputException("there is no pressure for the levels of " + grid.temperature()
                        + " among "
                        + Words.list(variables.stream().map(Variable::name).toList()) + ". "
                        + model.map(level -> Words.quoted(level.name())
                                        + " gives a model's levels, such as hybrid ones, and not their pressure. They need their coefficients (formula_terms, hyam and hybm, or pk and bk) or a pressure for each column, in this file or in another given with it"
                                        + (grid.levelNumbers(137).isPresent()
                                                ? ". Only if they are known to be among ECMWF's 137 levels, as ERA5's are, set "
                                                        + Options.ECMWF_LEVELS + " = true"
                                                : ""))
                                .orElse("If the pressure goes by another name, set " + Options.name(Field.PRESSURE))));
    }

    private Optional<Offer> onLevels(Predicate<Variable> test, String meaning) {
        return variables.stream()
                .filter(variable -> !convention.reads(variable) && test.test(variable))
                .filter(variable ->
                        !variable.isCoordinate() || grid.levelCoordinate().equals(Optional.of(variable)))
                .sorted(Comparator.comparing(
                                (Variable variable) -> -variable.dimensions().size())
                        .thenComparing(variable -> !variable.heading().isPlainlyNamed()))
                .flatMap(variable -> alignment
                        .find(variable)
                        .filter(Slab::hasLevels)
                        .map(slab -> Offer.of(
                                new Heading(variable.name(), variable.attribute("units"), List.of(meaning)),
                                variable,
                                slab))
                        .stream())
                .findFirst();
    }

    /** Pressure levels are round numbers, and the nominal pressures of a model's levels are not. */
    private boolean looksNominal(Variable level) {
        return level.isNominal()
                || (level.isCoordinate()
                        && level.name().matches("lev|pfull")
                        && !grid.dimensions().isEmpty()
                        && !level.attribute("standard_name").equals("air_pressure")
                        && variables.stream()
                                .anyMatch(variable ->
                                        variable.heading().is(Field.SURFACE_PRESSURE, settings) && variable.size() > 1)
                        && Arrays.stream(level.data().read())
                                        .filter(value -> Math.abs(2 * value - Math.rint(2 * value)) > 0.01)
                                        .count()
                                > 0.7 * level.size());
    }

    private boolean add(Variable variable) {
        try {
            return add(variable, alignment.slab(variable));
        } catch (InputException misfit) {
            Heading heading = variable.heading();
            if (heading.is(Field.TEMPERATURE, settings)
                    && !heading.group().equals(grid.temperature().data().group())
                    && variable.size() >= 0.5 * grid.levels()) {
                notices.add(Notice.warning("Several groups hold a temperature, and only that of "
                        + Words.quoted(grid.temperature().name()) + " is read (" + Options.name(Field.TEMPERATURE)
                        + ")."));
            }
            if (!heading.isTerse() || !heading.descriptions().isEmpty()) {
                heading.fields()
                        .forEach(field -> misfits.putIfAbsent(
                                field, Words.quoted(variable.name()) + " is not read: " + misfit.getMessage()));
            }
            return false;
        }
    }

    private boolean add(Variable variable, Slab slab) {
        Heading heading = convention.measured(slab.hasLevels() ? variable.heading() : variable.surfaceHeading());
        boolean named = Field.values().stream()
                .anyMatch(field -> settings.find(Options.name(field))
                        .filter(heading::isCalled)
                        .isPresent());
        boolean usable = heading.fields().stream()
                .allMatch(field -> field.hasUnit()
                        && field != Field.PRESSURE
                        && field != Field.HEIGHT
                        && !convention.gives(field)
                        && (slab.hasLevels() || !field.isOnLevels() || field.isOtherGas()));
        usable &= variable.size() > 1 || !Double.isNaN(variable.data().read()[0]);
        if (usable || named) {
            offers.add(Offer.of(withUnitOfHumidity(heading, variable), variable, slab));
        }
        return usable || named;
    }

    /** Another file repeats the coordinates and often the surface pressure. Whatever else it is given for must fit. */
    private boolean addJoined(Variable variable) {
        Heading heading = variable.heading();
        boolean repeated = offers.stream()
                .anyMatch(offer -> offer.heading().name().equals(heading.name())
                        && (!heading.isKnown() || offer.is(Field.SURFACE_PRESSURE)));
        if (repeated
                || variable.isCoordinate()
                || heading.fields().stream()
                        .anyMatch(field -> !field.hasUnit() || field == Field.LATITUDE || field == Field.LONGITUDE)) {
            return false;
        }
        boolean needed = variable.surfaceHeading().fields().stream().anyMatch(Field::isSurface)
                || (isMaterial(heading.fields())
                        && !heading.isTerse()
                        && variable.dimensions().size()
                                >= grid.temperature().dimensions().size());
        return needed ? add(variable, alignment.slab(variable)) : add(variable);
    }

    private static boolean isMaterial(Collection<Field> fields) {
        return fields.stream()
                .anyMatch(field -> field.isHumidity() || field.isGas() || field.isCloud() || field.isSurface());
    }

    /** Whether a relative humidity without a unit is a fraction is judged for the whole file, by columns spread through it. */
    private Heading withUnitOfHumidity(Heading heading, Variable variable) {
        if (!heading.unit().isEmpty()
                || !heading.fields().equals(List.of(Field.RELATIVE_HUMIDITY))
                || settings.find(Options.unit(Field.RELATIVE_HUMIDITY)).isPresent()) {
            return heading;
        }
        Slab slab = alignment.slab(variable);
        double most = 0;
        for (int part = 0; part < 64 && grid.size() > 0; part++) {
            int[] indices = grid.indices(Math.min(grid.size(), 1 << 20) * part / 64);
            most = Math.max(
                    most,
                    Arrays.stream(slab.at(new Term.Spot(grid.window(indices), indices, Double.NaN)))
                            .filter(Double::isFinite)
                            .max()
                            .orElse(0));
        }
        if (most == 0 || most > 2.5) {
            return heading;
        }
        notices.add(Notice.note(Words.quoted(variable.name())
                + " has no unit and is taken to be a fraction, since it stays near or below 1 ("
                + Options.unit(Field.RELATIVE_HUMIDITY) + ")."));
        return new Heading(heading.name(), "1", heading.descriptions(), heading.group());
    }

    List<Offer> list() {
        return offers;
    }

    List<String> unread() {
        return unread;
    }

    /** Returns why a humidity was left out, if one was. */
    Optional<String> misfitHumidity() {
        return misfits.entrySet().stream()
                .filter(misfit -> misfit.getKey().isHumidity())
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Returns its doubts, with a warning for each thing that the file has but that could not be placed on the grid. */
    List<Notice> notices(Layout layout) {
        Stream<Notice> lost = misfits.entrySet().stream()
                .filter(misfit -> isMaterial(List.of(misfit.getKey()))
                        && !misfit.getKey().isHumidity()
                        && !layout.has(misfit.getKey()))
                .map(misfit -> Notice.warning(misfit.getValue() + "."))
                .distinct();
        return Stream.concat(notices.stream(), lost).toList();
    }
}
