package io.actino.formats.internal.profiles;

import io.actino.api.Gas;
import io.actino.api.InputException;
import io.actino.api.Notice;
import io.actino.api.Quantity;
import io.actino.api.Settings;
import io.actino.formats.Units;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What each of a file's headings means: name to field, and unit to SI. */
public final class Layout {
    private static final Pattern PARTIAL_PRESSURE = Pattern.compile("partialpressure|^(?:water)?vapourpressure");

    private final List<Heading> headings;
    private final Settings settings;
    private final Map<Field, Reading> readings = new TreeMap<>();
    private final List<Notice> notices = new ArrayList<>();
    private final List<String> lackingUnits = new ArrayList<>();
    private final Set<Integer> partsOfTime = new HashSet<>();

    /**
     * Understands a file's headings.
     *
     * @param wanted the inputs that the chosen parts read
     * @throws InputException if they are ambiguous, or lack pressure, temperature or humidity
     */
    public Layout(List<Heading> headings, Settings settings, Set<Quantity> wanted) {
        this.headings = List.copyOf(headings);
        this.settings = settings;
        Set<Integer> named = new HashSet<>();
        for (Field field : Field.values()) {
            settings.find(Options.name(field)).ifPresent(name -> named.add(addNamed(field, name)));
        }
        for (Field field : Field.ownAmong(wanted)) {
            addOwn(field).ifPresent(named::add);
        }
        List<Integer> rest = IntStream.range(0, headings.size())
                .filter(i -> !named.contains(i) && !isOutranked(i))
                .boxed()
                .toList();
        List<InputException> unclearHumidities = new ArrayList<>();
        for (int i : rest) {
            List<Field> candidates = headings.get(i).fields().stream()
                    .filter(field -> isSought(field) && field != Field.HEIGHT && field != Field.POTENTIAL_TEMPERATURE)
                    .toList();
            try {
                add(i, candidates, false);
            } catch (InputException unclear) {
                // A sonde's product gives the humidity in many measures, and one that is clear is enough.
                if (headings.get(i).descriptions().isEmpty()
                        || !candidates.stream().allMatch(field -> field.isHumidity() && !has(field))) {
                    throw unclear;
                }
                unclearHumidities.add(unclear);
            }
        }
        if (humidities().isEmpty() && !unclearHumidities.isEmpty()) {
            throw unclearHumidities.get(0);
        }
        rest.forEach(this::addStandIn);
        if (!lackingUnits.isEmpty()) {
            throw new InputException(
                    "no unit says whether " + Words.list(lackingUnits) + (lackingUnits.size() == 1 ? " is" : " are")
                            + " by mass or by volume, in ppm or in ppb. Look up the units, and put them in the file, as in 'O3 (ppmv)', or set "
                            + (isAssumed(Field.PRESSURE) ? Options.unit(Field.PRESSURE) + " and " : "")
                            + (lackingUnits.stream().anyMatch("humidity"::equalsIgnoreCase)
                                    ? Options.unit(Field.RELATIVE_HUMIDITY) + " (% or 1)"
                                    : Options.GAS_UNITS + " (if all the gases share one) or one for each, such as "
                                            + Options.unit(Field.OZONE)));
        }
        if (readings.values().stream().noneMatch(reading -> reading.measure() == Measure.NUMBER_DENSITY)) {
            readings.remove(Field.AIR_DENSITY);
        }
        if (!has(Field.LIQUID_WATER)) {
            readings.remove(Field.LIQUID_RADIUS);
        }
        if (!has(Field.ICE_WATER) && !has(Field.SNOW)) {
            readings.remove(Field.ICE_RADIUS);
        }
        requireEssentials();
    }

    /** Of several variables with one standard name, such as press and press_gnss, the plainly named one is meant. */
    private boolean isOutranked(int index) {
        Heading heading = headings.get(index);
        return heading.isKnown()
                && !heading.isPlainlyNamed()
                && headings.stream()
                        .anyMatch(other ->
                                other.isPlainlyNamed() && other.fields().equals(heading.fields()));
    }

    /** Height and potential temperature matter only where pressure or temperature is lacking, so the first will do. */
    private void addStandIn(int index) {
        Heading heading = headings.get(index);
        for (Field field : heading.fields()) {
            boolean needed = field == Field.HEIGHT
                    ? Units.converts(heading.unit(), "m") || (heading.unit().isEmpty() && !has(Field.PRESSURE))
                    : field == Field.POTENTIAL_TEMPERATURE && !has(Field.TEMPERATURE);
            if (needed && isSought(field) && !has(field)) {
                add(index, List.of(field), false);
            }
        }
    }

