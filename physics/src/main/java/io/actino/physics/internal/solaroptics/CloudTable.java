package io.actino.physics.internal.solaroptics;

import io.actino.api.Condensate;
import io.actino.api.ConfigurationException;
import io.actino.api.OpticalProperties;
import io.actino.api.OpticsModel;
import io.actino.api.Range;
import io.actino.api.Spectrum;
import io.actino.api.Table;
import io.actino.api.Tables;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One phase's optics from a table, with the radii for which they hold. It is immutable.
 *
 * @param radii m
 */
record CloudTable(OpticsTable table, Function<Table.Row, BandFit> layout, Range radii) {
    private static final Pattern RADII = Pattern.compile("(\\d+\\.?\\d*) to (\\d+\\.?\\d*) um");
    private static final int PROBES = 12;

    /** Reads a table. A comment such as {@code # Radii: 0.35 to 37 um} gives its range, or else the layout does. */
    static CloudTable read(Table table, Tables tables, Function<Table.Row, BandFit> layout, String usualRadii) {
        String note = table.notes("Radii").stream().findFirst().orElse(usualRadii);
        Matcher range = RADII.matcher(note);
        double min = range.matches() ? Double.parseDouble(range.group(1)) : 0;
        if (min == 0 || min >= Double.parseDouble(range.group(2))) {
            throw new ConfigurationException(table.name() + " gives the radii '" + note
                    + "'; expected two positive radii that rise, as in '0.35 to 37 um'");
        }
        Range radii = new Range(min / BandFit.MICROMETRES, Double.parseDouble(range.group(2)) / BandFit.MICROMETRES);
        return new CloudTable(OpticsTable.read(table, tables, 1), layout, radii);
    }

    OpticsModel<Condensate> modelFor(Spectrum wanted) {
        OpticsTable.Edition edition = table.editionFor(wanted);
        BandFit[] fits =
                edition.bands().stream().map(rows -> checkedFit(rows.get(0))).toArray(BandFit[]::new);
        return new OpticsModel<>(edition.spectrum(), (size, cloud, result) -> {
            for (int band = 0; band < fits.length; band++) {
                fits[band].compute(
                        size,
                        cloud.waterPath(),
                        cloud.radius(),
                        result.depth(band),
                        result.albedo(band),
                        result.asymmetry(band));
            }
        });
    }

    /** Refuses a fit that is not physical throughout its range of radii. */
    private BandFit checkedFit(Table.Row row) {
        BandFit fit = layout.apply(row);
        double[] path = new double[PROBES];
        double[] radius = new double[PROBES];
        Arrays.fill(path, 1e-3);
        Arrays.setAll(radius, i -> radii.min() + (radii.max() - radii.min()) * i / (PROBES - 1));
        OpticalProperties probe = new OpticalProperties(1, PROBES);
        fit.compute(PROBES, path, radius, probe.depth(0), probe.albedo(0), probe.asymmetry(0));
        for (int i = 0; i < PROBES; i++) {
            double albedo = probe.albedo(0)[i];
            if (!(probe.depth(0)[i] > 0 && albedo > 0 && albedo <= 1 && Math.abs(probe.asymmetry(0)[i]) < 1)) {
                throw row.refusal(
                        "interval",
                        String.format(
                                Locale.ROOT,
                                "physical optics, but at a radius of %.3g um the row gives an extinction of %.3g m2 g-1, an albedo of %.7g and an asymmetry of %.4g. A comment such as '# Radii: 4 to 16 um' narrows the range",
                                radius[i] * BandFit.MICROMETRES,
                                probe.depth(0)[i],
                                albedo,
                                probe.asymmetry(0)[i]));
            }
        }
        return fit;
    }
}
