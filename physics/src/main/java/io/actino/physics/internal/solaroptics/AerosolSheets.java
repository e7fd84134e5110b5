package io.actino.physics.internal.solaroptics;

import io.actino.api.Exhibit;
import io.actino.api.Inputs;
import io.actino.api.Range;
import io.actino.api.Registration;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The numbers of a table of the six aerosol types, as {@code describe} shows them. */
final class AerosolSheets {
    private AerosolSheets() {}

    static void show(Registration part, Supplier<OpticsTable> table) {
        part.shows(() -> sheet(
                        table.get(),
                        "optical_depth_relative_to_550nm",
                        "Optical depth in each band, for an input of 1",
                        "The input's \"optical depth at 550 nm\" is multiplied by these, even in the band that holds 550"
                                + " nm. To give the aerosol that a photometer saw, use aerosol-optics = measured."))
                .shows(() -> sheet(table.get(), "single_scattering_albedo", "Single-scattering albedo", ""))
                .shows(() -> sheet(table.get(), "asymmetry", "Asymmetry", ""));
    }

    /** Shows the rows for the most bands. */
    private static Exhibit.Sheet sheet(OpticsTable table, String column, String title, String caption) {
        OpticsTable.Edition edition = table.finest();
        List<String> labels = IntStream.range(0, edition.bands().size())
                .mapToObj(band -> label(edition.spectrum().intervals(band).get(0)))
                .toList();
        List<Exhibit.Series> types = IntStream.range(0, TabulatedAerosolOptics.TYPES)
                .mapToObj(type -> new Exhibit.Series(
                        Inputs.AEROSOLS.get(type).name().replace("aerosol_", ""),
                        "1",
                        edition.bands().stream()
                                .flatMap(List::stream)
                                .filter(row -> row.number("type") == type + 1)
                                .map(row -> row.number(column))
                                .toList()))
                .toList();
        return new Exhibit.Sheet(title, caption, labels, types);
    }

    private static String label(Range wavenumbers) {
        return String.format(Locale.ROOT, "%.3f to %.2f um", 1e4 / wavenumbers.max(), 1e4 / wavenumbers.min());
    }
}
