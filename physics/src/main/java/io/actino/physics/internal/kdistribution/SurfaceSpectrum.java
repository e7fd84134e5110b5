package io.actino.physics.internal.kdistribution;

import io.actino.api.Columns;
import io.actino.api.Quantity;
import io.actino.api.Spectrum;
import java.util.Arrays;

/** Averages one surface property, a step function of wavelength, over each g-point. */
final class SurfaceSpectrum {
    private final Spectrum spectrum;
    private double[] bounds = {};
    private double[][] weights;

    SurfaceSpectrum(Spectrum spectrum) {
        this.spectrum = spectrum;
        weights = spectrum.weightsOfSteps(bounds);
    }

    void average(Columns columns, Quantity property, int column, double[] byGPoint) {
        if (!Arrays.equals(bounds, columns.wavelengthBounds(property))) {
            bounds = columns.wavelengthBounds(property).clone();
            weights = spectrum.weightsOfSteps(bounds);
        }
        double[] steps = columns.get(property)[column];
        for (int g = 0; g < weights.length; g++) {
            double mean = 0;
            for (int step = 0; step < steps.length; step++) {
                mean += weights[g][step] * steps[step];
            }
            // The weights' sum may round to just over 1.
            byGPoint[g] = Math.min(mean, 1);
        }
    }
}
