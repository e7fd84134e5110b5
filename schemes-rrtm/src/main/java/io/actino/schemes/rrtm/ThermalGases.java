package io.actino.schemes.rrtm;

import io.actino.api.BlackBody;
import io.actino.api.Cache;
import io.actino.api.GPointRows;
import io.actino.api.Layers;
import io.actino.api.LongwaveGasOptics;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Settings;
import io.actino.kernels.Kernels;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;

/** RRTM_LW. A g-point's share φ of its band's emission depends on the layer's zone and gases. */
final class ThermalGases extends Gases implements LongwaveGasOptics {
    // The black body is tabulated at each whole kelvin.
    private static final int COLDEST = 100;
    private static final int WARMEST = 400;

    /** For each temperature, the flux in each g-point's whole band, W m⁻². A row is made when it is first needed. */
    private final double[][] bandFlux = new double[WARMEST - COLDEST + 1][];

    @Inject
    ThermalGases(Settings settings, Cache cache) {
        this(Coefficients.of(Region.LONGWAVE, settings, cache));
    }

    ThermalGases(Coefficients coefficients) {
        super(coefficients);
    }

    /** An interface takes the shares of the layer above it, the top those of the first, and the skin those of the last. */
    @Override
    public void computeColumn(Layers column, double skinTemperature, GPointRows absorption, GPointRows planck) {
        air.select(column);
        absorb(absorption);
        int layers = column.size();
        terms.sum(coefficients.sources, planck, 1);
        copyRow(planck, 1, 0);
        copyRow(planck, layers, layers + 1);
        emit(planck, 0, column.temperatureTop()[0]);
        double[] temperature = column.temperatureBottom();
        for (int i = 0; i < layers; i++) {
            emit(planck, i + 1, temperature[i]);
        }
        emit(planck, layers + 1, skinTemperature);
    }

    @Override
    public void planck(int size, double[] temperature, double[][] flux) {
        air.select(coefficients.reference.lowestAir());
        fill(size, flux, flat -> {
            for (int i = 0; i < size; i++) {
                terms.sum(coefficients.sources, flat, i);
                emit(flat, i, temperature[i]);
            }
        });
    }

    private static void copyRow(GPointRows flat, int from, int to) {
        System.arraycopy(flat.values(), flat.start(from), flat.values(), flat.start(to), flat.stride());
    }

    /** Turns a row of shares into fluxes. Below the table they go in proportion to the temperature. */
    private void emit(GPointRows shares, int row, double temperature) {
        int node = Stencil.below(temperature - COLDEST, bandFlux.length);
        double warm = Math.max(temperature - COLDEST - node, 0);
        double cold = temperature < COLDEST ? temperature / COLDEST : 1 - warm;
        rows.multiply(shares.values(), shares.start(row), bandFlux(node), cold, bandFlux(node + 1), warm);
    }

    private double[] bandFlux(int node) {
        if (bandFlux[node] == null) {
            double[] flux = new double[Kernels.padded(gPoints().size())];
            for (Band band : coefficients.bands) {
                // The last band also emits all that lies beyond it.
                double end = band.end() == gPoints().size()
                        ? 1e5
                        : band.wavenumbers().max();
                Arrays.fill(
                        flux,
                        band.first(),
                        band.end(),
                        BlackBody.flux(List.of(new Range(band.wavenumbers().min(), end)), COLDEST + node));
            }
            bandFlux[node] = flux;
        }
        return bandFlux[node];
    }
}
