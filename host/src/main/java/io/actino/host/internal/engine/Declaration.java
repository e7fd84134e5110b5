package io.actino.host.internal.engine;

import io.actino.api.ConfigurationException;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.host.internal.config.Numbers;
import io.actino.host.internal.door.Door;
import io.actino.host.internal.plugins.PartInfo;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A quantity as one part declares it.
 *
 * @param settled the value that the part's settings give an input, if they do
 */
public record Declaration(Quantity quantity, PartInfo part, Optional<Double> settled) {
    static List<Declaration> of(PartInfo part, Collection<Quantity> quantities) {
        return of(part, quantities, Map.of());
    }

    static List<Declaration> of(PartInfo part, Collection<Quantity> quantities, Map<Quantity, Double> settled) {
        // A set has no order, and notices must have one.
        Stream<Quantity> ordered = quantities instanceof List<?>
                ? quantities.stream()
                : quantities.stream().sorted(Comparator.comparing(Quantity::name));
        return ordered.map(quantity -> new Declaration(quantity, part, Optional.ofNullable(settled.get(quantity))))
                .toList();
    }

    /**
     * Returns the inputs whose values the parts' settings give.
     *
     * @throws ConfigurationException if two parts give different values, or one part does in its two regions
     */
    static Map<Quantity, Double> settled(List<Declaration> inputs) {
        Map<Quantity, Double> values = new LinkedHashMap<>();
        for (Declaration input : inputs) {
            input.settled.ifPresent(value -> {
                for (Declaration other : inputs) {
                    boolean hasASay = other.settled.isPresent() || other.part.equals(input.part);
                    if (hasASay && other.quantity.equals(input.quantity) && !other.settled.equals(input.settled)) {
                        throw new ConfigurationException("The settings of " + input.part + " give " + input.quantity
                                + ", which is one input for both regions and all parts. Set it once, at the top level");
                    }
                }
                values.put(input.quantity, value);
            });
        }
        return values;
    }

    /**
     * Returns the inputs, each once and with the values that suit all who read it.
     *
     * @throws ConfigurationException if two declarations of a name disagree
     */
    public static Set<Quantity> agreed(List<Declaration> inputs) {
        Map<String, Declaration> byName = new LinkedHashMap<>();
        for (Declaration input : inputs) {
            Optional<Quantity> usual = UsualQuantities.input(input.quantity.name());
            usual.flatMap(own -> disagreement(own, input.quantity, true)).ifPresent(how -> {
                throw new ConfigurationException("Actino and " + input.author() + " disagree on " + input.quantity
                        + ": " + how + ". Give the part's input another name, or use Actino's own");
            });
            byName.merge(input.quantity.name(), input, (first, second) -> first.and(second, usual.isPresent()));
        }
        return byName.values().stream().map(Declaration::quantity).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private Declaration and(Declaration other, boolean usual) {
        disagreement(quantity, other.quantity, usual).ifPresent(how -> {
            throw new ConfigurationException("Two parts disagree on " + quantity + ", " + author() + " and "
                    + other.author() + ": " + how + ". Declare it alike in both, or rename one");
        });
        Declaration kept = quantity.defaultValue().isEmpty()
                        && other.quantity.defaultValue().isPresent()
                ? other
                : this;
        Range range = other.quantity.range();
        return new Declaration(
                kept.quantity.between(
                        range.limit(quantity.range().min()),
                        range.limit(quantity.range().max())),
                kept.part,
                kept.settled);
    }

    /** A part may give a default to a usual input that has none. */
    private static Optional<String> disagreement(Quantity one, Quantity other, boolean usual) {
        OptionalDouble first = one.defaultValue();
        OptionalDouble second = other.defaultValue();
        if (!Door.isSameUnit(one, other)) {
            return Optional.of("its unit is " + one.unit() + " in one and " + other.unit() + " in the other");
        }
        if (one.place() != other.place()) {
            return Optional.of("its place is " + one.place() + " in one and " + other.place() + " in the other");
        }
        return first.equals(second) || (usual && (first.isEmpty() || second.isEmpty()))
                ? Optional.empty()
                : Optional.of("its default is " + shown(first) + " in one and " + shown(second) + " in the other");
    }

    private static String shown(OptionalDouble value) {
        return value.isPresent() ? Numbers.plain(value.getAsDouble()) : "absent";
    }

    /** Refuses two writers of one output, and an output under a name that results already use. */
    static void checkOneWriterEach(List<Declaration> outputs) {
        Map<Quantity, Declaration> writers = new HashMap<>();
        for (Declaration output : outputs) {
            Declaration rival = writers.put(output.quantity, output);
            if (rival != null || UsualQuantities.isWritten(output.quantity)) {
                throw new ConfigurationException("Both " + (rival == null ? "Actino" : rival.author()) + " and "
                        + output.author() + " write the output " + output.quantity + "; rename it in one of them");
            }
        }
    }

    private String author() {
        return (part.regions().size() == 1 ? "the " + part.regions().get(0).key() + " " : "") + part + " of the plugin "
                + part.plugin().name();
    }
}
