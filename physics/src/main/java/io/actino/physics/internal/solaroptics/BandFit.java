package io.actino.physics.internal.solaroptics;

/** The optics of one phase of cloud in one band. Fits take radii in µm, and give mass extinctions in m² g⁻¹. */
interface BandFit {
    /** Micrometres in a metre. */
    double MICROMETRES = 1e6;

    /** Grams in a kilogram. */
    double GRAMS = 1e3;

    /** Gives the optical properties of a row of layers, from their water paths (kg m⁻²) and radii (m). */
    void compute(int size, double[] path, double[] radius, double[] depth, double[] albedo, double[] asymmetry);
}
