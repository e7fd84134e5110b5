package io.actino.schemes.ckd;

import io.actino.api.CloudOptics.Particles;
import io.actino.api.ConfigurationException;
import io.actino.api.Range;
import io.actino.api.Table;
import java.util.Arrays;
import java.util.Locale;

/** The optics of one kind of particle against wavelength and effective radius. It is immutable. */
final class ScatteringTable {
    static final Range ALBEDO = new Range(0, 1);
    static final Range ASYMMETRY = new Range(-0.5, 1);

    private static final double MICROMETRES = 1e6;

    /** Wider than any table's wavelengths or radii in µm, and narrow enough to catch metres. */
    private static final Range LIKELY_MICROMETRES = new Range(1e-3, 1e6);

    private final double[] wavelengths;
    private final double[] radii;

    // [radius * wavelengths + wavelength]
    private final double[] extinction;
    private final double[] albedo;
    private final double[] asymmetry;

    private ScatteringTable(double[] wavelengths, double[] radii) {
        this.wavelengths = wavelengths;
        this.radii = radii;
        extinction = new double[radii.length * wavelengths.length];
        albedo = new double[extinction.length];
        asymmetry = new double[extinction.length];
    }

    /** Reads one of ecRad's scattering files. */
    static ScatteringTable read(TableFile file) {
        double[] wavelengths = file.wavelengths();
        int width = wavelengths.length;
        double[] rising = wavelengths.clone();
        Arrays.sort(rising);
        ScatteringTable table = new ScatteringTable(rising, file.rising("effective_radius"));
        int radii = table.radii.length;
        double[] kappa = file.values("mass_extinction_coefficient", Definition.NOT_NEGATIVE, radii, width);
        double[] omega = file.values("single_scattering_albedo", ALBEDO, radii, width);
        double[] g = file.values("asymmetry_factor", ASYMMETRY, radii, width);
        for (int i = 0; i < kappa.length; i++) {
            table.set(i - i % width + width - 1 - i % width, kappa[i], omega[i], g[i]);
        }
        return table;
    }

    /** Reads a plain table, which has a row for every pair of its wavelengths and radii, in any order. */
    static ScatteringTable read(Table plain) {
        if (plain.rows().isEmpty()) {
            throw new ConfigurationException(plain.name() + " has no rows");
        }
        ScatteringTable table = new ScatteringTable(axis(plain, "wavelength_um"), axis(plain, "radius_um"));
        if (table.extinction.length > plain.rows().size()) {
            throw new ConfigurationException(String.format(
                    Locale.ROOT,
                    "%s has %d rows for %d wavelengths and %d radii; expected a row for every pair of them",
                    plain.name(),
                    plain.rows().size(),
                    table.wavelengths.length,
                    table.radii.length));
        }
        boolean[] seen = new boolean[table.extinction.length];
        for (Table.Row row : plain.rows()) {
            int index = table.index(row.number("wavelength_um") / MICROMETRES, row.number("radius_um") / MICROMETRES);
            if (seen[index]) {
                throw row.refusal("wavelength_um", "each wavelength once for a radius");
            }
            seen[index] = true;
            table.set(
                    index,
                    number(row, "mass_extinction", Definition.NOT_NEGATIVE, "zero or more, in m2 kg-1"),
                    number(row, "single_scattering_albedo", ALBEDO, "a number from 0 to 1"),
                    number(row, "asymmetry", ASYMMETRY, "a number from -0.5 to 1"));
        }
        return table;
    }

    private static double[] axis(Table table, String column) {
        return table.rows().stream()
                .mapToDouble(row -> number(row, column, LIKELY_MICROMETRES, "0.001 to 1000000 um") / MICROMETRES)
                .distinct()
                .sorted()
                .toArray();
    }

    private static double number(Table.Row row, String column, Range range, String expected) {
        double number = row.number(column);
        if (!range.contains(number)) {
            throw row.refusal(column, expected);
        }
        return number;
    }

    private void set(int index, double kappa, double omega, double g) {
        extinction[index] = kappa;
        albedo[index] = omega;
        asymmetry[index] = g;
    }

    /** Returns the rising wavelengths, m. */
    double[] wavelengths() {
        return wavelengths.clone();
    }

    /** Returns the rising effective radii, m. */
    double[] radii() {
        return radii.clone();
    }

    /** Returns the entry that is nearest to a wavelength and a radius. */
    Particles at(double wavelength, double radius) {
        int index = index(wavelength, radius);
        return new Particles(extinction[index], albedo[index], asymmetry[index]);
    }

    private int index(double wavelength, double radius) {
        return nearest(radii, radius) * wavelengths.length + nearest(wavelengths, wavelength);
    }

    private static int nearest(double[] nodes, double value) {
        int found = Arrays.binarySearch(nodes, value);
        int above = Math.min(found >= 0 ? found : -found - 1, nodes.length - 1);
        return above > 0 && value - nodes[above - 1] < nodes[above] - value ? above - 1 : above;
    }
}
