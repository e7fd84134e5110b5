package io.actino.schemes.rrtm;

import io.actino.api.BandWeights;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Spectrum;

/**
 * How ecRad 1.7.1 averages over RRTMG's bands. The exact means would move cloudy fluxes by up to 0.4 W m⁻².
 *
 * @param region gives the black body whose energy weights each wavenumber
 */
record WholeBandWeights(Region region) implements BandWeights {
    private static final int TRAPEZOIDS = 4;

    /** A sample within a band stands for the wavenumbers that are nearer to it than to its neighbours. */
    @Override
    public double[][] ofSamples(Spectrum bands, double[] wavenumbers) {
        double[][] weights = new double[bands.size()][wavenumbers.length];
        int last = wavenumbers.length - 1;
        for (int band = 0; band < weights.length; band++) {
            Range edges = bands.intervals(band).get(0);
            for (int j = 0; j <= last; j++) {
                if (edges.contains(wavenumbers[j])) {
                    double from = j == 0 ? edges.min() : edges.limit(0.5 * (wavenumbers[j - 1] + wavenumbers[j]));
                    double to = j == last ? edges.max() : edges.limit(0.5 * (wavenumbers[j] + wavenumbers[j + 1]));
                    weights[band][j] = (to - from) * Spectrum.source(region, wavenumbers[j]);
                } else if (j < last && wavenumbers[j] < edges.min() && wavenumbers[j + 1] > edges.max()) {
                    // A band between two samples is interpolated to its middle.
                    double middle = 0.5 * (edges.min() + edges.max());
                    weights[band][j] = (wavenumbers[j + 1] - middle) * Spectrum.source(region, wavenumbers[j]);
                    weights[band][j + 1] = (middle - wavenumbers[j]) * Spectrum.source(region, wavenumbers[j + 1]);
                }
            }
        }
        return weights;
    }

    @Override
    public double ofStep(Spectrum bands, int band, double from, double to) {
        Range edges = bands.intervals(band).get(0);
        double start = edges.limit(from);
        double step = (edges.limit(to) - start) / TRAPEZOIDS;
        double sum = 0;
        for (int i = 0; i <= TRAPEZOIDS; i++) {
            sum += (i == 0 || i == TRAPEZOIDS ? 0.5 : 1) * Spectrum.source(region, start + i * step);
        }
        return sum * step;
    }
}