    /** Reads a plugin's input from the heading of its name, or of its gas if the unit fits. */
    private Optional<Integer> addOwn(Field field) {
        String gas = Gas.of(field.quantity()).map(Gas::name).orElse("");
        for (int i = 0; i < headings.size(); i++) {
            Heading heading = headings.get(i).withUnitAfter(field.quantity().name());
            String name = FieldNames.squeezed(heading.name());
            boolean byGas =
                    !gas.isEmpty() && name.equals(gas) && Units.basis(heading.unit()) == Units.basis(field.unit());
            if (byGas || name.equals(FieldNames.squeezed(field.key()))) {
                String unit = heading.unit().isEmpty() ? field.unit() : heading.unit();
                if (!unit.equals(field.unit()) && !Units.converts(unit, field.unit())) {
                    throw new InputException("the unit of " + Words.quoted(heading.name()) + " is " + Words.quoted(unit)
                            + ", which does not convert to " + field.unit() + ". Correct it");
                }
                if (heading.unit().isEmpty() && !unit.equals("1")) {
                    notices.add(Notice.note(
                            Words.quoted(heading.name()) + " has no unit and is taken to be in " + unit + "."));
                }
                readings.put(
                        field,
                        new Reading(
                                i,
                                new Heading(heading.path(), unit),
                                field,
                                Measure.PLAIN,
                                true,
                                settings.get(Options.MISSING_VALUES)));
                return Optional.of(i);
            }
        }
        return Optional.empty();
    }

    /** Returns whether a field is read in a unit that neither the file nor the user has stated. */
    boolean isAssumed(Field field) {
        return find(field)
                .filter(reading -> !reading.isConfirmed()
                        && headings.get(reading.index()).unit().isEmpty())
                .isPresent();
    }

    private boolean isSought(Field field) {
        boolean otherHumidity = field.isHumidity()
                && settings.find(Options.HUMIDITY)
                        .filter(chosen -> !chosen.equals(field.key()))
                        .isPresent();
        return !otherHumidity
                && (field != Field.SNOW || settings.get(Options.SNOW))
                && settings.find(Options.name(field)).isEmpty();
    }

    private int addNamed(Field field, String name) {
        for (int i = 0; i < headings.size(); i++) {
            if (headings.get(i).isCalled(name)) {
                Heading heading = headings.get(i);
                boolean unlike = heading.isKnown()
                        ? !heading.fields().contains(field)
                                && !(heading.isTerse()
                                        || (field.isHumidity()
                                                && heading.fields().contains(Field.WATER_VAPOUR)))
                        : heading.mentions(FieldNames.ALTERED);
                if (unlike && field.hasUnit() && field.isOnLevels()) {
                    notices.add(Notice.warning(Words.quoted(name) + " is read as the " + field.label()
                            + ", though the file describes it as something else (" + Options.name(field) + ")."));
                }
                add(i, List.of(field), true);
                return i;
            }
        }
        throw new InputException(
                Options.name(field) + " names " + Words.quoted(name) + ", but the file has only " + allNames());
    }

    private void add(int index, List<Field> candidates, boolean named) {
        Heading heading = headings.get(index);
        for (Field field : candidates) {
            if (!field.hasUnit()) {
                readings.putIfAbsent(field, new Reading(index, heading, field, Measure.PLAIN, true, List.of()));
                return;
            }
            Optional<String> stated = settings.find(Options.unit(field));
            String unit = stated.orElse(heading.unit());
            if (unit.isEmpty() && field.isGas()) {
                unit = settings.find(Options.GAS_UNITS).orElse("");
            }
            if (unit.isEmpty()) {
                boolean doubtful = !named
                        && (field == Field.AIR_DENSITY
                                || (heading.isTerse() && (candidates.size() > 1 || field == Field.MIXING_RATIO)));
                if (!doubtful && stated(candidates).isEmpty()) {
                    addWithoutUnit(index, field);
                    return;
                }
            } else if (stated.isPresent() || stated(candidates).isEmpty()) {
                Optional<Measure> measure = Measure.of(field, unit, basis(heading, field));
                if (measure.isPresent()) {
                    put(index, field, unit, measure.get(), stated.isPresent());
                    return;
                }
            }
        }
        if (!candidates.isEmpty()) {
            setAsideOrRefuse(heading, stated(candidates).orElse(candidates.get(0)), named);
        }
    }

