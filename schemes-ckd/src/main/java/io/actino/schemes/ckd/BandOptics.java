package io.actino.schemes.ckd;

import io.actino.api.CloudOptics;
import io.actino.api.Condensate;
import io.actino.api.OpticalProperties;

/** The optics of one kind of particle in some bands, at evenly spaced effective radii. Immutable. */
final class BandOptics {
    private final Axis radii;

    /** For each radius: the mass extinction, albedo and asymmetry in the first band, then in the second, and so on. */
    private final double[][] table;

    /** Takes the optics as {@code [band][radius]}. */
    BandOptics(Axis radii, CloudOptics.Particles[][] optics) {
        this.radii = radii;
        table = new double[radii.size()][3 * optics.length];
        for (int band = 0; band < optics.length; band++) {
            for (int radius = 0; radius < radii.size(); radius++) {
                table[radius][3 * band] = optics[band][radius].massExtinction();
                table[radius][3 * band + 1] = optics[band][radius].albedo();
                table[radius][3 * band + 2] = optics[band][radius].asymmetry();
            }
        }
    }

    /** Interpolates in radius. */
    void compute(int size, Condensate cloud, OpticalProperties result) {
        for (int i = 0; i < size; i++) {
            double position = radii.position(cloud.radius()[i]);
            int node = (int) position;
            double weight = position - node;
            double path = cloud.waterPath()[i];
            double[] small = table[node];
            double[] large = table[node + 1];
            for (int band = 0; band < small.length / 3; band++) {
                int k = 3 * band;
                result.depth(band)[i] = path * (small[k] + weight * (large[k] - small[k]));
                result.albedo(band)[i] = small[k + 1] + weight * (large[k + 1] - small[k + 1]);
                result.asymmetry(band)[i] = small[k + 2] + weight * (large[k + 2] - small[k + 2]);
            }
        }
    }
}
