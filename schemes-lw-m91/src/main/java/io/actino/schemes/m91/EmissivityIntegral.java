package io.actino.schemes.m91;

import io.actino.kernels.Kernels;
import io.actino.kernels.Lane;
import java.util.Arrays;

/**
 * The integral of the emissivity method (Morcrette, Smith and Fouquart 1986). With B the black-body flux, in each band
 *
 * <pre>
 * F↓(i) = B(i) − V(i, top) B(top) t(top, i)      − Σ V(i, k) G(i, k)   over the layers k above level i
 * F↑(i) = B(i) + V(i, surface) J t(surface, i)   + Σ V(i, k) G(i, k)   over the layers k below it
 * </pre>
 *
 * <p>G(i, k) = ∫ t dB through layer k, where t is the transmission from each point of the layer to level i. J is what
 * leaves the surface less the black-body flux of the air there. V is the share of the sky that clouds leave open on the
 * way, which gives the average of Washington and Williamson (1977) in N² steps; in clear sky it is 1.
 *
 * <p>Layer k lies between levels k and k + 1, counted from 0 at the top. The levels are visited from the top down. The
 * paths from a level to all those above give that level's downward terms, and the upward terms of the layer above it.
 */
class EmissivityIntegral {
    final int layers;

    /** The fluxes of all bands together. */
    final Profiles total;

    /** The fluxes of each band, complete only if {@link #solve} was asked for them. */
    final Profiles[] byBand;

    final ThermalColumn column;

    /** At index k, G for this level and layer k. */
    final double[] downwardTerms;

    /** At index i, G for level i and the layer just above this level. */
    final double[] upwardTerms;

    final double[] openToTop;
    final double[] clearSums = new double[Kernels.MOST_LANES];
    final double[] cloudySums = new double[Kernels.MOST_LANES];

    private final boolean reflectsCloudEmission;
    private final double[] excess;

    EmissivityIntegral(EmissivityParts parts, int layers) {
        this.layers = layers;
        column = new ThermalColumn(parts, layers);
        reflectsCloudEmission = parts.reflectsCloudEmission();
        total = new Profiles(layers);
        byBand = new Profiles[parts.factors().bands()];
        Arrays.setAll(byBand, band -> new Profiles(layers));
        downwardTerms = Rows.of(layers);
        upwardTerms = Rows.of(layers);
        openToTop = Rows.of(layers + 1);
        excess = new double[byBand.length];
    }

    /** Computes the fluxes of the selected column, with every path so many times as long as diffuse radiation's. */
    void solve(double lengthening, SurfaceTerm surfaceTerm, boolean wantBands) {
        column.start(lengthening);
        total.clear();
        for (Profiles band : byBand) {
            band.clear();
        }
        for (int level = 1; level <= layers; level++) {
            column.descendTo(level);
            addLayers(level, byBand.length, total);
            // The surface reflects each band's own downward flux.
            for (int band = 0; band < byBand.length && (wantBands || level == layers); band++) {
                addLayers(level, band, byBand[band]);
            }
            openToTop[level] = column.sky.lookingUp()[0];
        }
        for (int band = 0; band < byBand.length; band++) {
            addTop(band, total);
            addTop(band, byBand[band]);
        }
        addSurface(surfaceTerm);
    }

    /**
     * Adds Σ V G: all that comes down to a level, and all that goes up from the layer above it.
     *
     * @param wanted the band, or the number of bands for their sum
     */
    private void addLayers(int level, int wanted, Profiles fluxes) {
        for (int band = 0; band < byBand.length; band++) {
            if (wanted == band || wanted == byBand.length) {
                addTrapezoids(level, column.paths.band(band), column.planck.change[band]);
            }
        }
        for (int beyond = level; beyond < Kernels.padded(level); beyond++) {
            downwardTerms[beyond] = 0;
            upwardTerms[beyond] = 0;
        }
        column.nearAbove.replace(level, wanted, downwardTerms);
        column.nearBelow.replace(level, wanted, upwardTerms);
        subtractDownward(level, column.sky.lookingUp(), fluxes);
        addUpward(level, column.sky.lookingDown(), fluxes);
    }

