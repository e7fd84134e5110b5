package io.actino.api;

/** The optical depth, single-scattering albedo and asymmetry of a row of layers in each band, without δ-scaling. */
public final class OpticalProperties {
    private final double[][] depth;
    private final double[][] albedo;
    private final double[][] asymmetry;

    /** Makes room for so many bands and layers. */
    public OpticalProperties(int bands, int capacity) {
        depth = new double[bands][capacity];
        albedo = new double[bands][capacity];
        asymmetry = new double[bands][capacity];
    }

    /** Returns the number of bands. */
    public int bands() {
        return depth.length;
    }

    /** Returns the most layers that a row can have. */
    public int capacity() {
        return depth[0].length;
    }

    /** Returns a band's row of vertical extinction optical depths. */
    public double[] depth(int band) {
        return depth[band];
    }

    /** Returns a band's row of single-scattering albedos, from 0 to 1. */
    public double[] albedo(int band) {
        return albedo[band];
    }

    /** Returns a band's row of asymmetry factors, between −1 and 1. */
    public double[] asymmetry(int band) {
        return asymmetry[band];
    }
}
