package io.actino.schemes.m91;

import io.actino.api.Columns;
import io.actino.api.Inputs;
import io.actino.physics.ColumnOverlap;
import io.actino.physics.SurfaceSpectrum;
import java.util.Arrays;

/**
 * The emissivity method for one column at a time. The flux at a level is the black-body flux there, plus a boundary
 * term, plus every layer's change of black-body flux times its transmission to the level. Under cloud each term counts
 * as far as the sky between is open, which is the average of Washington and Williamson (1977) in N² steps.
 *
 * <p>Layer k lies between levels k and k + 1, counted from 0 at the top.
 */
final class EmissivityColumn {
    final int layers;

    /** The fluxes of all bands together. */
    final Profiles total;

    /** The fluxes of each band, complete only if {@link #solve} was asked for them. */
    final Profiles[] byBand;

    private final EmissivityParts parts;
    private final ColumnPlanck planck;
    private final ColumnAbsorbers absorbers;
    private final BlackClouds clouds;
    private final ColumnOverlap overlap;
    private final SurfaceSpectrum surface;
    private final OpenSky sky;
    private final AdjacentLayers adjacent;
    private final DistantLayers distant;
    private final BoundaryPaths boundaries;

    /** The distant layers' part of each band's fluxes, kept apart so that the total need not be found band by band. */
    private final Profiles[] distantByBand;

    private final double[] downwardTerms;
    private final double[] upwardTerms;
    private final double[] bandTerms;

    // What each level sees open as far as the adjacent layer and the boundary.
    private final double[] openAbove;
    private final double[] openBelow;
    private final double[] openToTop;
    private final double[] openToSurface;

    private final double[] emissivity;
    private final double[] excess;

    EmissivityColumn(EmissivityParts parts, int layers) {
        this.parts = parts;
        this.layers = layers;
        int bands = parts.factors().bands();
        planck = new ColumnPlanck(parts.bands(), layers);
        absorbers = new ColumnAbsorbers(parts, layers);
        clouds = new BlackClouds(parts, layers);
        overlap = new ColumnOverlap(parts.overlap());
        surface = new SurfaceSpectrum(parts.spectrum());
        sky = OpenSky.of(parts.overlap(), layers);
        adjacent = new AdjacentLayers(parts, absorbers, planck, layers);
        boundaries = new BoundaryPaths(parts, absorbers, planck, layers);
        distant = new DistantLayers(parts, absorbers, planck, layers);
        downwardTerms = Rows.of(layers);
        upwardTerms = Rows.of(layers);
        bandTerms = Rows.of(layers);
        total = new Profiles(layers);
        byBand = new Profiles[bands];
        distantByBand = new Profiles[bands];
        Arrays.setAll(byBand, band -> new Profiles(layers));
        Arrays.setAll(distantByBand, band -> new Profiles(layers));
        openAbove = Rows.of(layers + 1);
        openBelow = Rows.of(layers + 1);
        openToTop = Rows.of(layers + 1);
        openToSurface = Rows.of(layers + 1);
        emissivity = new double[bands];
        excess = new double[bands];
    }

    /** Moves to a column. */
    void select(Columns columns, int column, boolean withAerosol) {
        planck.select(columns, column);
        absorbers.select(columns, column, withAerosol);
        parts.cloud().select(columns, column);
        clouds.select(planck);
        overlap.select(columns, column);
        surface.average(columns, Inputs.EMISSIVITY, column, emissivity);
    }

    /** Returns the share of the sky that the clouds cover, however thin they are. */
    double cloudCover() {
        return overlap.totalCover(parts.cloud().fraction());
    }

    /** Computes the fluxes, with every path so many times as long as diffuse radiation's. */
    void solve(double lengthening, SurfaceTerm surfaceTerm, boolean wantBands) {
        absorbers.lengthen(lengthening);
        clouds.lengthen(lengthening);
        adjacent.compute();
        boundaries.compute();
        sumDistantLayers(wantBands);
        for (int band = 0; band < byBand.length; band++) {
            findNearDownward(band);
        }
        findSurfaceExcess(surfaceTerm);
        double reflectedShare = parts.reflectsCloudEmission() ? reflectedCloudEmission() / Rows.sum(planck.atSkin) : 0;
        for (int band = 0; band < byBand.length; band++) {
            findNearUpward(band, reflectedShare * planck.atSkin[band]);
            total.add(byBand[band]);
            byBand[band].add(distantByBand[band]);
        }
    }

