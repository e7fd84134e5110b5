package io.actino.physics.internal.photonpath;

import io.actino.api.Columns;
import io.actino.api.Quantity;
import io.actino.api.Spectrum;
import java.util.Arrays;

/** Averages a surface albedo, which may be a step function of wavelength, over each band. */
final class SurfaceAlbedo {
    private final Spectrum spectrum;
    private final double[] albedo;
    private double[] bounds = {};
    private double[][] weights;

    SurfaceAlbedo(Spectrum spectrum) {
        this.spectrum = spectrum;
        albedo = new double[spectrum.size()];
        weights = spectrum.weightsOfSteps(bounds);
    }

    /** Returns a column's albedo in each band, which holds until the next call. */
    double[] inBands(Columns columns, Quantity quantity, int column) {
        if (!Arrays.equals(bounds, columns.wavelengthBounds(quantity))) {
            bounds = columns.wavelengthBounds(quantity).clone();
            weights = spectrum.weightsOfSteps(bounds);
        }
        double[] steps = columns.get(quantity)[column];
        for (int band = 0; band < albedo.length; band++) {
            double sum = 0;
            for (int step = 0; step < steps.length; step++) {
                sum += weights[band][step] * steps[step];
            }
            albedo[band] = Math.min(sum, 1);
        }
        return albedo;
    }
}
