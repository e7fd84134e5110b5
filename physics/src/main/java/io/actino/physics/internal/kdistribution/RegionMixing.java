package io.actino.physics.internal.kdistribution;

import static io.actino.physics.kdistribution.GPointGroup.start;

import io.actino.kernels.Lane;

/** Multiplies the values of two or three regions at one level by a matrix with rows of three, in place. */
class RegionMixing {
    void multiply(double[] m, double[] x, double[] y, int level) {
        for (@Lane int i = start(level); i < start(level + 1); i++) {
            double oldX = x[i];
            double oldY = y[i];
            double newX = m[0] * oldX + m[1] * oldY;
            y[i] = m[3] * oldX + m[4] * oldY;
            x[i] = newX;
        }
    }

    void multiply(double[] m, double[] x, double[] y, double[] z, int level) {
        for (@Lane int i = start(level); i < start(level + 1); i++) {
            double oldX = x[i];
            double oldY = y[i];
            double oldZ = z[i];
            double newX = m[0] * oldX + m[1] * oldY + m[2] * oldZ;
            double newY = m[3] * oldX + m[4] * oldY + m[5] * oldZ;
            z[i] = m[6] * oldX + m[7] * oldY + m[8] * oldZ;
            y[i] = newY;
            x[i] = newX;
        }
    }
}
