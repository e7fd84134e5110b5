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

    final Streams streams;

    private final SunlitColumn sunlit;
    private final double[] diffusivity;
    private final double[][] returnPaths;

    GasPaths(SunlitColumn sunlit, Streams streams, Absorber absorber) {
        this.sunlit = sunlit;
        this.streams = streams;
        this.absorber = absorber;
        diffusivity = absorber.diffusivities().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        amounts = new double[diffusivity.length][sunlit.layers];
        paths = new double[diffusivity.length][streams.size(true)];
        returnPaths = new double[diffusivity.length][streams.length()];
        inCloud = new double[sunlit.layers];
        outsideCloud = Rows.of(sunlit.layers);
    }

    /** Returns the diffusivity factor of the first amount. */
    double diffusivity() {
        return diffusivity[0];
    }

    /** Returns an amount along the sun's beam through the whole column. */
    double slantColumn(int amount) {
        return paths[amount][sunlit.layers];
    }

    /** Finds the paths that are the same in every band, once the amounts are set. */
    void traceBeam() {
        int layers = sunlit.layers;
        for (int a = 0; a < amounts.length; a++) {
            double[] amount = amounts[a];
            double[] beam = paths[a];
            double[] back = returnPaths[a];
            double secant = sunlit.secant;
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

    /** Finds the paths in one part of the sky, whose streams start at a place. */
    void trace(Sky sky, int place) {
        double[] direct = sky.directBelow;
        int down = place + streams.length();
        for (int a = 0; a < amounts.length; a++) {
            double[] amount = amounts[a];
            double[] path = paths[a];
            double diffuse = diffusivity[a];
            double excess = sunlit.secant - diffuse;
            double sum = 0;
            for (int k = 0; k < amount.length; k++) {
                sum += (diffuse + excess * direct[k]) * amount[k];
                path[down + k + 1] = sum;
            }
            Rows.LOOPS.shift(streams.length(), sum, returnPaths[a], path, place);
        }
    }

    /**
     * Gives each cloud its concentration, as a multiple of the layer's mean, and the rest of the layer what is left.
     * Returns what that adds where a cloud takes more than its layer has, as a share of the whole column's amount.
     */
    double divide(double[] enrichment) {
        double added = 0;
        double[] amount = amounts[0];
        System.arraycopy(amount, 0, outsideCloud, 0, sunlit.layers);
        for (int c = 0; c < sunlit.cloudCount; c++) {
            int k = sunlit.cloudLayer[c];
            inCloud[c] = amount[k];
            if (enrichment[c] != 1 && sunlit.cloudShare[c] > 2 * SunlitColumn.TINY) {
                double share = Math.min(sunlit.cloudShare[c], 1 - SunlitColumn.TINY);
                inCloud[c] *= enrichment[c];
                outsideCloud[k] = Math.max((amount[k] - share * inCloud[c]) / (1 - share), SunlitColumn.TINY);
                added += Math.max(share * inCloud[c] - amount[k], 0);
            }
        }
        return added * sunlit.secant / (slantColumn(0) + Double.MIN_NORMAL);
    }
}
