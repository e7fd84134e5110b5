package io.actino.schemes.ec3;

import io.actino.api.Range;
import io.actino.api.Settings;
import io.actino.api.ShortwaveBands;
import io.actino.api.Table;
import jakarta.inject.Inject;
import java.util.List;

/** EC3's two shortwave intervals, with the calibration's factor on their Rayleigh scattering. */
class CalibratedSolarBands implements ShortwaveBands {
    private static final double MICROMETRE = 1e-6;

    private final List<Band> bands;
    private final double[][] polynomials;
    private final double factor;

    @Inject
    CalibratedSolarBands(Reconstruction scheme, Settings settings) {
        this(ShortwaveFactors.of(scheme, settings));
    }

    CalibratedSolarBands(ShortwaveFactors factors) {
        List<Table.Row> rows = Reconstruction.TABLES.get("sw-intervals.csv").rows();
        bands = rows.stream().map(CalibratedSolarBands::band).toList();
        polynomials = rows.stream().map(row -> row.series("rayleigh_")).toArray(double[][]::new);
        factor = factors.rayleigh();
    }

    private static Band band(Table.Row row) {
        return new Band(
                (int) row.number("interval") - 1,
                new Range(MICROMETRE * row.number("wavelength_min_um"), MICROMETRE * row.number("wavelength_max_um")),
                row.number("solar_fraction"),
                row.text("region").equals("near-infrared"));
    }

    @Override
    public List<Band> bands() {
        return bands;
    }

    @Override
    public double rayleighDepth(Band band, double cosZenith) {
        double[] coefficients = polynomials[band.index()];
        double x = band.nearInfrared() ? 1 - cosZenith : cosZenith;
        double depth = 0;
        for (int n = coefficients.length - 1; n >= 0; n--) {
            depth = depth * x + coefficients[n];
        }
        return factor * depth;
    }
}
