package io.actino.physics;

import io.actino.api.CloudOptics.Particles;
import io.actino.api.OpticalProperties;
import java.util.Arrays;

/**
 * Adds up the optics of several kinds of particle in one layer, band by band. Extinction, scattering, and scattering
 * times asymmetry each add. It is for one thread.
 */
public final class ParticleSum {
    private final int bands;
    private final double[] sums;

    /** Makes an empty sum. */
    public ParticleSum(int bands) {
        this.bands = bands;
        sums = new double[3 * bands];
    }

    /** Returns a kind's optics in each band, in the form that {@link #add} takes: all the κ, then κω, then κωg. */
    public static double[] terms(Particles[] optics) {
        double[] terms = new double[3 * optics.length];
        for (int band = 0; band < optics.length; band++) {
            terms[band] = optics[band].massExtinction();
            terms[optics.length + band] = terms[band] * optics[band].albedo();
            terms[2 * optics.length + band] = terms[optics.length + band] * optics[band].asymmetry();
        }
        return terms;
    }

    /** Adds an amount of one kind, in the unit to which its extinction refers. */
    public void add(double amount, double[] terms) {
        for (int k = 0; k < sums.length; k++) {
            sums[k] += amount * terms[k];
        }
    }

    /** Sets the properties of one layer from the sum, and empties the sum. */
    public void moveTo(OpticalProperties result, int layer) {
        for (int band = 0; band < bands; band++) {
            double extinction = sums[band];
            double scattering = sums[bands + band];
            result.depth(band)[layer] = extinction;
            // The tiny terms only turn 0/0 into 0.
            result.albedo(band)[layer] = scattering / (extinction + Double.MIN_NORMAL);
            result.asymmetry(band)[layer] = sums[2 * bands + band] / (scattering + Double.MIN_NORMAL);
        }
        Arrays.fill(sums, 0);
    }
}
