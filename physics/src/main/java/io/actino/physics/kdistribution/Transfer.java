package io.actino.physics.kdistribution;

/**
 * Radiative transfer through a horizontally uniform column, for a {@link GPointGroup}. Each group has all its layers set
 * to clear air, and is solved. If there is cloud, the cloudy layers are then set anew, and it is solved again.
 */
public interface Transfer {
    /** Finds and keeps the response of the layers from one up to, but without, another. */
    void setLayers(Medium medium, int from, int to);

    /**
     * Adds the fluxes at every interface.
     *
     * @param highestChange the highest layer that has been set since the last call
     */
    void solve(int highestChange, FluxSums sums);
}
