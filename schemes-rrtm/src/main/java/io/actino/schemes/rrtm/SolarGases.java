package io.actino.schemes.rrtm;

import io.actino.api.Cache;
import io.actino.api.GPointRows;
import io.actino.api.Layers;
import io.actino.api.Region;
import io.actino.api.Settings;
import io.actino.api.ShortwaveGasOptics;
import io.actino.kernels.Kernels;
import jakarta.inject.Inject;
import java.util.Arrays;

/** RRTM_SW. In half of its bands, the way in which the g-points share the sunlight depends on one layer's gases. */
final class SolarGases extends Gases implements ShortwaveGasOptics {
    private final double[] sunlight;

    @Inject
    SolarGases(Settings settings, Cache cache) {
        this(Coefficients.of(Region.SHORTWAVE, settings, cache));
    }

    SolarGases(Coefficients coefficients) {
        super(coefficients);
        sunlight = new double[Kernels.padded(gPoints().size())];
    }

    @Override
    public void computeColumn(Layers column, GPointRows absorption, GPointRows rayleigh, double[] solarShares) {
        air.select(column);
        absorb(absorption);
        terms.sum(coefficients.rayleigh, rayleigh, 0);
        share(solarShares);
    }

    @Override
    public double[] solarShares() {
        double[] shares = new double[gPoints().size()];
        air.select(coefficients.reference.lowestAir());
        share(shares);
        return shares;
    }

    @Override
    public void rayleigh(Layers layers, double[][] depth) {
        air.select(layers);
        fill(layers.size(), depth, flat -> terms.sum(coefficients.rayleigh, flat, 0));
    }

    private void share(double[] shares) {
        Arrays.fill(sunlight, 0);
        for (Term term : coefficients.sources) {
            // A term without mixtures is the same in both zones, and counts once.
            if (term.recipe.mixtures() > 1 || term.zone == Zone.LOWER) {
                terms.add(term, decidingLayer(term), sunlight);
            }
        }
        double total = 0;
        for (double part : sunlight) {
            total += part;
        }
        for (int g = 0; g < gPoints().size(); g++) {
            shares[g] = sunlight[g] / total;
        }
    }

    /** Returns the lowest layer at or above the term's node, or else the nearest thing that the column has. */
    private int decidingLayer(Term term) {
        int highest = air.from(term.zone);
        if (highest == air.to(term.zone)) {
            return term.zone == Zone.UPPER ? 0 : air.size - 1;
        }
        int layer = air.size - 1;
        while (layer >= 0 && air.node[layer] < term.recipe.node()) {
            layer--;
        }
        return layer >= highest && layer < Math.min(air.to(term.zone), air.size - 1) ? layer : highest;
    }
}
