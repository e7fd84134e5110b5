package io.actino.physics.internal.photonpath;

import io.actino.kernels.KernelMath;
import io.actino.kernels.Lane;

/**
 * The cloudy sky in the near-infrared, where multiple scattering lengthens the paths. A flux computed with a grey
 * absorber is the Laplace transform of the distribution of the amounts that its photons have crossed, so its ratio to
 * the gas-free flux yields a typical amount. That is done for two families of photons: those of the first pass, with
 * short paths, and all the others.
 *
 * <p>A row holds four streams: the first family's upward and downward flux, and then the second's.
 */
class PhotonPaths {
    final SunlitColumn sunlit;
    final Adding adding;
    final int length;
    final ClearLayers absorbing;
    final double[] gasFree;
    final double[] withGas;
    final double[] transmitted;
    final double[][] paths;

    private final Streams streams;
    private final double[] transmission;

    /** Makes room for absorbers with up to so many amounts. */
    PhotonPaths(SunlitColumn sunlit, Streams streams, Adding adding, int amounts) {
        this.sunlit = sunlit;
        this.streams = streams;
        this.adding = adding;
        length = streams.length();
        absorbing = new ClearLayers(sunlit.layers);
        gasFree = new double[4 * length];
        withGas = new double[4 * length];
        transmitted = new double[4 * length];
        paths = new double[amounts][4 * length];
        transmission = new double[4 * length];
    }

    /**
     * Writes the cloudy sky's streams per unit of incoming flux, after the absorbers that follow the photons. The
     * gas-free problem must be the last that was added.
     */
    void absorb(BandAbsorber[] absorbers, Medium medium, double surfaceAlbedo, double[] relative) {
        splitFamilies(gasFree);
        System.arraycopy(gasFree, 0, transmitted, 0, 4 * length);
        for (BandAbsorber absorber : absorbers) {
            if (absorber.followsPhotons && absorber.coefficient > 0) {
                addGreyGas(absorber, medium.cloudy);
                adding.solveCloudy(absorbing, medium.background, absorber.cloudPlace, surfaceAlbedo);
                splitFamilies(withGas);
                findPaths(absorber.coefficient, paths[0]);
                if (absorber.gas.amounts.length > 1) {
                    lengthenAlike(absorber.gas, medium.cloudy);
                }
                absorber.curve.transmission(4 * length, paths, transmission);
                Rows.LOOPS.multiply(4 * length, transmission, transmitted);
            }
        }
        joinFamilies(relative, streams.cloudy());
    }

    void splitFamilies(double[] families) {
        for (@Lane int i = 0; i < length; i++) {
            double up = adding.firstPassUp(i);
            double down = adding.firstPassDown[i];
            families[i] = atLeastTiny(up);
            families[length + i] = atLeastTiny(down);
            families[2 * length + i] = atLeastTiny(adding.fullUp(i) - up);
            families[3 * length + i] = atLeastTiny(adding.fullDown(i) - down);
        }
    }

    private static double atLeastTiny(double flux) {
        return flux < SunlitColumn.TINY ? SunlitColumn.TINY : flux;
    }

    void joinFamilies(double[] result, int place) {
        for (@Lane int i = 0; i < 2 * length; i++) {
            result[place + i] = transmitted[i] + transmitted[2 * length + i];
        }
    }

    /** Makes the absorbing layers from those of a sky, with a grey absorber outside its clouds. */
    void addGreyGas(BandAbsorber absorber, Sky sky) {
        double[] amount = absorber.gas.outsideCloud;
        double diffuse = absorber.coefficient * absorber.gas.diffusivity();
        double excess = absorber.coefficient * sunlit.secant - diffuse;
        for (@Lane int k = 0; k < amount.length; k++) {
            double down = KernelMath.transmittance((diffuse + excess * sky.directAbove[k]) * amount[k]);
            double both = down * KernelMath.transmittance(diffuse * amount[k]);
            absorbing.transmittance[k] = down * sky.layers.transmittance[k];
            absorbing.reflectance[k] = both * sky.layers.reflectance[k];
            absorbing.roundTrip[k] = both * sky.layers.roundTrip[k];
        }
    }

    /** Finds the amounts U = max(0, ln(gas-free flux / flux with the gas)) / κ. */
    void findPaths(double coefficient, double[] path) {
        double halfOverCoefficient = 0.5 / coefficient;
        for (@Lane int i = 0; i < 4 * length; i++) {
            double depth = KernelMath.log(gasFree[i] / withGas[i]);
            // x + |x| is twice max(x, 0), and faster.
            path[i] = halfOverCoefficient * (depth + Math.abs(depth));
        }
    }

    /** Keeps each amount's ratio to the first as on the geometric path or, where that is empty, in the whole column. */
    void lengthenAlike(GasPaths gas, Sky sky) {
        gas.trace(sky, gas.streams.cloudy());
        double[] first = gas.paths[0];
        double leastFirst = SunlitColumn.TINY * gas.slantColumn(0);
        int geometric = gas.streams.cloudy();
        for (int amount = 1; amount < gas.amounts.length; amount++) {
            double[] other = gas.paths[amount];
            double leastOther = SunlitColumn.TINY * gas.slantColumn(amount);
            for (@Lane int i = 0; i < 2 * length; i++) {
                double ratio = (other[geometric + i] + leastOther) / (first[geometric + i] + leastFirst);
                paths[amount][i] = ratio * paths[0][i];
                paths[amount][2 * length + i] = ratio * paths[0][2 * length + i];
            }
        }
    }
}
