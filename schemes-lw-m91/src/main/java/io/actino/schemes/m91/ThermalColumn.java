package io.actino.schemes.m91;

import io.actino.api.Columns;
import io.actino.api.Constants;
import io.actino.api.Inputs;
import io.actino.kernels.Kernels;
import io.actino.physics.ColumnOverlap;
import io.actino.physics.SurfaceSpectrum;

/** All that the {@link EmissivityIntegral} needs to know of one column. */
final class ThermalColumn {
    final ColumnPlanck planck;
    final LevelPaths paths;
    final BoundaryPaths boundaries;
    final GaussRule nearAbove;
    final GaussRule nearBelow;
    final OpenSky sky;

    /** The surface's emissivity in each band. */
    final double[] emissivity;

    private final EmissivityParts parts;
    private final ColumnAbsorbers absorbers;
    private final BlackClouds clouds;
    private final ColumnOverlap overlap;
    private final SurfaceSpectrum surface;
    private final ThinLayers thinLayers;
    private final double[] open;
    private final double[] trulyOpen;

    ThermalColumn(EmissivityParts parts, int layers) {
        this.parts = parts;
        planck = new ColumnPlanck(parts.bands(), layers);
        absorbers = Kernels.create(ColumnAbsorbers.class, parts, layers);
        thinLayers = new ThinLayers(parts.thinLayers());
        paths = new LevelPaths(parts, absorbers, planck, thinLayers.below, layers);
        boundaries = new BoundaryPaths(parts, absorbers, planck, layers);
        nearAbove = Kernels.create(GaussRule.class, parts, absorbers, planck, thinLayers.above, true);
        nearBelow = Kernels.create(GaussRule.class, parts, absorbers, planck, thinLayers.below, false);
        clouds = new BlackClouds(parts, layers);
        overlap = new ColumnOverlap(parts.overlap());
        sky = OpenSky.of(parts.overlap(), layers);
        surface = new SurfaceSpectrum(parts.spectrum());
        open = Rows.of(layers);
        trulyOpen = Rows.of(layers);
        emissivity = new double[parts.factors().bands()];
    }

    /** Moves to a column. */
    void select(Columns columns, int column, boolean withAerosol) {
        planck.select(columns, column);
        absorbers.select(columns, column, withAerosol);
        thinLayers.select(columns.get(Inputs.PRESSURE)[column]);
        parts.cloud().select(columns, column);
        clouds.select(planck);
        overlap.select(columns, column);
        surface.average(columns, Inputs.EMISSIVITY, column, emissivity);
    }

    /** Returns the share of the sky that the clouds cover, however thin they are. */
    double cloudCover() {
        return overlap.totalCover(parts.cloud().fraction());
    }

    /**
     * Estimates how much too much leaves the top, W m⁻², because overlap acts on fraction times emissivity. A black cloud
     * is taken to send out its own emission, or the clear sky's flux if that is less.
     */
    double missedCloudEffect(double clearSkyFlux) {
        if (parts.cloud().count() < 2) {
            return 0;
        }
        int layers = absorbers.size;
        overlap.uncovered(clouds.forUpward, open);
        clouds.trulyOpen(layers, trulyOpen);
        double missed = 0;
        double fromBelow = clearSkyFlux;
        for (int k = layers - 1; k >= parts.cloud().layers()[0]; k--) {
            double square = planck.levelTemperature[k] * planck.levelTemperature[k];
            double emission = Constants.STEFAN_BOLTZMANN * square * square;
            double fromTop = emission < clearSkyFlux ? emission : clearSkyFlux;
            missed += (open[k] - trulyOpen[k]) * (fromBelow - fromTop);
            fromBelow = fromTop;
        }
        return missed;
    }

    /** Starts at the top, with every path so many times as long as diffuse radiation's. */
    void start(double lengthening) {
        absorbers.lengthen(lengthening);
        clouds.lengthen(lengthening);
        boundaries.compute();
        nearAbove.compute();
        nearBelow.compute();
        paths.start();
        sky.start(clouds, overlap);
    }

    /** Moves to the next level, whose number is given; the first is 1. */
    void descendTo(int level) {
        paths.descendTo(level);
        sky.descendTo(level);
    }
}