    private void sumDistantLayers(boolean wantBands) {
        total.clear();
        for (Profiles profiles : distantByBand) {
            profiles.clear();
        }
        distant.start();
        sky.start(clouds, overlap);
        for (int level = 1; level <= layers; level++) {
            distant.descendTo(level);
            sky.descendTo(level);
            // The surface reflects each band's own downward flux.
            sumLevel(level, wantBands || level == layers);
            openAbove[level] = sky.lookingUp()[level - 1];
            openToTop[level] = sky.lookingUp()[0];
            openBelow[level - 1] = sky.lookingDown()[level - 1];
        }
        System.arraycopy(sky.lookingDown(), 0, openToSurface, 0, layers);
    }

    private void sumLevel(int level, boolean wantBands) {
        int size = level - 1;
        Arrays.fill(downwardTerms, 0, size, 0);
        Arrays.fill(upwardTerms, 0, size, 0);
        for (int band = 0; band < byBand.length; band++) {
            if (wantBands) {
                sumBand(level, band);
            } else {
                distant.addDownward(band, downwardTerms);
                distant.addUpward(band, upwardTerms);
            }
        }
        total.subtractDownward(level, size, downwardTerms, sky.lookingUp());
        total.addUpward(size, upwardTerms, sky.lookingDown());
    }

    private void sumBand(int level, int band) {
        int size = level - 1;
        Arrays.fill(bandTerms, 0, size, 0);
        distant.addDownward(band, bandTerms);
        distantByBand[band].subtractDownward(level, size, bandTerms, sky.lookingUp());
        Rows.add(size, bandTerms, downwardTerms);

        Arrays.fill(bandTerms, 0, size, 0);
        distant.addUpward(band, bandTerms);
        distantByBand[band].addUpward(size, bandTerms, sky.lookingDown());
        Rows.add(size, bandTerms, upwardTerms);
    }

    /** Finds a band's downward fluxes but for the distant layers. Nothing enters at the top. */
    private void findNearDownward(int band) {
        Profiles fluxes = byBand[band];
        double[] emission = planck.atLevel[band];
        double[] fromTop = boundaries.fromTop[band];
        double[] adjacentTerm = adjacent.downward[band];
        for (int i = 1; i <= layers; i++) {
            double top = emission[0] * fromTop[i];
            fluxes.downClear[i] = emission[i] - top - adjacentTerm[i - 1];
            fluxes.down[i] = emission[i] - openToTop[i] * top - openAbove[i] * adjacentTerm[i - 1];
        }
    }

    private double downAtSurface(int band) {
        return byBand[band].down[layers] + distantByBand[band].down[layers];
    }

    private double clearDownAtSurface(int band) {
        return byBand[band].downClear[layers] + distantByBand[band].downClear[layers];
    }

    private double leavingSurface(int band, double incident) {
        return emissivity[band] * planck.atSkin[band] + (1 - emissivity[band]) * incident;
    }

    /** Finds by how much the clear-sky flux that leaves the surface exceeds the black-body flux of the air there. */
    private void findSurfaceExcess(SurfaceTerm surfaceTerm) {
        for (int band = 0; band < excess.length; band++) {
            excess[band] = leavingSurface(band, clearDownAtSurface(band)) - planck.atLevel[band][layers];
        }
        surfaceTerm.share(excess, planck.atSkin);
    }

    private double reflectedCloudEmission() {
        double reflected = 0;
        for (int band = 0; band < emissivity.length; band++) {
            reflected += (1 - emissivity[band]) * (downAtSurface(band) - clearDownAtSurface(band));
        }
        return reflected;
    }

    /** Finds a band's upward fluxes but for the distant layers. */
    private void findNearUpward(int band, double reflectedCloudEmission) {
        Profiles fluxes = byBand[band];
        double[] emission = planck.atLevel[band];
        double[] fromSurface = boundaries.fromSurface[band];
        double[] adjacentTerm = adjacent.upward[band];
        double clearExcess = excess[band];
        double cloudyExcess = clearExcess + reflectedCloudEmission;
        for (int i = 0; i < layers; i++) {
            fluxes.upClear[i] = emission[i] + clearExcess * fromSurface[i] + adjacentTerm[i];
            fluxes.up[i] =
                    emission[i] + openToSurface[i] * (cloudyExcess * fromSurface[i]) + openBelow[i] * adjacentTerm[i];
        }
        fluxes.upClear[layers] = leavingSurface(band, clearDownAtSurface(band));
        fluxes.up[layers] = leavingSurface(band, downAtSurface(band));
    }
}
