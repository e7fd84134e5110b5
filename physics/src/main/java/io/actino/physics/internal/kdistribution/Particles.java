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
        for (int i = 0; i < count; i++) {
            double[] tau = depth[layers[i]];
            double[] omega = albedo[layers[i]];
            double[] cosine = asymmetry[layers[i]];
            for (int g = 0; g < rows.bands(); g++) {
                tau[g] = rows.depth(g)[i];
                omega[g] = rows.albedo(g)[i];
                cosine[g] = rows.asymmetry(g)[i];
            }
        }
    }
}
