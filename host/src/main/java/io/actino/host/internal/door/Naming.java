package io.actino.host.internal.door;

import io.actino.api.Columns;
import io.actino.api.Inputs;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.formats.ColumnSource;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * How messages speak of an input's variables and levels, so that the user can find them.
 *
 * @param variable the input's name for a quantity
 * @param surfaceFirst whether the input counts levels from the surface
 * @param derived the quantities that the user did not give, but a reader worked out
 */
public record Naming(Function<Quantity, String> variable, boolean surfaceFirst, Set<Quantity> derived) {
    /** For columns built in memory. */
    public static final Naming PLAIN = new Naming(Quantity::name, false, Set.of());

    /** Returns the naming of a block that was read from an input; it does not need the input to stay open. */
    public static Naming of(ColumnSource source, Columns block) {
        Map<Quantity, String> names = new HashMap<>();
        block.quantities().forEach(quantity -> names.put(quantity, source.variableName(quantity)));
        return new Naming(
                quantity -> names.getOrDefault(quantity, quantity.name()),
                source.surfaceFirst(),
                block.quantities().stream().filter(source::isDerived).collect(Collectors.toSet()));
    }

    /** Returns where a value lies, such as " in layer 3 (850 hPa)", counting from 0 in the input's own order. */
    public String place(Place place, int index, double[] pressure) {
        int layers = pressure.length - 1;
        return switch (place) {
            case LAYER ->
                " in layer " + (surfaceFirst ? layers - 1 - index : index)
                        + near(0.5 * (pressure[index] + pressure[index + 1]));
            case INTERFACE -> " at interface " + (surfaceFirst ? layers - index : index) + near(pressure[index]);
            case INNER_INTERFACE ->
                " at inner interface " + (surfaceFirst ? layers - 2 - index : index) + near(pressure[index + 1]);
            default -> "";
        };
    }

    private static String near(double pressure) {
        return Inputs.PRESSURE.range().contains(pressure)
                ? String.format(Locale.ROOT, " (%.4g hPa)", pressure / 100)
                : "";
    }
}
