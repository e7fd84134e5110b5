package io.actino.formats.internal.profiles.netcdf;

import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.formats.Units;
import io.actino.formats.internal.profiles.Field;
import io.actino.formats.internal.profiles.Heading;
import io.actino.formats.internal.profiles.Options;
import io.actino.formats.internal.profiles.Section;
import io.actino.formats.internal.profiles.netcdf.Alignment.Side;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the sections of {@code conventions.txt} that apply to an input make of its variables. */
final class Convention {
    private static final List<Section> ALL = Section.load(Convention.class, "conventions.txt");
    private static final List<String> DIRECTIONS = List.of("known", "usual", "gases");
    private static final String INTERFACE = "interface ";

    private final List<Section> sections;
    private final List<Offer> offers = new ArrayList<>();
    private final Set<Variable> used = new HashSet<>();
    private boolean onLayers;
    private boolean needsGround;

    Convention(List<Variable> variables, Grid grid, Alignment alignment, Settings settings) {
        boolean hasTerms = grid.levelCoordinate()
                .filter(level -> !level.attribute("formula_terms").isEmpty())
                .isPresent();
        this.sections = sections(variables, hasTerms);
        // Interpolation to pressure levels may leave the model's coefficients in the file.
        boolean interpolated = settings.find(Options.name(Field.PRESSURE)).isPresent()
                || grid.levelCoordinate()
                        .filter(level -> level.isPressure(settings)
                                && (level.attribute("standard_name").equals("air_pressure")
                                        || !level.name().matches("lev|pfull")))
                        .isPresent();
        Formulas formulas = new Formulas(variables, grid, alignment, settings);
        for (Section section : sections) {
            for (Map.Entry<String, String> line : section.lines()) {
                boolean hybrid = line.getValue().contains(Formulas.SURFACE)
                        || (line.getKey().startsWith(INTERFACE)
                                && section.find("known").isEmpty());
                if (!DIRECTIONS.contains(line.getKey()) && !(hybrid && interpolated)) {
                    add(line.getKey(), line.getValue(), formulas, settings);
                }
            }
        }
        if (!gives(Field.PRESSURE)
                && gives(Field.FIRST_PRESSURE)
                && !interpolated
                && variables.stream()
                        .noneMatch(variable -> variable.dimensions().size() > 1
                                && variable.isPressure(settings)
                                && alignment
                                        .find(variable)
                                        .filter(Slab::hasLevels)
                                        .isPresent())) {
            Offer first = offer(Field.FIRST_PRESSURE);
            Term middle = first.term().with(offer(Field.SECOND_PRESSURE).term(), (one, other) -> 0.5 * (one + other));
            offers.add(new Offer(
                    new Heading(first.heading().name(), first.heading().unit(), List.of("pressure")),
                    middle,
                    Optional.empty(),
                    true));
        }
    }

    private static List<Section> sections(List<Variable> variables, boolean hasTerms) {
        return ALL.stream()
                .filter(section -> section.words("known").stream()
                        .allMatch(name -> name.equals("formula_terms")
                                ? hasTerms
                                : variables.stream().anyMatch(variable -> variable.isCalled(name))))
                .toList();
    }

    /** Returns the names of the variables from which the conventions of some variables take the temperature. */
    static List<String> temperatures(List<Variable> variables) {
        return sections(variables, false).stream()
                .flatMap(section -> section.lines().stream())
                .filter(line -> line.getKey().matches("(?:potential )?temperature.*"))
                .map(line -> line.getValue().split(" ", -1)[0])
                .toList();
    }

    private void add(String meaning, String formula, Formulas formulas, Settings settings) {
        boolean sided = meaning.startsWith(INTERFACE);
        List<Offer> found = new ArrayList<>();
        Set<Variable> read = new HashSet<>();
        for (Side side : sided ? List.of(Side.FIRST, Side.SECOND) : List.of(Side.MIDDLE)) {
            Heading heading = Heading.parse(sided ? side + " " + meaning : meaning);
            Field field = heading.fields().get(0);
            Field named = sided ? Field.PRESSURE : field == Field.POTENTIAL_TEMPERATURE ? Field.TEMPERATURE : field;
            if (gives(field) || settings.find(Options.name(named)).isPresent()) {
                return;
            }
            Optional<Offer> offer = formulas.evaluate(heading, formula, side, read)
                    .filter(made -> made.onLevels() == field.isOnLevels())
                    .filter(made -> field != Field.TEMPERATURE
                            || made.heading().unit().isEmpty()
                            || Units.converts(made.heading().unit(), "K"));
            if (offer.isEmpty()) {
                return;
            }
            found.add(offer.get());
        }
        offers.addAll(found);
        used.addAll(read);
        onLayers |= sided || (found.get(0).is(Field.PRESSURE) && formula.contains(" "));
        needsGround |= formula.contains(Formulas.SURFACE);
    }

    private Offer offer(Field field) {
        return offers.stream().filter(offer -> offer.is(field)).findFirst().orElseThrow();
    }

    /** Returns the fields that it gives. */
    List<Offer> offers() {
        return offers;
    }

    boolean gives(Field field) {
        return offers.stream().anyMatch(offer -> offer.is(field));
    }

    /** Returns whether a variable is read by one of its lines. */
    boolean reads(Variable variable) {
        return used.contains(variable);
    }

    /** Returns whether the levels are the middles of a model's layers. */
    boolean isOnLayers() {
        return onLayers;
    }

    /** Returns whether the pressures follow from that at the surface. */
    boolean needsGround() {
        return needsGround;
    }

    Optional<String> usual(Setting<String> setting) {
        return sections.stream()
                .map(section -> section.words("usual"))
                .filter(words -> !words.isEmpty() && setting.key().endsWith("." + words.get(0)))
                .map(words -> words.get(1))
                .findFirst();
    }

    /** Returns a gas's heading with the measure that is usual here, and any other heading as it is. */
    Heading measured(Heading heading) {
        Heading byName = new Heading(heading.name(), heading.unit());
        boolean bare = Units.basis(heading.unit()) != Units.Basis.MASS
                && byName.fields().stream()
                        .anyMatch(field -> field == Field.WATER_VAPOUR || (field.isGas() && !field.isHumidity()));
        return sections.stream()
                .flatMap(section -> section.find("gases").stream())
                .filter(unused -> bare && !heading.name().matches("(?i).*mmr.*"))
                .map(measure -> new Heading(
                        heading.name(),
                        heading.unit(),
                        List.of(byName.fields().get(0).key() + " " + measure),
                        heading.group()))
                .findFirst()
                .orElse(heading);
    }
}
