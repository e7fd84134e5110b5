package io.actino.physics;

import io.actino.api.Columns;
import io.actino.api.Quantity;
import io.actino.api.Spectrum;
import java.util.Arrays;

/**
 * Averages a surface's albedo or emissivity, which may be a step function of wavelength, over a solver's bands or
 * g-points. It keeps its weights between calls, so use one for each property and thread.
 */
public final class SurfaceSpectrum {
    private final Spectrum spectrum;
    private double[] bounds = {};
    private double[][] weights;

    /** Averages over these bands, weighted by their source. */
    public SurfaceSpectrum(Spectrum spectrum) {
        this.spectrum = spectrum;
        weights = spectrum.weightsOfSteps(bounds);
    }

    /** Gives one column's mean of a property in each band, from 0 to 1. */
    public void average(Columns columns, Quantity property, int column, double[] byBand) {
        if (!Arrays.equals(bounds, columns.wavelengthBounds(property))) {
            bounds = columns.wavelengthBounds(property).clone();
            weights = spectrum.weightsOfSteps(bounds);
        }
        double[] steps = columns.get(property)[column];
        for (int band = 0; band < weights.length; band++) {
            double mean = 0;
            for (int step = 0; step < steps.length; step++) {
                mean += weights[band][step] * steps[step];
            }
            // The weights' sum may round to just over 1.
            byBand[band] = Math.min(mean, 1);
        }
    }
}
