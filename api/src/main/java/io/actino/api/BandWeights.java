package io.actino.api;

/**
 * The rule by which a {@link Spectrum} averages a property over each of its bands. A scheme needs a rule of its own
 * only to agree closely with another program. Rules are compared with {@code equals}, so make one a record or an enum.
 */
public interface BandWeights {
    /** Returns the usual rule: a table is linear between its wavenumbers, and its mean is weighted by the energy. */
    static BandWeights exact() {
        return TentWeights.EXACT;
    }

    /**
     * Returns the rule of ecRad 1.7.1 for ecCKD's g-points. It departs from the exact mean in the cells that hold a
     * table's wavenumbers, which moves cloudy fluxes by up to 0.8 W m⁻².
     */
    static BandWeights ecradGPoints() {
        return TentWeights.ECRAD;
    }

    /**
     * Returns the weights {@code [band][sample]} of a table's samples, on any scale. A band that is given none gets the
     * exact ones.
     *
     * @param wavenumbers the rising wavenumbers of the samples, cm⁻¹
     */
    double[][] ofSamples(Spectrum bands, double[] wavenumbers);

    /** Returns the weight, on any scale, of the part of a band between two wavenumbers, cm⁻¹, in a step function. */
    default double ofStep(Spectrum bands, int band, double from, double to) {
        return bands.share(band, from, to);
    }
}