    /** Returns the candidate whose unit the user has stated. */
    private Optional<Field> stated(List<Field> candidates) {
        return candidates.stream()
                .filter(field -> settings.find(Options.unit(field)).isPresent())
                .findFirst();
    }

    private void setAsideOrRefuse(Heading heading, Field field, boolean named) {
        Optional<String> stated = settings.find(Options.unit(field));
        String unit = stated.orElse(
                heading.unit().isEmpty() && field.isGas()
                        ? settings.find(Options.GAS_UNITS).orElse("")
                        : heading.unit());
        boolean known = Stream.of("1", "m", "s", "m/s", "Pa/s", "K", "Pa", "deg", "kg m-3", "m2 s-2")
                .anyMatch(other -> Units.converts(unit, other));
        if (field.isGas() && !unit.isEmpty() && Units.basis(unit) == Units.Basis.NEITHER && Units.converts(unit, "1")) {
            lackingUnits.add(heading.name());
        } else if (named
                || stated.isPresent()
                || !(field == Field.AIR_DENSITY || (heading.isTerse() && known && field != Field.OZONE))) {
            throw new InputException("the unit of " + Words.quoted(heading.name()) + " is " + Words.quoted(unit)
                    + ", which is not a known unit of " + field.label() + ", such as "
                    + (field == Field.LONGITUDE
                            ? "degrees_east or degrees_west"
                            : field == Field.LATITUDE ? "degrees_north or degrees_south" : field.unit())
                    + ". Correct it, or set "
                    + Options.unit(field));
        }
    }

    private static Units.Basis basis(Heading heading, Field field) {
        Units.Basis basis = heading.meaning().basis();
        boolean byMass = field == Field.SPECIFIC_HUMIDITY || field == Field.MIXING_RATIO || field.isCondensate();
        return basis == Units.Basis.NEITHER && byMass ? Units.Basis.MASS : basis;
    }

    private void addWithoutUnit(int index, Field field) {
        Heading heading = headings.get(index);
        Units.Basis basis = basis(heading, field);
        boolean amount = field.isGas() || field.isCondensate();
        if (amount && basis == Units.Basis.NEITHER) {
            lackingUnits.add(heading.name());
            return;
        }
        Measure measure = !amount ? Measure.PLAIN : basis == Units.Basis.MASS ? Measure.MASS_RATIO : Measure.MOLE_RATIO;
        String unit = field.isHumidity() && field.unit().equals("1") ? "%" : measure.unit(field);
        if (!unit.equals("1") && !unit.equals("deg") && field.hasSettings()) {
            notices.add(Notice.ofDefault(Words.quoted(heading.name()) + " has no unit and is taken to be in " + unit
                    + " (" + Options.unit(field) + ")."));
        }
        put(index, field, unit, measure, false);
    }

    private void put(int index, Field field, String unit, Measure measure, boolean confirmed) {
        Heading heading = headings.get(index);
        boolean plainQ = FieldNames.squeezed(heading.name()).equals("q");
        Units.Basis named = field == Field.SPECIFIC_HUMIDITY && !plainQ
                ? Units.Basis.MASS
                : heading.meaning().basis();
        Units.Basis measured = Units.basis(unit);
        if (!confirmed && named != measured && named != Units.Basis.NEITHER && measured != Units.Basis.NEITHER) {
            throw new InputException("the name " + Words.quoted(heading.name()) + " says by "
                    + (named == Units.Basis.MASS ? "mass" : "volume")
                    + ", but its unit " + Words.quoted(unit) + " says by "
                    + (named == Units.Basis.MASS ? "volume" : "mass")
                    + ". Correct one of them, or set " + Options.unit(field) + " (ppmm is by mass and ppmv by volume)");
        }
        if (field.isGas() && heading.mentions(PARTIAL_PRESSURE) && measure != Measure.PARTIAL_PRESSURE) {
            throw new InputException(Words.quoted(heading.name()) + " is a partial pressure, which cannot be in " + unit
                    + ". Look up its unit, such as mPa or hPa, and set " + Options.unit(field));
        }
        Reading earlier = readings.get(field);
        if (earlier != null && earlier.measure() != measure && !confirmed) {
            notices.add(Notice.ofDefault("The " + field.label() + " is given in several measures, of which "
                    + Words.quoted(earlier.name()) + " is read (" + Options.name(field) + ")."));
            return;
        }
        if (earlier != null) {
            throw new InputException(Words.quoted(earlier.name()) + " and " + Words.quoted(heading.path())
                    + " both look like the "
                    + field.label() + ". Choose one with " + Options.name(field)
                    + (earlier.name().equalsIgnoreCase(heading.path()) ? ", which takes the first of that name" : ""));
        }
        readings.put(
                field,
                new Reading(
                        index,
                        new Heading(heading.path(), unit),
                        field,
                        measure,
                        confirmed,
                        settings.get(Options.MISSING_VALUES)));
    }

