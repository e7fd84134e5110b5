package io.actino.physics.internal.photonpath;

import io.actino.kernels.Formulas;
import io.actino.kernels.Lane;

/**
 * Adds the layers of one scattering problem, and gives its fluxes per unit of incoming flux. There are two solutions.
 * The full one has all reflections between the layers. In the first pass no light is reflected back down, and clouds
 * lie over a black base.
 *
 * <p>In the full solution the reflectance of all that lies below a level is carried as a ratio of an upward to a
 * downward flux, both on a scale that is fixed afterwards. That takes the division out of the step through a clear layer.
 */
@Formulas
class Adding {
    /** The scale is reset here, long before it could underflow. */
    private static final double SMALLEST_SCALE = 1e-100;

    // By level.
    final double[] unscaledUp;
    final double[] unscaledDown;
    final double[] scale;
    final double[] firstPassAlbedo;
    final double[] firstPassDown;

    // By layer: the factors on the scale and on the first pass's downward flux.
    private final double[] fullStep;
    private final double[] firstPassStep;

    private final SunlitColumn sunlit;
    private final DeltaEddington clouds;

    Adding(SunlitColumn sunlit, DeltaEddington clouds) {
        this.sunlit = sunlit;
        this.clouds = clouds;
        unscaledUp = Rows.of(sunlit.levels);
        unscaledDown = Rows.of(sunlit.levels);
        scale = Rows.of(sunlit.levels);
        firstPassAlbedo = Rows.of(sunlit.levels);
        firstPassDown = Rows.of(sunlit.levels);
        fullStep = Rows.of(sunlit.layers);
        firstPassStep = Rows.of(sunlit.layers);
    }

    double fullUp(int level) {
        return scale[level] * unscaledUp[level];
    }

    double fullDown(int level) {
        return scale[level] * unscaledDown[level];
    }

    double firstPassUp(int level) {
        return firstPassAlbedo[level] * firstPassDown[level];
    }

    /** Writes the full solution's upward and then its downward stream from a place on. */
    void writeFull(double[] streams, int place) {
        for (@Lane int i = 0; i < scale.length; i++) {
            streams[place + i] = fullUp(i);
            streams[place + scale.length + i] = fullDown(i);
        }
    }

    /** Does the same for the first pass. */
    void writeFirstPass(double[] streams, int place) {
        for (@Lane int i = 0; i < scale.length; i++) {
            streams[place + i] = firstPassUp(i);
            streams[place + scale.length + i] = firstPassDown[i];
        }
    }

    /** Solves a problem without cloud. */
    void solveClear(ClearLayers layers, Background background, double surfaceAlbedo) {
        climb(layers, background.diffuseReflectance, 0, 0, surfaceAlbedo);
        descend();
    }

    /** Solves a problem whose clouds start at a place in the row of solved clouds. */
    void solveCloudy(ClearLayers layers, Background background, int place, double surfaceAlbedo) {
        climb(layers, background.diffuseReflectance, sunlit.cloudCount, place, surfaceAlbedo);
        descend();
    }

    /** Finds the reflectances from the surface upward, and each layer's factor on the way down. */
    private void climb(ClearLayers layers, double[] underside, int cloudCount, int place, double surfaceAlbedo) {
        System.arraycopy(layers.transmittance, 0, fullStep, 0, sunlit.layers);
        System.arraycopy(layers.transmittance, 0, firstPassStep, 0, sunlit.layers);
        int level = sunlit.layers;
        unscaledUp[level] = surfaceAlbedo;
        unscaledDown[level] = 1;
        firstPassAlbedo[level] = surfaceAlbedo;
        for (int c = cloudCount - 1; c >= 0; c--) {
            int k = sunlit.cloudLayer[c];
            if (level > k + 1) {
                climbClear(layers, underside, level, k + 1);
            }
            climbCloudy(layers, underside[k], k, sunlit.cloudShare[c], place + c);
            level = k;
        }
        climbClear(layers, underside, level, 0);
    }

    /** Climbs through clear layers from one level to another. */
    private void climbClear(ClearLayers layers, double[] underside, int from, int to) {
        double[] reflectance = layers.reflectance;
        double[] roundTrip = layers.roundTrip;
        double up = unscaledUp[from];
        double down = unscaledDown[from];
        double albedo = firstPassAlbedo[from];
        for (int k = from - 1; k >= to; k--) {
            if (down < SMALLEST_SCALE) {
                fullStep[k] /= down;
                up /= down;
                down = 1;
            }
            double r = reflectance[k];
            double upAbove = r * down + (roundTrip[k] - r * underside[k]) * up;
            down -= underside[k] * up;
            up = upAbove;
            albedo = r + roundTrip[k] * albedo;
            unscaledUp[k] = up;
            unscaledDown[k] = down;
            firstPassAlbedo[k] = albedo;
        }
    }

    /** Climbs through layer k, which is partly cloud and partly gap, and resets the scale. */
    private void climbCloudy(ClearLayers layers, double underside, int k, double cloud, int place) {
        double up = unscaledUp[k + 1];
        double down = unscaledDown[k + 1];
        double gap = 1 - cloud;
        double throughCloud = cloud * clouds.transmittance[place];
        double reflected = gap * layers.reflectance[k] + cloud * clouds.reflectance[place];
        double gapGain = gap / (down - underside * up);
        double cloudGain = throughCloud / (down - clouds.diffuseReflectance[place] * up);
        unscaledUp[k] = reflected
                + gapGain * (layers.roundTrip[k] * up)
                + cloudGain * (clouds.diffuseTransmittance[place] * up);
        unscaledDown[k] = 1;
        fullStep[k] = gapGain * layers.transmittance[k] + cloudGain;
        firstPassAlbedo[k] = reflected + gap * layers.roundTrip[k] * firstPassAlbedo[k + 1];
        firstPassStep[k] = gap * layers.transmittance[k] + throughCloud;
    }

    private void descend() {
        unscaledUp[0] /= unscaledDown[0];
        double full = 1 / unscaledDown[0];
        double firstPass = 1;
        unscaledDown[0] = 1;
        scale[0] = 1;
        firstPassDown[0] = 1;
        for (int k = 0; k < sunlit.layers; k++) {
            full *= fullStep[k];
            firstPass *= firstPassStep[k];
            scale[k + 1] = full;
            firstPassDown[k + 1] = firstPass;
        }
    }
}
