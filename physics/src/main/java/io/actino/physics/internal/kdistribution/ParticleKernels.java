package io.actino.physics.internal.kdistribution;

import io.actino.api.OpticalRows;
import io.actino.kernels.Lane;

/** The sums by which gases and particles are mixed. Each works on a range of indices. */
class ParticleKernels {
    /** Adds τ(1 − ω). */
    void addAbsorption(int from, int to, OpticalRows phase, double[] sum) {
        double[] depth = phase.depth().values();
        double[] albedo = phase.albedo().values();
        for (@Lane int i = from; i < to; i++) {
            sum[i] += depth[i] * (1 - albedo[i]);
        }
    }

    /** Adds τω. */
    void addScattering(int from, int to, OpticalRows phase, double[] sum) {
        double[] depth = phase.depth().values();
        double[] albedo = phase.albedo().values();
        for (@Lane int i = from; i < to; i++) {
            sum[i] += depth[i] * albedo[i];
        }
    }

    /** Adds τωχ. */
    void addMoment(int from, int to, OpticalRows phase, double[] moment, double[] sum) {
        double[] depth = phase.depth().values();
        double[] albedo = phase.albedo().values();
        for (@Lane int i = from; i < to; i++) {
            sum[i] += depth[i] * albedo[i] * moment[i];
        }
    }

    /** Adds τωgˡ, for an order l from 2 to 4. */
    void addPower(int from, int to, OpticalRows phase, int order, double[] sum) {
        double[] depth = phase.depth().values();
        double[] albedo = phase.albedo().values();
        double[] g = phase.asymmetry().values();
        for (@Lane int i = from; i < to; i++) {
            double term = depth[i] * albedo[i];
            for (int l = 0; l < order; l++) {
                term *= g[i];
            }
            sum[i] += term;
        }
    }

    /** Multiplies a moment by the mean asymmetry, which gives the next one of Henyey and Greenstein's function. */
    void nextMoment(int from, int to, double[] scattering, double[] first, double[] previous, double[] next) {
        for (@Lane int i = from; i < to; i++) {
            // The tiny term only turns 0/0 into 0.
            next[i] = previous[i] * (first[i] / (scattering[i] + Double.MIN_NORMAL));
        }
    }

    void subtract(int from, int to, double[] peak, double[] moment) {
        for (@Lane int i = from; i < to; i++) {
            moment[i] -= peak[i];
        }
    }

    /** Gives a share of the gases' property plus the aerosol's. */
    void addAerosol(int from, int to, double share, double[] gases, double[] aerosol, double[] result) {
        for (@Lane int i = from; i < to; i++) {
            result[i] = share * gases[i] + aerosol[i];
        }
    }

    /** Gives the air's property plus η times the cloud's. The rows of the last two are shifted by some indices. */
    void addCloud(int from, int to, double[] air, int shift, double[] scaling, double[] cloud, double[] result) {
        for (@Lane int i = from; i < to; i++) {
            result[i] = air[i] + scaling[i + shift] * cloud[i + shift];
        }
    }
}
