package io.actino.api;

import java.util.Arrays;

/** Averages a model's optical properties over other bands. */
final class RemappedOptics<M> implements OpticsModel.Kernel<M> {
    /** Weights below this come from rounding in the edges that two sets of bands share. */
    private static final double NEGLIGIBLE = 1e-13;

    private final OpticsModel.Kernel<M> kernel;
    private final double[][] weights;
    private OpticalProperties given;

    RemappedOptics(OpticsModel<M> model, Spectrum wanted) {
        kernel = model.kernel();
        weights = wanted.weightsOf(model.spectrum());
        given = new OpticalProperties(model.spectrum().size(), 0);
    }

    @Override
    public void compute(int size, M matter, OpticalProperties result) {
        if (given.capacity() < size) {
            given = new OpticalProperties(given.bands(), result.capacity());
        }
        kernel.compute(size, matter, given);
        for (int band = 0; band < weights.length; band++) {
            double[] depth = result.depth(band);
            double[] scattering = result.albedo(band);
            double[] moment = result.asymmetry(band);
            Arrays.fill(depth, 0, size, 0);
            Arrays.fill(scattering, 0, size, 0);
            Arrays.fill(moment, 0, size, 0);
            for (int source = 0; source < given.bands(); source++) {
                if (weights[band][source] > NEGLIGIBLE) {
                    add(size, weights[band][source], source, depth, scattering, moment);
                }
            }
            for (int i = 0; i < size; i++) {
                moment[i] /= Math.max(scattering[i], Double.MIN_NORMAL);
                scattering[i] /= Math.max(depth[i], Double.MIN_NORMAL);
            }
        }
    }

    private void add(int size, double weight, int source, double[] depth, double[] scattering, double[] moment) {
        double[] tau = given.depth(source);
        double[] omega = given.albedo(source);
        double[] g = given.asymmetry(source);
        for (int i = 0; i < size; i++) {
            double extinction = weight * tau[i];
            depth[i] += extinction;
            scattering[i] += extinction * omega[i];
            moment[i] += extinction * omega[i] * g[i];
        }
    }
}
