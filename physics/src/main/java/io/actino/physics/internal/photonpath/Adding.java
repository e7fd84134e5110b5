package io.actino.physics.internal.photonpath;

/**
 * Adds the layers of one scattering problem, and gives its fluxes per unit of incoming flux. Each result holds the
 * upward flux at every level and then the downward one.
 *
 * <p>The reflectance of all that lies below a level is carried as a ratio of an upward to a downward flux, both on a
 * scale that is fixed afterwards. That takes the division out of the step through a clear layer.
 */
final class Adding {
    /** The scale is reset here, long before it could underflow. */
    private static final double SMALLEST_SCALE = 1e-100;

    /** The fluxes with all reflections between the layers. */
    final double[] full;

    /** The fluxes when no light is reflected back down, and clouds lie over a black base. */
    final double[] firstPass;

    private final Scene scene;
    private final CloudLayers clouds;
    private final double[] fullStep;
    private final double[] firstPassStep;

    Adding(Scene scene, CloudLayers clouds) {
        this.scene = scene;
        this.clouds = clouds;
        full = new double[2 * scene.levels];
        firstPass = new double[2 * scene.levels];
        fullStep = new double[scene.layers];
        firstPassStep = new double[scene.layers];
    }

    /** Solves a problem without cloud. */
    void solveClear(ClearLayers layers, Background background, double surfaceAlbedo) {
        climb(layers, background.diffuseReflectance, 0, 0, surfaceAlbedo);
        descend();
    }

    /** Solves a problem whose clouds start at a place in the row of solved clouds. */
    void solveCloudy(ClearLayers layers, Background background, int place, double surfaceAlbedo) {
        climb(layers, background.diffuseReflectance, scene.cloudCount, place, surfaceAlbedo);
        descend();
    }

    /** Finds the reflectances from the surface upward, and each layer's factor on the way down. */
    private void climb(ClearLayers layers, double[] underside, int cloudCount, int place, double surfaceAlbedo) {
        System.arraycopy(layers.transmittance, 0, fullStep, 0, scene.layers);
        System.arraycopy(layers.transmittance, 0, firstPassStep, 0, scene.layers);
        int level = scene.layers;
        full[level] = surfaceAlbedo;
        full[scene.levels + level] = 1;
        firstPass[level] = surfaceAlbedo;
        for (int c = cloudCount - 1; c >= 0; c--) {
            int k = scene.cloudLayer[c];
            if (level > k + 1) {
                climbClear(layers, underside, level, k + 1);
            }
            climbCloudy(layers, underside[k], k, scene.cloudShare[c], place + c);
            level = k;
        }
        climbClear(layers, underside, level, 0);
    }

    /** Climbs through clear layers from one level to another. */
    private void climbClear(ClearLayers layers, double[] underside, int from, int to) {
        int levels = scene.levels;
        double[] reflectance = layers.reflectance;
        double[] roundTrip = layers.roundTrip;
        double up = full[from];
        double down = full[levels + from];
        double firstPassAlbedo = firstPass[from];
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
            firstPassAlbedo = r + roundTrip[k] * firstPassAlbedo;
            full[k] = up;
            full[levels + k] = down;
            firstPass[k] = firstPassAlbedo;
        }
    }

    /** Climbs through layer k, which is partly cloud and partly gap, and resets the scale. */
    private void climbCloudy(ClearLayers layers, double underside, int k, double cloud, int place) {
        double up = full[k + 1];
        double down = full[scene.levels + k + 1];
        double gap = 1 - cloud;
        double throughCloud = cloud * clouds.transmittance[place];
        double reflected = gap * layers.reflectance[k] + cloud * clouds.reflectance[place];
        double gapGain = gap / (down - underside * up);
        double cloudGain = throughCloud / (down - clouds.diffuseReflectance[place] * up);
        full[k] = reflected
                + gapGain * (layers.roundTrip[k] * up)
                + cloudGain * (clouds.diffuseTransmittance[place] * up);
        full[scene.levels + k] = 1;
        fullStep[k] = gapGain * layers.transmittance[k] + cloudGain;
        firstPass[k] = reflected + gap * layers.roundTrip[k] * firstPass[k + 1];
        firstPassStep[k] = gap * layers.transmittance[k] + throughCloud;
    }

    private void descend() {
        int levels = scene.levels;
        double scale = 1 / full[levels];
        double down = 1;
        full[0] *= scale;
        full[levels] = 1;
        firstPass[levels] = 1;
        for (int i = 1; i < levels; i++) {
            scale *= fullStep[i - 1];
            down *= firstPassStep[i - 1];
            full[i] *= scale;
            full[levels + i] *= scale;
            firstPass[i] *= down;
            firstPass[levels + i] = down;
        }
    }
}
