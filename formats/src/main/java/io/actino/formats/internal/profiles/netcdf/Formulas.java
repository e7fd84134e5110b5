package io.actino.formats.internal.profiles.netcdf;

import io.actino.api.Settings;
import io.actino.formats.Units;
import io.actino.formats.internal.profiles.Heading;
import io.actino.formats.internal.profiles.Options;
import io.actino.formats.internal.profiles.Section;
import io.actino.formats.internal.profiles.netcdf.Alignment.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Evaluates the formulas of {@code conventions.txt}, whose first lines explain them, on an input's variables. */
final class Formulas {
    static final String SURFACE = "SURFACE";

    private static final Pattern FACTOR = Pattern.compile("(?:(exp|sum)\\()?([\\w.-]+)(\\[Pa])?\\)?");
    private static final Pattern TERM = Pattern.compile("(\\w+): *(\\S+)");
    private static final int ECMWF_LEVELS = 137;

    /** The most levels of ECMWF's earlier models. */
    private static final int EARLIER_LEVELS = 91;

    private final List<Variable> variables;
    private final Grid grid;
    private final Alignment alignment;
    private final Settings settings;

    Formulas(List<Variable> variables, Grid grid, Alignment alignment, Settings settings) {
        this.variables = variables;
        this.grid = grid;
        this.alignment = alignment;
        this.settings = settings;
    }

    /**
     * Returns a formula as the field that a heading names, if all its variables are there and fit.
     *
     * @param read receives those variables
     */
    Optional<Offer> evaluate(Heading meaning, String formula, Side side, Set<Variable> read) {
        Offer sum = null;
        for (String product : formula.split(" \\+ ", -1)) {
            Offer term = null;
            for (String text : product.split(" \\* ", -1)) {
                Optional<Offer> factor = factor(text, side, product.contains("*"));
                if (factor.isEmpty()) {
                    return Optional.empty();
                }
                factor.get().source().ifPresent(read::add);
                term = term == null ? factor.get() : joined(term, " * ", factor.get(), (a, b) -> a * b);
            }
            sum = sum == null ? term : joined(sum, " + ", Objects.requireNonNull(term), Double::sum);
        }
        Offer whole = Objects.requireNonNull(sum);
        String unit = meaning.unit().isEmpty() ? whole.heading().unit() : meaning.unit();
        return Optional.of(new Offer(
                new Heading(whole.heading().name(), unit, List.of(meaning.name())),
                whole.term(),
                whole.source(),
                whole.onLevels()));
    }

    private static Offer joined(Offer left, String sign, Offer right, DoubleBinaryOperator operation) {
        return new Offer(
                new Heading(left.heading().name() + sign + right.heading().name(), ""),
                left.term().with(right.term(), operation),
                Optional.empty(),
                left.onLevels() || right.onLevels());
    }

    private Optional<Offer> factor(String text, Side side, boolean isCoefficient) {
        Matcher factor = FACTOR.matcher(text);
        if (!factor.matches()) {
            throw new IllegalArgumentException(text);
        }
        String name = factor.group(2);
        if (name.equals(SURFACE) || name.matches("-?\\d.*")) {
            double constant = name.equals(SURFACE) ? Double.NaN : Double.parseDouble(name);
            Term term = spot -> new double[] {Double.isNaN(constant) ? spot.surfacePressure() : constant};
            return Optional.of(
                    new Offer(new Heading(name.equals(SURFACE) ? "ps" : name, ""), term, Optional.empty(), false));
        }
        String function = Objects.requireNonNullElse(factor.group(1), "");
        Side taken = function.isEmpty() ? side : Side.MIDDLE;
        String own = terms(side).getOrDefault(name, name);
        Optional<Offer> found = variables.stream()
                .filter(variable -> variable.isCalled(own))
                .flatMap(variable -> (function.equals("exp") ? onFirstLevel(variable) : alignment.side(variable, taken))
                        .map(slab -> Offer.of(variable.heading(), variable, slab)).stream())
                .findFirst()
                .or(() -> alignment
                        .side(listed(own), taken)
                        .map(slab -> new Offer(new Heading(own, ""), slab, Optional.empty(), true)));
        return found.flatMap(offer -> factor.group(3) != null || isCoefficient
                        ? inUnit(offer, factor.group(3) != null)
                        : Optional.of(offer))
                .map(offer -> applied(function, offer, side));
    }

