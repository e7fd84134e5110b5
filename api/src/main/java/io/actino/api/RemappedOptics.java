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
        if (given.hasMoments()) {
            result.keepMoments();
        }
        int orders = given.hasMoments() ? OpticalProperties.MOMENTS : 1;
        for (int band = 0; band < weights.length; band++) {
            double[] depth = result.depth(band);
            double[] scattering = result.albedo(band);
            Arrays.fill(depth, 0, size, 0);
            Arrays.fill(scattering, 0, size, 0);
            for (int source = 0; source < given.bands(); source++) {
                if (weights[band][source] > NEGLIGIBLE) {
                    add(size, weights[band][source], source, depth, scattering);
                }
            }
            for (int order = 1; order <= orders; order++) {
                averageMoment(size, weights[band], order, scattering, result.moment(order, band));
            }
            for (int i = 0; i < size; i++) {
                scattering[i] /= Math.max(depth[i], Double.MIN_NORMAL);
            }
        }
    }

    private void add(int size, double weight, int source, double[] depth, double[] scattering) {
        double[] tau = given.depth(source);
        double[] omega = given.albedo(source);
        for (int i = 0; i < size; i++) {
            double extinction = weight * tau[i];
            depth[i] += extinction;
            scattering[i] += extinction * omega[i];
        }
    }

    /** Weighs a moment of the phase function by the scattering. */
    private void averageMoment(int size, double[] bandWeights, int order, double[] scattering, double[] mean) {
        Arrays.fill(mean, 0, size, 0);
        for (int source = 0; source < given.bands(); source++) {
            double weight = bandWeights[source];
            if (weight > NEGLIGIBLE) {
                double[] tau = given.depth(source);
                double[] omega = given.albedo(source);
                double[] moment = given.moment(order, source);
                for (int i = 0; i < size; i++) {
                    mean[i] += weight * tau[i] * omega[i] * moment[i];
                }
            }
        }
        for (int i = 0; i < size; i++) {
            mean[i] /= Math.max(scattering[i], Double.MIN_NORMAL);
        }
    }
}
