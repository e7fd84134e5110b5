package io.actino.api;

/**
 * The optical depth, single-scattering albedo and asymmetry of a row of layers in each band, without δ-scaling. The
 * phase function is Henyey and Greenstein's, unless the optics {@linkplain #keepMoments give its moments}.
 */
public final class OpticalProperties {
    /** The highest Legendre moment of the phase function that optics can give. */
    public static final int MOMENTS = 4;

    private final double[][] depth;
    private final double[][] albedo;
    private final double[][] asymmetry;
    private double[][][] higherMoments = {};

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

    /**
     * Makes room for the moments 2 to 4 of the phase function. Optics that call this must do so every time, and then
     * set each {@link #moment} in every band.
     */
    public void keepMoments() {
        if (!hasMoments()) {
            higherMoments = new double[MOMENTS - 1][bands()][capacity()];
        }
    }

    /** Returns whether the optics gave the moments 2 to 4. If not, moment l is the asymmetry to the power l. */
    public boolean hasMoments() {
        return higherMoments.length > 0;
    }

    /**
     * Returns a band's row of one Legendre moment χ of the phase function Σ (2l + 1) χₗ Pₗ, between −1 and 1.
     *
     * @param order l, from 1 (the asymmetry) to 4; those above 1 exist only after {@link #keepMoments}
     */
    public double[] moment(int order, int band) {
        if (order > 1 && !hasMoments()) {
            throw new IllegalStateException("Moment " + order + " of the phase function needs keepMoments() first");
        }
        return order == 1 ? asymmetry[band] : higherMoments[order - 2][band];
    }
}
