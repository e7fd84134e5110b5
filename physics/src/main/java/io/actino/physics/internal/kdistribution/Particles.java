package io.actino.physics.internal.kdistribution;

import io.actino.api.OpticalProperties;

/** The cloud or the aerosol of a column as {@code [layer][g-point]}, without δ-scaling. */
final class Particles {
    final double[][] depth;
    final double[][] albedo;
    final double[][] asymmetry;

    Particles(int layers, int gPoints) {
        depth = new double[layers][Lanes.padded(gPoints)];
        albedo = new double[layers][Lanes.padded(gPoints)];
        asymmetry = new double[layers][Lanes.padded(gPoints)];
    }

    /** Takes the properties of some layers from a part's rows, which run along those layers. */
    void set(OpticalProperties rows, int[] layers, int count) {
        for (int g = 0; g < rows.bands(); g++) {
            double[] tau = rows.depth(g);
            double[] omega = rows.albedo(g);
            double[] cosine = rows.asymmetry(g);
            for (int i = 0; i < count; i++) {
                depth[layers[i]][g] = tau[i];
                albedo[layers[i]][g] = omega[i];
                asymmetry[layers[i]][g] = cosine[i];
            }
        }
    }
}
