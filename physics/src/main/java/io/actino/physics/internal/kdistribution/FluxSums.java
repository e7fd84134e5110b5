package io.actino.physics.internal.kdistribution;

import io.actino.api.GPoints;
import java.util.Arrays;

/** One sky's fluxes, summed over g-points, and on request over the g-points of each band. */
final class FluxSums {
    private final GPoints gPoints;
    private final int bands;
    private final Sum up;
    private final Sum diffuse;
    private final Sum direct;
    private boolean byBand;

    FluxSums(GPoints gPoints, int layers) {
        this.gPoints = gPoints;
        bands = gPoints.bands().size();
        up = new Sum(layers + 1);
        diffuse = new Sum(layers + 1);
        direct = new Sum(layers + 1);
    }

    void reset(boolean byBand) {
        this.byBand = byBand;
        up.reset();
        diffuse.reset();
        direct.reset();
    }

    Sum up() {
        return up;
    }

    /** Returns the downward flux without the direct beam. */
    Sum diffuse() {
        return diffuse;
    }

    Sum direct() {
        return direct;
    }

    /** One flux at every interface. */
    final class Sum {
        private final double[] total;
        private double[] inBands = {};

        private Sum(int levels) {
            total = new double[levels];
        }

        private void reset() {
            Arrays.fill(total, 0);
            if (byBand) {
                inBands = inBands.length > 0 ? inBands : new double[total.length * bands];
                Arrays.fill(inBands, 0);
            }
        }

        /** Adds the group that begins at a g-point, at the interfaces from one up to, but without, another. */
        void add(double[] flux, int first, int from, int to) {
            int lanes = Math.min(Lanes.WIDTH, gPoints.size() - first);
            for (int level = from; level < to; level++) {
                int start = level * Lanes.WIDTH;
                total[level] += lanes == Lanes.WIDTH ? sumOfGroup(flux, start) : sum(flux, start, lanes);
            }
            if (byBand) {
                for (int level = from; level < to; level++) {
                    for (int lane = 0; lane < lanes; lane++) {
                        inBands[level * bands + gPoints.band(first + lane)] += flux[level * Lanes.WIDTH + lane];
                    }
                }
            }
        }

        /** Adds a share of the broadband flux to a profile. */
        void addTo(double[] profile, double share) {
            addShare(total, share, profile);
        }

        /** Adds a share of the fluxes by band to a profile of bands. */
        void addBandsTo(double[] profile, double share) {
            addShare(inBands, share, profile);
        }
    }

    private static void addShare(double[] flux, double share, double[] result) {
        for (int i = 0; i < flux.length; i++) {
            result[i] += share * flux[i];
        }
    }

    /** Sums as a tree, so that the additions need not wait for one another. */
    private static double sumOfGroup(double[] x, int i) {
        return (sumOfEight(x, i) + sumOfEight(x, i + 8)) + (sumOfEight(x, i + 16) + sumOfEight(x, i + 24));
    }

    private static double sumOfEight(double[] x, int i) {
        return ((x[i] + x[i + 1]) + (x[i + 2] + x[i + 3])) + ((x[i + 4] + x[i + 5]) + (x[i + 6] + x[i + 7]));
    }

    private static double sum(double[] x, int start, int count) {
        double sum = 0;
        for (int i = start; i < start + count; i++) {
            sum += x[i];
        }
        return sum;
    }
}
