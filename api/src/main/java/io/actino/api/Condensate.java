package io.actino.api;

/** One phase of cloud in a row of layers, all of which hold some. */
public interface Condensate {
    /** Returns the layers. */
    Layers layers();

    /** Returns the phase's mass per area of cloud in each layer, kg m⁻², positive. */
    double[] waterPath();

    /** Returns the effective radius in each layer, m, within the {@link CloudOptics#radiusRange} of the optics. */
    double[] radius();
}