    /**
     * Adds G by the trapezoid rule: the change of B across the layer, times the mean of each of the transmission's
     * three factors over the paths to the layer's near and far edges. {@link GaussRule} replaces it close to the level.
     */
    void addTrapezoids(int level, LevelPaths.Band band, double[] change) {
        int size = Kernels.padded(level);
        double last = change[level - 1];
        // A loop for each shape of band spares the factors that are 1.
        if (band.hasRest) {
            for (@Lane int k = 0; k < size; k++) {
                add(
                        k,
                        band,
                        change[k] * band.second.downward(k) * band.restDownward(k),
                        last * band.second.upward(k) * band.restUpward(k));
            }
        } else if (band.hasSecond) {
            for (@Lane int k = 0; k < size; k++) {
                add(
                        k,
                        band,
                        change[k] * band.second.downward(k) * band.greyDownward(k),
                        last * band.second.upward(k) * band.greyUpward(k));
            }
        } else {
            for (@Lane int k = 0; k < size; k++) {
                add(k, band, change[k] * band.greyDownward(k), last * band.greyUpward(k));
            }
        }
    }

    private void add(int k, LevelPaths.Band band, double downward, double upward) {
        double down = downwardTerms[k] + band.halves * band.lastLayerGrey * band.first.downward(k) * downward;
        double up = upwardTerms[k] + band.halves * band.first.upward(k) * upward;
        double grey = band.greyBefore[k] * band.lastLayerGrey;
        downwardTerms[k] = down;
        upwardTerms[k] = up;
        band.grey[k] = grey;
    }

    void subtractDownward(int level, double[] open, Profiles fluxes) {
        for (@Lane int lane = 0; lane < Kernels.MOST_LANES; lane++) {
            double clear = 0;
            double cloudy = 0;
            for (int k = 0; k < level; k += Kernels.MOST_LANES) {
                double term = downwardTerms[lane + k];
                clear += term;
                cloudy += open[lane + k] * term;
            }
            clearSums[lane] = clear;
            cloudySums[lane] = cloudy;
        }
        fluxes.downClear[level] = -Rows.sum(clearSums);
        fluxes.down[level] = -Rows.sum(cloudySums);
    }

    /** It also clears the terms for the next level. */
    void addUpward(int level, double[] open, Profiles fluxes) {
        for (@Lane int i = 0; i < Kernels.padded(level); i++) {
            double term = upwardTerms[i];
            fluxes.upClear[i] += term;
            fluxes.up[i] += open[i] * term;
            upwardTerms[i] = 0;
            downwardTerms[i] = 0;
        }
    }

    /** Adds B and the term of the top, where nothing enters. */
    void addTop(int band, Profiles fluxes) {
        double[] planck = column.planck.atLevel[band];
        double[] fromTop = column.boundaries.fromTop[band];
        double atTop = planck[0];
        for (@Lane int i = 1; i < layers + 1; i++) {
            fluxes.downClear[i] += planck[i] - atTop * fromTop[i];
            fluxes.down[i] += planck[i] - openToTop[i] * (atTop * fromTop[i]);
        }
    }

    private void addSurface(SurfaceTerm surfaceTerm) {
        double[] skin = column.planck.atSkin;
        double fromClouds = 0;
        for (int band = 0; band < byBand.length; band++) {
            Profiles fluxes = byBand[band];
            double emissivity = column.emissivity[band];
            fluxes.upClear[layers] = emissivity * skin[band] + (1 - emissivity) * fluxes.downClear[layers];
            fluxes.up[layers] = emissivity * skin[band] + (1 - emissivity) * fluxes.down[layers];
            total.upClear[layers] += fluxes.upClear[layers];
            total.up[layers] += fluxes.up[layers];
            excess[band] = fluxes.upClear[layers] - column.planck.atLevel[band][layers];
            fromClouds += fluxes.up[layers] - fluxes.upClear[layers];
        }
        surfaceTerm.share(excess, skin);
        double reflected = reflectsCloudEmission ? fromClouds / Rows.sum(skin) : 0;
        for (int band = 0; band < byBand.length; band++) {
            addSurface(band, excess[band], excess[band] + reflected * skin[band], total);
            addSurface(band, excess[band], excess[band] + reflected * skin[band], byBand[band]);
        }
    }

    /** Adds B and the term of the surface, given J without and with the clouds. */
    void addSurface(int band, double clearExcess, double cloudyExcess, Profiles fluxes) {
        double[] planck = column.planck.atLevel[band];
        double[] fromSurface = column.boundaries.fromSurface[band];
        double[] open = column.sky.lookingDown();
        for (@Lane int i = 0; i < layers; i++) {
            fluxes.upClear[i] += planck[i] + clearExcess * fromSurface[i];
            fluxes.up[i] += planck[i] + open[i] * (cloudyExcess * fromSurface[i]);
        }
    }
}
