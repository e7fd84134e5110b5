package io.actino.host.internal.door;

import io.actino.api.Columns;
import io.actino.api.Inputs;
import io.actino.api.Quantity;
import io.actino.formats.ColumnSource;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/**
 * How messages speak of an input's variables and levels, so that the user can find them.
 *
 * @param variable the input's name for a quantity
 * @param surfaceFirst whether the input counts levels from the surface
 */
public record Naming(Function<Quantity, String> variable, boolean surfaceFirst) {
    /** For columns built in memory. */
    public static final Naming PLAIN = new Naming(Quantity::name, false);

    /** Returns the naming of a block that was read from an input; it does not need the input to stay open. */
    public static Naming of(ColumnSource source, Columns block) {
        Map<Quantity, String> names = new HashMap<>();
        block.quantities().forEach(quantity -> names.put(quantity, source.variableName(quantity)));
        return new Naming(quantity -> names.getOrDefault(quantity, quantity.name()), source.surfaceFirst());
    }

    /** Returns where a value lies, such as " in layer 3 (850 hPa)", counting from 0 in the input's own order. */
    String place(Quantity quantity, int index, double[] pressure) {
        int layers = pressure.length - 1;
        return switch (quantity.place()) {
            case LAYER ->
                " in layer " + (surfaceFirst ? layers - 1 - index : index)
                        + near(0.5 * (pressure[index] + pressure[index + 1]));
            case INTERFACE ->
                " at interface " + (surfaceFirst ? layers - index : index)
                        + (quantity.equals(Inputs.PRESSURE) ? "" : near(pressure[index]));
            case INNER_INTERFACE ->
                " at inner interface " + (surfaceFirst ? layers - 2 - index : index) + near(pressure[index + 1]);
            default -> "";
        };
    }

    private static String near(double pressure) {
        return String.format(Locale.ROOT, " (%.4g hPa)", pressure / 100);
    }
}
