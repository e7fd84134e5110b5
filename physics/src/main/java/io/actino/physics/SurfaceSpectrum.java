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

    /** [step][band], so that the bands' sums advance side by side. */
    private double[][] weights;

    /** Averages over these bands, weighted by their source. */
    public SurfaceSpectrum(Spectrum spectrum) {
        this.spectrum = spectrum;
        weights = byStep(spectrum.weightsOfSteps(bounds));
    }

    /** Gives one column's mean of a property in each band, from 0 to 1. */
    public void average(Columns columns, Quantity property, int column, double[] byBand) {
        if (!Arrays.equals(bounds, columns.wavelengthBounds(property))) {
            bounds = columns.wavelengthBounds(property).clone();
            weights = byStep(spectrum.weightsOfSteps(bounds));
        }
        double[] steps = columns.get(property)[column];
        int bands = spectrum.size();
        Arrays.fill(byBand, 0, bands, 0);
        for (int step = 0; step < steps.length; step++) {
            double[] weight = weights[step];
            double value = steps[step];
            for (int band = 0; band < bands; band++) {
                byBand[band] += weight[band] * value;
            }
        }
        // The weights' sum may round to just over 1.
        for (int band = 0; band < bands; band++) {
            byBand[band] = Math.min(byBand[band], 1);
        }
    }

    private static double[][] byStep(double[][] byBand) {
        double[][] byStep = new double[byBand[0].length][byBand.length];
        for (int band = 0; band < byBand.length; band++) {
            for (int step = 0; step < byStep.length; step++) {
                byStep[step][band] = byBand[band][step];
            }
        }
        return byStep;
    }
}
