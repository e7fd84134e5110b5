package io.actino.schemes.fuliou;

import io.actino.kernels.KernelMath;
import io.actino.kernels.Lane;

/** The loops over terms. */
class TermRows {
    /** Adds an absorber's coefficients at one of its pressures, times a weight, at a temperature excess t. */
    void addCoefficients(Absorber absorber, int node, double t, double weight, double[] k) {
        double[] c0 = absorber.coefficients[0][node];
        double[] c1 = absorber.coefficients[1][node];
        double[] c2 = absorber.coefficients[2][node];
        double[] scale = absorber.scale;
        for (@Lane int g = 0; g < scale.length; g++) {
            k[g] += weight * scale[g] * KernelMath.exp(c0[g] + t * (c1[g] + t * c2[g]));
        }
    }

    /** Adds an amount times some coefficients to the g-points from {@code first} on. */
    void add(double amount, double[] k, double[] sum, int first) {
        for (@Lane int g = 0; g < k.length; g++) {
            sum[first + g] += amount * k[g];
        }
    }

    /** Integrates the depths per hPa at a layer's top and bottom, each limited to 0 or more, by the trapezoid rule. */
    void integrate(int size, double thickness, double[] top, double[] bottom, double[] depth) {
        for (@Lane int g = 0; g < size; g++) {
            depth[g] = 0.5 * thickness * ((top[g] > 0 ? top[g] : 0) + (bottom[g] > 0 ? bottom[g] : 0));
        }
    }
}
