package io.actino.physics.internal.kdistribution;

/** Radiative transfer through columns whose layers are horizontally uniform, for one group of g-points at a time. */
interface Streams {
    /** Adds the clear-sky fluxes of the group that begins at a g-point. */
    void clearSky(int first, FluxSums sums);

    /**
     * Adds the fluxes with the cloud filling its layers. It builds on the {@link #clearSky} call just before it.
     *
     * @param scaling the factor on the cloud, {@code [layer][g-point]}, which is 0 where a g-point sees none
     */
    void subColumns(int first, double[][] scaling, FluxSums sums);
}
