package io.actino.particles;

import io.actino.api.ConfigurationException;
import io.actino.api.Range;
import io.actino.api.Table;
import io.actino.api.Tables;
import io.actino.particles.internal.tables.Nodes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A material's refractive index as a function of wavelength. Between the rows of its table, n and ln k are linear in
 * ln λ. Beyond the table, the nearest row holds.
 */
public final class Material {
    private static final List<String> NAMES =
            List.of("water", "ice", "sulphate", "sea-salt", "dust", "organic", "soot");

    /** A k of zero has no logarithm. This one absorbs nothing that could be measured. */
    private static final double CLEAR = 1e-20;

    private record Entry(double wavelength, RefractiveIndex index, Table.Row row) {}

    private final double[] wavelengths;
    private final List<RefractiveIndex> indices;

    private Material(List<Entry> entries) {
        wavelengths = entries.stream().mapToDouble(Entry::wavelength).toArray();
        indices = entries.stream().map(Entry::index).toList();
    }

    /**
     * Returns one of {@code water}, {@code ice}, {@code sulphate}, {@code sea-salt}, {@code dust}, {@code organic} and
     * {@code soot}. It reads a table, so keep the result.
     */
    public static Material named(String name) {
        if (!NAMES.contains(name)) {
            throw new IllegalArgumentException("No material is called '" + name + "'; there are " + NAMES);
        }
        return of(Tables.beside(Material.class).get("refractive-index-" + name + ".csv"));
    }

    /**
     * Returns the material of a table with the columns {@code wavelength} (in µm), {@code real} and {@code imaginary}.
     * The rows may be in any order, and one row gives the same index at all wavelengths.
     *
     * @throws ConfigurationException naming the line of a value that is impossible
     */
    public static Material of(Table table) {
        List<Entry> entries = new ArrayList<>();
        for (Table.Row row : table.rows()) {
            double wavelength = within(row, "wavelength", 0.01, 1e7, "0.01 to 1e7, in micrometres");
            double real = within(row, "real", 0.1, 20, "0.1 to 20");
            double imaginary = within(
                    row, "imaginary", 0, 20, "0 to 20: the index is n + ik, so drop the sign of one written n - ik");
            entries.add(new Entry(1e-6 * wavelength, new RefractiveIndex(real, imaginary), row));
        }
        if (entries.isEmpty()) {
            throw new ConfigurationException(
                    table.name() + " has no rows; expected the line 'wavelength,real,imaginary' and at least one more");
        }
        entries.sort(Comparator.comparingDouble(Entry::wavelength));
        for (int i = 1; i < entries.size(); i++) {
            if (entries.get(i).wavelength() == entries.get(i - 1).wavelength()) {
                throw entries.get(i).row().refusal("wavelength", "each wavelength once");
            }
        }
        if (entries.get(0).wavelength() > 100e-6) {
            throw entries.get(0).row().refusal("wavelength", "the shortest to be under 100, in micrometres");
        }
        return new Material(entries);
    }

    private static double within(Table.Row row, String column, double min, double max, String expected) {
        double value = row.number(column);
        if (value < min || value > max) {
            throw row.refusal(column, expected);
        }
        return value;
    }

    /** Returns the rising wavelengths of the table's rows, m. */
    public double[] wavelengths() {
        return wavelengths.clone();
    }

    /** Returns the index at a wavelength in metres. */
    public RefractiveIndex at(double wavelength) {
        if (!new Range(1e-9, 10).contains(wavelength)) {
            throw new IllegalArgumentException("A wavelength cannot be " + wavelength + "; expected one in metres");
        }
        int last = wavelengths.length - 1;
        if (wavelength <= wavelengths[0] || wavelength >= wavelengths[last]) {
            return indices.get(wavelength <= wavelengths[0] ? 0 : last);
        }
        int row = Nodes.below(wavelengths, wavelength);
        double f = Math.log(wavelength / wavelengths[row]) / Math.log(wavelengths[row + 1] / wavelengths[row]);
        RefractiveIndex shorter = indices.get(row);
        RefractiveIndex longer = indices.get(row + 1);
        return new RefractiveIndex(
                shorter.real() + f * (longer.real() - shorter.real()),
                Math.pow(Math.max(shorter.imaginary(), CLEAR), 1 - f)
                        * Math.pow(Math.max(longer.imaginary(), CLEAR), f));
    }

    /** Returns every row of the table, so that materials with the same text are the same. */
    @Override
    public String toString() {
        return Arrays.toString(wavelengths) + indices;
    }
}
