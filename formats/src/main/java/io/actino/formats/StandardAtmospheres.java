package io.actino.formats;

import io.actino.api.Columns;
import io.actino.api.Gas;
import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Quantity;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The five model atmospheres of McClatchey et al. (1972) on 65 layers: pressure, temperature, humidity and ozone. */
public final class StandardAtmospheres {
    private static final List<String> NAMES =
            List.of("tropical", "midlatitude-summer", "midlatitude-winter", "subarctic-summer", "subarctic-winter");
    private static final List<Quantity> QUANTITIES = List.of(
            Inputs.PRESSURE, Inputs.TEMPERATURE, Inputs.LAYER_TEMPERATURE, Gas.H2O.massRatio(), Gas.O3.massRatio());
    private static final int LAYERS = 65;

    private StandardAtmospheres() {}

    /** Returns their names, from the warmest climate to the coldest. */
    public static List<String> names() {
        return NAMES;
    }

    /**
     * Opens the named atmospheres as one column each, in the order given.
     *
     * @throws InputException if a name is not among {@link #names}
     */
    public static ColumnSource open(List<String> names) {
        for (String name : names) {
            if (!NAMES.contains(name)) {
                throw new InputException(
                        "There is no standard atmosphere called '" + name + "'; expected " + String.join(", ", NAMES));
            }
        }
        return new Source(List.copyOf(names), lines());
    }

    private static List<String> lines() {
        try (InputStream in =
                Objects.requireNonNull(StandardAtmospheres.class.getResourceAsStream("standard-atmospheres.txt"))) {
            return List.of(new String(in.readAllBytes(), StandardCharsets.US_ASCII).split("\n", -1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private record Source(List<String> names, List<String> lines) implements ColumnSource {
        @Override
        public String name() {
            return "the standard atmospheres";
        }

        @Override
        public String format() {
            return "built-in profiles (McClatchey et al. 1972)";
        }

        @Override
        public long columnCount() {
            return names.size();
        }

        @Override
        public int layerCount() {
            return LAYERS;
        }

        @Override
        public Columns read(long first, int count) {
            Objects.checkFromIndexSize(first, count, names.size());
            Columns.Builder block = Columns.builder(count, LAYERS);
            for (Quantity quantity : QUANTITIES) {
                double[][] rows = new double[count][];
                for (int i = 0; i < count; i++) {
                    rows[i] = profile(names.get((int) first + i), quantity);
                }
                block.set(quantity, rows);
            }
            return block.build();
        }

        private double[] profile(String atmosphere, Quantity quantity) {
            for (String line : lines) {
                if (line.startsWith(atmosphere) && line.startsWith(quantity.name(), atmosphere.length() + 1)) {
                    String[] words = line.strip().split(" ", -1);
                    double[] values = new double[words.length - 2];
                    for (int i = 0; i < values.length; i++) {
                        values[i] = Double.parseDouble(words[i + 2]);
                    }
                    return values;
                }
            }
            throw new IllegalStateException("The built-in table lacks " + quantity + " for " + atmosphere);
        }

        @Override
        public Optional<String> columnName(long column) {
            return Optional.of(names.get((int) column));
        }

        @Override
        public void close() {}
    }
}
