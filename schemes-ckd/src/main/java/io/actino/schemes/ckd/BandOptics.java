package io.actino.schemes.ckd;

import io.actino.api.CloudOptics;
import io.actino.api.Condensate;
import io.actino.api.OpticalProperties;
import io.actino.api.OpticsModel;

/** The optics of one kind of particle in some bands, at evenly spaced effective radii. Immutable. */
final class BandOptics {
    private final Axis radii;

    /** For each band: the mass extinction, albedo and asymmetry of the first radius, then of the second, and so on. */
    private final double[][] table;

    /** Takes the optics as {@code [band][radius]}. */
    BandOptics(Axis radii, CloudOptics.Particles[][] optics) {
        this.radii = radii;
        table = new double[optics.length][3 * radii.size()];
        for (int band = 0; band < optics.length; band++) {
            for (int radius = 0; radius < radii.size(); radius++) {
                table[band][3 * radius] = optics[band][radius].massExtinction();
                table[band][3 * radius + 1] = optics[band][radius].albedo();
                table[band][3 * radius + 2] = optics[band][radius].asymmetry();
            }
        }
    }

    /** Returns a kernel, for one thread, that interpolates in radius. */
    OpticsModel.Kernel<Condensate> newKernel() {
        return new Interpolation();
    }

    private final class Interpolation implements OpticsModel.Kernel<Condensate> {
        private int[] start = {};
        private double[] larger = {};

        @Override
        public void compute(int size, Condensate cloud, OpticalProperties result) {
            if (start.length < size) {
                start = new int[result.capacity()];
                larger = new double[result.capacity()];
            }
            for (int i = 0; i < size; i++) {
                double position = radii.position(cloud.radius()[i]);
                int node = (int) position;
                start[i] = 3 * node;
                larger[i] = position - node;
            }
            for (int band = 0; band < table.length; band++) {
                interpolate(size, band, cloud.waterPath(), result);
            }
        }

        private void interpolate(int size, int band, double[] path, OpticalProperties result) {
            double[] row = table[band];
            double[] depth = result.depth(band);
            double[] albedo = result.albedo(band);
            double[] asymmetry = result.asymmetry(band);
            for (int i = 0; i < size; i++) {
                int k = start[i];
                double weight = larger[i];
                depth[i] = path[i] * (row[k] + weight * (row[k + 3] - row[k]));
                albedo[i] = row[k + 1] + weight * (row[k + 4] - row[k + 1]);
                asymmetry[i] = row[k + 2] + weight * (row[k + 5] - row[k + 2]);
            }
        }
    }
}
