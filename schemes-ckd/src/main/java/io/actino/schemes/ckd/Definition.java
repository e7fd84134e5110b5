package io.actino.schemes.ckd;

import io.actino.api.BandWeights;
import io.actino.api.ConfigurationException;
import io.actino.api.GPoints;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Spectrum;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The contents of an ecCKD definition file (Hogan and Matricardi 2022) that both spectral regions have. It is immutable.
 *
 * @param gPoints the g-points
 * @param grid the pressures and temperatures of the tables
 * @param table the absorbers and their coefficients
 */
record Definition(GPoints gPoints, Grid grid, AbsorptionTable table) {
    static final Range NOT_NEGATIVE = new Range(0, Double.MAX_VALUE);

    /** Reads a file, which must be for the given region. */
    static Definition read(TableFile file, Region region) {
        String names = file.attribute("constituent_id")
                .orElseThrow(() -> file.refusal("this is no ecCKD definition file, since it lacks constituent_id"));
        Region actual = file.has("solar_irradiance") ? Region.SHORTWAVE : Region.LONGWAVE;
        if (actual != region) {
            throw file.refusal("this definition is for the " + actual.key() + ", and cannot serve the " + region.key());
        }
        GPoints gPoints = readGPoints(file, region);
        Grid grid = Grid.read(file);
        List<Absorber> absorbers = Pattern.compile("\\s+")
                .splitAsStream(names.strip())
                .map(name -> Absorber.read(file, name))
                .toList();
        return new Definition(gPoints, grid, new AbsorptionTable(file, absorbers, grid, gPoints.size()));
    }

    private static GPoints readGPoints(TableFile file, Region region) {
        double[] edges = readEdges(file);
        int cells = edges.length - 1;
        double[] energy = file.has("solar_spectral_irradiance")
                ? file.values("solar_spectral_irradiance", NOT_NEGATIVE, cells)
                : IntStream.range(0, cells)
                        .mapToDouble(cell -> Spectrum.source(region, middle(edges, cell)))
                        .toArray();
        int size = file.length("gpoint_fraction");
        double[][] shares = TableFile.rows(file.values("gpoint_fraction", NOT_NEGATIVE, size, cells), cells);
        for (double[] gPoint : shares) {
            Arrays.setAll(gPoint, cell -> gPoint[cell] * energy[cell]);
        }
        boolean banded = file.has("band_number");
        double[][] bands = banded ? readBands(file, edges, energy) : new double[][] {energy};
        int[] bandOf = banded
                ? Arrays.stream(file.values("band_number", size))
                        .mapToInt(band -> (int) band)
                        .toArray()
                : new int[size];
        try {
            return GPoints.of(
                    Spectrum.ofCells(edges, shares).weighted(BandWeights.ecradGPoints()),
                    Spectrum.ofCells(edges, bands),
                    bandOf);
        } catch (ConfigurationException e) {
            throw file.refusal(String.valueOf(e.getMessage()));
        }
    }

    private static double[] readEdges(TableFile file) {
        int cells = file.length("wavenumber1");
        double[] edges = Arrays.copyOf(file.values("wavenumber1", NOT_NEGATIVE, cells), cells + 1);
        double[] upper = file.values("wavenumber2", cells);
        edges[cells] = upper[cells - 1];
        for (int cell = 0; cell < cells; cell++) {
            if (Math.abs(upper[cell] - edges[cell + 1]) > 1e-6 * upper[cell]) {
                throw file.refusal("a spectral cell ends at " + upper[cell] + " cm-1 and the next begins at "
                        + edges[cell + 1] + "; expected cells that touch");
            }
        }
        return edges;
    }

    /** Gives each band the cells whose middles it holds. */
    private static double[][] readBands(TableFile file, double[] edges, double[] energy) {
        double[] lower = file.list("wavenumber1_band");
        double[] upper = file.values("wavenumber2_band", lower.length);
        double[][] bands = new double[lower.length][energy.length];
        for (int band = 0; band < lower.length; band++) {
            for (int cell = 0; cell < energy.length; cell++) {
                double middle = middle(edges, cell);
                bands[band][cell] = middle >= lower[band] && middle < upper[band] ? energy[cell] : 0;
            }
        }
        return bands;
    }

    private static double middle(double[] edges, int cell) {
        return 0.5 * (edges[cell] + edges[cell + 1]);
    }
}