    private void requireEssentials() {
        for (Field field : List.of(Field.PRESSURE, Field.TEMPERATURE)) {
            if (!has(field) && !has(field == Field.PRESSURE ? Field.HEIGHT : Field.POTENTIAL_TEMPERATURE)) {
                throw new InputException("there is no " + field.label() + " among " + allNames()
                        + ". If it goes by another name, set " + Options.name(field));
            }
        }
        Optional<String> chosen = settings.find(Options.HUMIDITY);
        if (humidities().isEmpty() && !chosen.equals(Optional.of(Options.STANDARD_HUMIDITY))) {
            throw new InputException("there is no "
                    + chosen.map(key -> key.replace('-', ' ')).orElse("humidity") + " among " + allNames()
                    + ". Add specific or relative humidity, a mixing ratio or a dew point, with its unit, or give the file that has it too. If it is here, name it under its own measure, such as "
                    + Options.name(Field.RELATIVE_HUMIDITY)
                    + ". To run with a standard atmosphere's humidity instead, set "
                    + Options.HUMIDITY + " = standard");
        }
    }

    private String allNames() {
        return Words.list(headings.stream().map(Heading::path).toList());
    }

    /** Returns everything that is read, in the order of the fields. */
    public Collection<Reading> readings() {
        return readings.values();
    }

    /** Returns how a field is read, if the file has it. */
    public Optional<Reading> find(Field field) {
        return Optional.ofNullable(readings.get(field));
    }

    /** Returns how a field that the file has is read. */
    public Reading get(Field field) {
        return Objects.requireNonNull(readings.get(field));
    }

    /** Returns how the levels are placed: by pressure if the file has one, or else by height. */
    public Reading vertical() {
        return get(has(Field.PRESSURE) ? Field.PRESSURE : Field.HEIGHT);
    }

    /** Returns how the temperature is read, which may be as a potential temperature. */
    Reading temperature() {
        return get(has(Field.TEMPERATURE) ? Field.TEMPERATURE : Field.POTENTIAL_TEMPERATURE);
    }

    /** Returns whether the file has a field. */
    public boolean has(Field field) {
        return readings.containsKey(field);
    }

    /** Leaves a field unread after all. */
    public void setAside(Field field) {
        readings.remove(field);
    }

    /** Says which of a table's columns, if any, make its time. The first gives it its name. */
    public void takeTimeFrom(List<Integer> columns) {
        readings.remove(Field.TIME);
        readings.remove(Field.DATE);
        columns.stream().findFirst().ifPresent(first -> add(first, List.of(Field.TIME), true));
        partsOfTime.addAll(columns);
    }

    /** Returns the kinds of cloud water that are given as means over the cloud alone. */
    List<Reading> inCloudWater() {
        return readings.values().stream()
                .filter(reading -> reading.field().isCondensate()
                        && settings.find(Options.CLOUD_WATER)
                                .map("in-cloud"::equals)
                                .orElseGet(() -> headings.get(reading.index()).mentions(FieldNames.IN_CLOUD)))
                .toList();
    }

    /** Returns the measures of humidity, the preferred one first. */
    List<Reading> humidities() {
        return readings.values().stream()
                .filter(reading -> reading.field().isHumidity())
                .toList();
    }

    Stream<Heading> unusedHeadings() {
        Set<Integer> used = readings.values().stream().map(Reading::index).collect(Collectors.toSet());
        return IntStream.range(0, headings.size())
                .filter(i -> !used.contains(i) && !partsOfTime.contains(i))
                .mapToObj(headings::get);
    }

    List<String> unused() {
        return unusedHeadings()
                .map(Heading::path)
                .filter(name -> !name.isEmpty() && !name.equals("-"))
                .toList();
    }

    List<Notice> notices() {
        return notices;
    }
}
