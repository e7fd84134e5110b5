package io.actino.physics.internal.solaroptics;

import io.actino.api.ConfigurationException;
import io.actino.api.Range;
import io.actino.api.ShortwaveBands;
import io.actino.api.Spectrum;
import io.actino.api.Table;
import io.actino.api.Tables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A table of optics with rows for one or more sets of bands, which its {@code scheme} column names. It is immutable.
 *
 * @param editions the rows for each set of bands
 */
record OpticsTable(List<Edition> editions) {
    /**
     * The rows for one set of bands.
     *
     * @param spectrum the bands
     * @param bands the rows of each band
     */
    record Edition(Spectrum spectrum, List<List<Table.Row>> bands) {}

    /** Reads a table whose schemes have their intervals in the plugin's own tables, or are Actino's own. */
    static OpticsTable read(Table table, Tables tables, int rowsPerBand) {
        Optional<Table> own = tables.find(SolarTables.INTERVALS);
        Table known = Tables.beside(OpticsTable.class).get("optics-intervals.csv");
        List<Edition> editions = new ArrayList<>();
        for (String scheme : table.distinct("scheme")) {
            List<Table.Row> rows = table.where("scheme", scheme).rows();
            Table intervals = own.map(all -> all.where("scheme", scheme))
                    .filter(found -> !found.rows().isEmpty())
                    .orElseGet(() -> known.where("scheme", scheme));
            if (intervals.rows().isEmpty()) {
                throw rows.get(0)
                        .refusal(
                                "scheme",
                                "one of " + known.distinct("scheme") + ", or a scheme in the plugin's own "
                                        + SolarTables.INTERVALS);
            }
            List<Range> wavelengths = SolarTables.wavelengths(intervals);
            editions.add(new Edition(
                    ShortwaveBands.spectrumOf(wavelengths), byBand(table, rows, wavelengths.size(), rowsPerBand)));
        }
        return new OpticsTable(List.copyOf(editions));
    }

    private static List<List<Table.Row>> byBand(Table table, List<Table.Row> rows, int count, int rowsPerBand) {
        List<List<Table.Row>> bands =
                Stream.<List<Table.Row>>generate(ArrayList::new).limit(count).toList();
        rows.forEach(row -> bands.get(SolarTables.index(row, "interval", count)).add(row));
        for (int band = 0; band < count; band++) {
            if (bands.get(band).size() != rowsPerBand) {
                throw new ConfigurationException(
                        table.name() + " has " + bands.get(band).size() + " rows for interval " + (band + 1) + " of "
                                + rows.get(0).text("scheme") + "; expected " + rowsPerBand);
            }
        }
        return bands;
    }

    /** Returns the rows that were made for some bands, or else those with the most bands. */
    Edition editionFor(Spectrum wanted) {
        return editions.stream()
                .filter(edition -> edition.spectrum().equals(wanted))
                .findFirst()
                .orElseGet(this::finest);
    }

    Edition finest() {
        return Collections.max(
                editions, Comparator.comparingInt(edition -> edition.spectrum().size()));
    }
}
