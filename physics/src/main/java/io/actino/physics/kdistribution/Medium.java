package io.actino.physics.kdistribution;

/**
 * What fills some layers, laid out as {@link GPointGroup} says. The forward peak of the particles' phase function counts
 * as not scattered: the share g² with two streams (δ-Eddington), and the fourth moment with four (δ-M; Wiscombe 1977).
 */
public interface Medium {
    /** Returns the absorption optical depth. The whole optical depth is this plus {@code moment(0)}. */
    double[] absorption();

    /** Returns whether anything scatters. If not, all the moments are zero. */
    boolean scatters();

    /**
     * Returns the scattering optical depth times a Legendre moment of the phase function, both without the peak.
     *
     * @param order from 0, which gives the scattering optical depth itself, to one less than the number of streams
     */
    double[] moment(int order);
}