    private static Offer applied(String function, Offer offer, Side side) {
        Term term = switch (function) {
            case "exp" -> offer.term().map(Math::exp);
            case "sum" ->
                spot -> {
                    double[] values = offer.term().at(spot);
                    double sum = 0;
                    for (int i = 0; i < values.length; i++) {
                        double above = sum;
                        sum += values[i];
                        values[i] = side == Side.FIRST ? above : sum;
                    }
                    return values;
                };
            default -> offer.term();
        };
        return function.isEmpty()
                ? offer
                : new Offer(
                        new Heading(function + "(" + offer.heading().name() + ")", ""),
                        term,
                        offer.source(),
                        offer.onLevels());
    }

    /** Returns the variables that CF's formula_terms name for the levels, or for their bounds. */
    private Map<String, String> terms(Side side) {
        Map<String, String> terms = new HashMap<>();
        grid.levelCoordinate()
                .flatMap(level -> side == Side.MIDDLE ? Optional.of(level) : level.neighbour(level.attribute("bounds")))
                .ifPresent(level -> TERM.matcher(level.attribute("formula_terms"))
                        .results()
                        .forEach(term -> terms.put(term.group(1), term.group(2))));
        return terms;
    }

    /** ECMWF keeps the surface pressure on model level 1, which may be the file's first level or its last. */
    private Optional<Slab> onFirstLevel(Variable variable) {
        List<Slab.Axis> axes = new ArrayList<>(alignment.axes(variable, variable.dimensions()));
        for (int i = 0; i < axes.size(); i++) {
            if (axes.get(i).isOfLevels()) {
                double[] numbers = variable.coordinate(variable.dimensions().get(i))
                        .map(level -> level.data().read())
                        .orElse(new double[1]);
                axes.set(i, Slab.Axis.fixedAt(numbers[0] <= numbers[numbers.length - 1] ? 0 : numbers.length - 1));
            }
        }
        return Optional.of(Slab.of(variable.data(), axes, grid));
    }

    /** Returns a global attribute's numbers, or ECMWF's coefficients if the levels are known to be its own. */
    private double[] listed(String name) {
        if (!name.startsWith("ECMWF_")) {
            return grid.temperature().file().attributes().numbers(name);
        }
        int column = name.endsWith("A") ? 1 : 2;
        double[] both = grid.temperature().data().attributes().numbers("GRIB_pv");
        if (both.length > 0) {
            return Arrays.copyOfRange(both, (column - 1) * both.length / 2, column * both.length / 2);
        }
        OptionalDouble count = grid.temperature().data().attributes().number("GRIB_NV");
        boolean numbered = grid.levelCoordinate()
                .filter(level ->
                        (level.name() + level.attribute("long_name")).matches("(?i).*(?:model.?level|hybrid).*"))
                .isPresent();
        int highest = grid.levelNumbers(ECMWF_LEVELS)
                .map(numbers -> Arrays.stream(numbers).max().orElse(0))
                .orElse(0);
        boolean logarithm = variables.stream().anyMatch(variable -> variable.isCalled("lnsp"));
        boolean shown = count.isPresent()
                ? count.getAsDouble() == 2 * (ECMWF_LEVELS + 1)
                : (highest == ECMWF_LEVELS && (numbered || logarithm))
                        || (highest > EARLIER_LEVELS && numbered && logarithm);
        boolean givesOwn = variables.stream()
                .anyMatch(variable -> variable.isPressure(settings)
                        && alignment.find(variable).filter(Slab::hasLevels).isPresent());
        return highest == 0 || givesOwn || !(shown || settings.get(Options.ECMWF_LEVELS))
                ? new double[0]
                : Section.linesOf(Formulas.class, "ecmwf-137-levels.csv").stream()
                        .skip(1)
                        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
                        .toArray();
    }

    /** A coefficient may be a pressure or a share of one. Where it has no unit, its size tells which. */
    private Optional<Offer> inUnit(Offer offer, boolean pressure) {
        String unit = offer.heading().unit();
        if (Units.converts(unit, "Pa")) {
            return Optional.of(new Offer(
                            new Heading(offer.heading().name(), "Pa"),
                            offer.term().map(Units.converter(unit, "Pa")),
                            offer.source(),
                            offer.onLevels()))
                    .filter(unused -> pressure);
        }
        int[] origin = grid.indices(0);
        double largest = Arrays.stream(offer.term().at(new Term.Spot(grid.window(origin), origin, Double.NaN)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return Optional.of(offer)
                .filter(unused -> pressure ? unit.isEmpty() && (largest > 2000 || largest == 0) : largest <= 2);
    }
}
