package io.actino.physics.internal.kdistribution;

/** Finds the two-stream coefficients of a column's layers, for the group that begins at a g-point. */
interface TwoStreamLayers {
    /** Sets the coefficients of every layer without its cloud. */
    void clear(int first, Field field);

    /** Sets the coefficients of the cloudy layers, with a factor {@code [layer][g-point]} on the cloud. */
    void cloudy(int first, double[][] scaling, Field field);
}
