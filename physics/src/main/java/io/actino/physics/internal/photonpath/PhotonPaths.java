package io.actino.physics.internal.photonpath;

import io.actino.physics.RowMath;

/**
 * The cloudy sky in the near-infrared, where multiple scattering lengthens the paths. A flux computed with a grey
 * absorber is the Laplace transform of the distribution of the amounts that its photons have crossed, so its ratio to
 * the gas-free flux yields a typical amount. That is done for two families of photons: those of the first pass, with
 * short paths, and all the others.
 */
final class PhotonPaths {
    private static final int FAMILIES = 2;

    private final Scene scene;
    private final Streams streams;
    private final Adding adding;
    private final int size;
    private final ClearLayers absorbing;
    private final RowLogarithm logarithm;
    private final double[] downward;
    private final double[] upward;
    private final double[][] gasFree;
    private final double[][] withGas;
    private final double[][] transmitted;
    private final double[][] paths;
    private final double[] transmission;

    /** Makes room for absorbers with up to so many amounts. */
    PhotonPaths(Scene scene, Streams streams, Adding adding, int amounts) {
        this.scene = scene;
        this.streams = streams;
        this.adding = adding;
        size = 2 * scene.levels;
        absorbing = new ClearLayers(scene.layers);
        logarithm = new RowLogarithm(size);
        downward = new double[scene.layers];
        upward = new double[scene.layers];
        gasFree = new double[FAMILIES][size];
        withGas = new double[FAMILIES][size];
        transmitted = new double[FAMILIES][size];
        paths = new double[amounts][size];
        transmission = new double[size];
    }

    /**
     * Returns the upward and then the downward flux per unit of incoming flux, after the absorbers that follow the
     * photons. The gas-free problem must be the last that was added.
     */
    double[] absorb(BandAbsorber[] absorbers, Medium medium, double surfaceAlbedo) {
        splitFamilies(gasFree);
        for (int family = 0; family < FAMILIES; family++) {
            System.arraycopy(gasFree[family], 0, transmitted[family], 0, size);
        }
        for (BandAbsorber absorber : absorbers) {
            if (absorber.followsPhotons && absorber.coefficient > 0) {
                addGreyGas(absorber, medium.cloudy);
                adding.solveCloudy(absorbing, medium.background, absorber.cloudPlace, surfaceAlbedo);
                splitFamilies(withGas);
                if (absorber.gas.amounts.length > 1) {
                    absorber.gas.traceCloudy(medium.cloudy, 0);
                }
                for (int family = 0; family < FAMILIES; family++) {
                    findPaths(absorber, family);
                    absorber.curve.transmission(size, paths, transmission);
                    Rows.multiply(size, transmitted[family], transmission, transmitted[family]);
                }
            }
        }
        Rows.addScaled(size, 1, transmitted[1], transmitted[0]);
        return transmitted[0];
    }

    private void splitFamilies(double[][] families) {
        double[] full = adding.full;
        double[] firstPass = adding.firstPass;
        double[] shortPaths = families[0];
        double[] longPaths = families[1];
        for (int i = 0; i < size; i++) {
            longPaths[i] = Math.max(full[i] - firstPass[i], Scene.TINY);
            shortPaths[i] = Math.max(firstPass[i], Scene.TINY);
        }
    }

    private void addGreyGas(BandAbsorber absorber, Sky sky) {
        double[] amount = absorber.gas.outsideCloud;
        double[] direct = sky.directAbove;
        double diffuse = absorber.coefficient * absorber.gas.diffusivity();
        double excess = absorber.coefficient * scene.secant - diffuse;
        for (int k = 0; k < amount.length; k++) {
            downward[k] = (diffuse + excess * direct[k]) * amount[k];
            upward[k] = diffuse * amount[k];
        }
        RowMath.transmittance(scene.layers, downward, downward);
        RowMath.transmittance(scene.layers, upward, upward);
        absorbing.absorb(sky.layers, downward, upward);
    }

    private void findPaths(BandAbsorber absorber, int family) {
        double[] path = paths[0];
        logarithm.ofRatio(size, gasFree[family], withGas[family], path);
        // x + |x| is twice max(x, 0), and faster.
        double scale = 0.5 / absorber.coefficient;
        for (int i = 0; i < size; i++) {
            path[i] = scale * (path[i] + Math.abs(path[i]));
        }
        for (int a = 1; a < absorber.gas.amounts.length; a++) {
            lengthenAlike(absorber.gas, a);
        }
    }

    /** Keeps an amount's ratio to the first as on the geometric path or, where that is empty, in the whole column. */
    private void lengthenAlike(GasPaths gas, int amount) {
        double[] first = gas.paths[0];
        double[] other = gas.paths[amount];
        double leastFirst = Scene.TINY * gas.slantColumn(0);
        double leastOther = Scene.TINY * gas.slantColumn(amount);
        int place = streams.cloudy();
        for (int i = 0; i < size; i++) {
            paths[amount][i] = paths[0][i] * (other[place + i] + leastOther) / (first[place + i] + leastFirst);
        }
    }
}
