package io.actino.physics.kdistribution;

/**
 * One sky's fluxes, summed over g-points. Each method adds a flux in W m⁻², laid out as {@link GPointGroup} says, at the
 * interfaces from one up to, but without, another.
 */
public interface FluxSums {
    /** Adds to the upward flux. */
    void addUp(double[] flux, int from, int to);

    /** Adds to the downward flux, apart from the sun's beam. */
    void addDiffuse(double[] flux, int from, int to);

    /** Adds to the sun's beam. */
    void addDirect(double[] flux, int from, int to);
}
