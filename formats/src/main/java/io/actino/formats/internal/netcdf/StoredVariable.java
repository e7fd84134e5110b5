package io.actino.formats.internal.netcdf;

import java.util.List;
import java.util.Map;

/**
 * A variable as its container holds it, before unpacking and masking.
 *
 * @param name its name
 * @param type the type of its stored values
 * @param dimensions the names of its dimensions, slowest first
 * @param attributes its attributes, in the file's order
 * @param storage its values
 */
public record StoredVariable(
        String name, NetcdfType type, List<String> dimensions, Map<String, Attribute> attributes, Storage storage) {

    /** Where a variable's values come from. */
    @FunctionalInterface
    public interface Storage {
        /** Fills {@code values} with a hyperslab that is valid and not empty; what was never written is NaN. */
        void read(int[] start, int[] count, double[] values);

        /** Returns the values of a {@link NetcdfType#STRING} variable. */
        default List<String> strings() {
            return List.of();
        }
    }
}
