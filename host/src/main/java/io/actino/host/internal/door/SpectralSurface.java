package io.actino.host.internal.door;

import io.actino.api.ConfigurationException;
import io.actino.api.Inputs;
import io.actino.api.Notices;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Table;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.config.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The keys that give the surface's albedo or emissivity as a function of wavelength: in steps, or from a table.
 *
 * @param replaced the input that is set, and any that then follows it
 * @param region the wavelengths, m, at which the property matters most
 */
record SpectralSurface(String property, List<Quantity> replaced, Range region) {
    static final List<SpectralSurface> ALL = List.of(
            new SpectralSurface("albedo", List.of(Inputs.ALBEDO, Inputs.DIRECT_ALBEDO), new Range(0.2e-6, 4e-6)),
            new SpectralSurface("emissivity", List.of(Inputs.EMISSIVITY), new Range(4e-6, 100e-6)));

    private static final Range WAVELENGTHS = new Range(0.1e-6, 1000e-6);
    private static final int MOST_STEPS = 10_000;

    String block() {
        return Atmosphere.BLOCK + ".spectral-" + property;
    }

    String tableKey() {
        return block() + ".table";
    }

    List<String> keys() {
        return List.of(block() + ".bounds", block() + ".values", tableKey());
    }

    Quantity input() {
        return replaced.get(0);
    }

    /** Returns the change that the configuration asks for, if any. */
    Optional<Change> read(Configuration configuration, Wanted wanted, Notices notices) {
        List<Entry> given = configuration.block(block());
        if (given.isEmpty()) {
            return Optional.empty();
        }
        Entry first = given.get(0);
        configuration
                .entry(Atmosphere.keyOf(input()))
                .filter(grey -> !AtmosphereKey.isFactor(grey))
                .ifPresent(grey -> {
                    throw grey.refusal("it sets the same input as " + first + "; keep one of them");
                });
        if (!wanted.contains(input())) {
            notices.add(first + " has no effect: none of the chosen parts reads it");
        }
        Optional<Entry> table = configuration.entry(tableKey());
        if (given.size() != (table.isPresent() ? 1 : 2)) {
            throw first.refusal(block() + " needs either bounds and values, or a table");
        }
        return Optional.of(table.map(entry -> fromTable(entry, notices))
                .orElseGet(() -> inSteps(
                        configuration.entry(keys().get(0)).orElseThrow(),
                        configuration.entry(keys().get(1)).orElseThrow())));
    }

    private Change inSteps(Entry boundsEntry, Entry valuesEntry) {
        List<Double> bounds = numbers(boundsEntry, "m", WAVELENGTHS);
        List<Double> values = numbers(valuesEntry, "1", input().range());
        if (!bounds.stream().sorted().distinct().toList().equals(bounds)) {
            throw boundsEntry.refusal("expected wavelengths that rise");
        }
        if (values.size() != bounds.size() + 1) {
            throw valuesEntry.refusal("expected " + (bounds.size() + 1)
                    + " values, one more than the bounds: the first and the last step are open-ended");
        }
        return new Change.InSteps(replaced, bounds, values);
    }

    private static List<Double> numbers(Entry entry, String unit, Range range) {
        if (entry.texts().size() > MOST_STEPS) {
            throw entry.refusal("the limit is " + MOST_STEPS + " steps");
        }
        return entry.texts().stream()
                .map(text -> entry.number(text, unit, range))
                .toList();
    }

    /** Each row holds as far as halfway to its neighbours, and the end rows hold beyond the table. */
    private Change fromTable(Entry entry, Notices notices) {
        NavigableMap<Double, Double> spectrum;
        try {
            spectrum = spectrum(Table.read(entry.path(entry.text())));
        } catch (ConfigurationException e) {
            throw entry.refusal(String.valueOf(e.getMessage()));
        }
        Range covered = new Range(1e6 * spectrum.firstKey(), 1e6 * spectrum.lastKey());
        if (spectrum.firstKey() >= region.max() || spectrum.lastKey() <= region.min()) {
            throw entry.refusal("its wavelengths are " + Numbers.range(covered, "um") + ", but the " + property
                    + " is needed at " + Numbers.range(new Range(1e6 * region.min(), 1e6 * region.max()), "um")
                    + ". A column named wavelength is in micrometres, and one named wavelength_nm in nanometres");
        }
        if (spectrum.firstKey() > region.min() || spectrum.lastKey() < region.max()) {
            notices.add(entry.text() + " gives the " + property + " at " + Numbers.range(covered, "um")
                    + "; beyond that its end rows are used");
        }
        List<Double> bounds = new ArrayList<>();
        for (Map.Entry<Double, Double> row :
                spectrum.headMap(spectrum.lastKey()).entrySet()) {
            bounds.add(0.5 * (row.getKey() + spectrum.higherKey(row.getKey())));
        }
        return new Change.InSteps(replaced, bounds, List.copyOf(spectrum.values()));
    }

    private NavigableMap<Double, Double> spectrum(Table table) {
        if (table.rows().isEmpty() || table.rows().size() > MOST_STEPS) {
            throw new ConfigurationException("expected the line 'wavelength," + property + "' and 1 to " + MOST_STEPS
                    + " rows, but there are " + table.rows().size());
        }
        boolean nanometres = table.columns().stream().anyMatch("wavelength_nm"::equalsIgnoreCase);
        String column = nanometres ? "wavelength_nm" : "wavelength";
        NavigableMap<Double, Double> spectrum = new TreeMap<>();
        for (Table.Row row : table.rows()) {
            double wavelength = row.number(column) * (nanometres ? 1e-9 : 1e-6);
            if (!input().range().contains(row.number(property))) {
                throw row.refusal(property, "0 to 1");
            }
            if (wavelength <= 0 || spectrum.put(wavelength, row.number(property)) != null) {
                throw row.refusal(column, "a positive wavelength, each once");
            }
        }
        return spectrum;
    }
}
