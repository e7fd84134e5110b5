package io.actino.physics.internal.photonpath;

import io.actino.api.ShortwaveTransmission.Absorber;

/**
 * The amounts of one absorber in a column, and along the geometric paths of the {@link Streams}. Downward light crosses
 * each layer at its effective angle; upward light has been to the surface, and returns diffusely.
 */
final class GasPaths {
    final Absorber absorber;

    /** What a vertical beam crosses, {@code [amount][layer]}. */
    final double[][] amounts;

    /** The paths, {@code [amount][place in the streams]}. */
    final double[][] paths;

    /** The first amount in each cloudy layer, were all of the layer like its cloud. */
    final double[] inCloud;

    /** The first amount in each layer, were all of the layer like its cloud-free part. */
    final double[] outsideCloud;

    private final Scene scene;
    private final Streams streams;
    private final double[] diffusivity;
    private final double[][] returnPaths;

    GasPaths(Scene scene, Streams streams, Absorber absorber) {
        this.scene = scene;
        this.streams = streams;
        this.absorber = absorber;
        diffusivity = absorber.diffusivities().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        amounts = new double[diffusivity.length][scene.layers];
        paths = new double[diffusivity.length][streams.size(true)];
        returnPaths = new double[diffusivity.length][scene.levels];
        inCloud = new double[scene.layers];
        outsideCloud = new double[scene.layers];
    }

    /** Returns the diffusivity factor of the first amount. */
    double diffusivity() {
        return diffusivity[0];
    }

    /** Returns an amount along the sun's beam through the whole column. */
    double slantColumn(int amount) {
        return paths[amount][scene.layers];
    }

    /** Finds the paths that are the same in every band, once the amounts are set. */
    void traceBeam() {
        int layers = scene.layers;
        for (int a = 0; a < amounts.length; a++) {
            double[] amount = amounts[a];
            double[] beam = paths[a];
            double[] back = returnPaths[a];
            double secant = scene.secant;
            double factor = diffusivity[a];
            double above = 0;
            double below = 0;
            for (int k = 0; k < layers; k++) {
                above += amount[k];
                below += amount[layers - 1 - k];
                beam[k + 1] = secant * above;
                back[layers - 1 - k] = factor * below;
            }
        }
    }

    /** Finds the paths in the clear sky. */
    void traceClear(Sky sky) {
        for (int a = 0; a < amounts.length; a++) {
            trace(a, sky.directBelow, streams.clear(), 0, 0);
        }
    }

    /**
     * Finds the paths in the cloudy sky. Its downward stream is shortened: it starts at a level, down to which the
     * clear sky's paths serve.
     */
    void traceCloudy(Sky sky, int level) {
        for (int a = 0; a < amounts.length; a++) {
            trace(a, sky.directBelow, streams.cloudy(), level, paths[a][streams.clear() + scene.levels + level]);
        }
    }

    private void trace(int a, double[] direct, int up, int level, double pathToLevel) {
        double[] amount = amounts[a];
        double[] path = paths[a];
        double[] back = returnPaths[a];
        double diffuse = diffusivity[a];
        double excess = scene.secant - diffuse;
        int down = up + scene.levels - level;
        double sum = pathToLevel;
        path[down + level] = sum;
        for (int k = level; k < amount.length; k++) {
            sum += (diffuse + excess * direct[k]) * amount[k];
            path[down + k + 1] = sum;
        }
        for (int i = 0; i < back.length; i++) {
            path[up + i] = sum + back[i];
        }
    }

    /**
     * Gives each cloud its concentration, as a multiple of the layer's mean, and the rest of the layer what is left.
     * Returns what that adds where a cloud takes more than its layer has, as a share of the whole column's amount.
     */
    double divide(double[] enrichment) {
        double added = 0;
        double[] amount = amounts[0];
        System.arraycopy(amount, 0, outsideCloud, 0, scene.layers);
        for (int c = 0; c < scene.cloudCount; c++) {
            int k = scene.cloudLayer[c];
            inCloud[c] = amount[k];
            if (enrichment[c] != 1 && scene.cloudShare[c] > 2 * Scene.TINY) {
                double share = Math.min(scene.cloudShare[c], 1 - Scene.TINY);
                inCloud[c] *= enrichment[c];
                outsideCloud[k] = Math.max((amount[k] - share * inCloud[c]) / (1 - share), Scene.TINY);
                added += Math.max(share * inCloud[c] - amount[k], 0);
            }
        }
        return added * scene.secant / (slantColumn(0) + Double.MIN_NORMAL);
    }
}
