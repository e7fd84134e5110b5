package io.actino.api;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What {@link OpticalProperties} holds, laid out the other way: a row of bands or g-points for each layer. Solvers for
 * k-distributions work along such rows.
 */
public final class OpticalRows {
    private final GPointRows depth;
    private final GPointRows albedo;
    private final GPointRows[] moments = new GPointRows[OpticalProperties.MOMENTS];
    private boolean hasMoments;
    private @Nullable OpticalProperties byBand;

    /** Makes room for so many layers and bands. */
    public OpticalRows(int layers, int bands) {
        depth = new GPointRows(layers, bands);
        albedo = new GPointRows(layers, bands);
        moments[0] = new GPointRows(layers, bands);
    }

    /** Returns the vertical extinction optical depths. */
    public GPointRows depth() {
        return depth;
    }

    /** Returns the single-scattering albedos. */
    public GPointRows albedo() {
        return albedo;
    }

    /** Returns the asymmetry factors. */
    public GPointRows asymmetry() {
        return moments[0];
    }

    /** Returns whether the optics gave the moments 2 to 4. If not, moment l is the asymmetry to the power l. */
    public boolean hasMoments() {
        return hasMoments;
    }

    /** Returns a Legendre moment, from 1 to 4, as {@link OpticalProperties#moment} does. */
    public GPointRows moment(int order) {
        if (order > 1 && !hasMoments) {
            throw new IllegalStateException("The optics gave no moment " + order + " of the phase function");
        }
        return moments[order - 1];
    }

    /** Sets the first rows from a kernel that works along layers. */
    <M> void set(int size, M matter, OpticsModel.Kernel<M> kernel) {
        if (byBand == null) {
            byBand = new OpticalProperties(depth.gPoints(), depth.rows());
        }
        kernel.compute(size, matter, byBand);
        if (byBand.hasMoments() && !hasMoments) {
            hasMoments = true;
            Arrays.setAll(moments, order -> new GPointRows(depth.rows(), depth.gPoints()));
        }
        for (int band = 0; band < byBand.bands(); band++) {
            transpose(size, byBand.depth(band), depth, band);
            transpose(size, byBand.albedo(band), albedo, band);
            for (int order = 1; order <= (hasMoments ? moments.length : 1); order++) {
                transpose(size, byBand.moment(order, band), moment(order), band);
            }
        }
    }

    private static void transpose(int size, double[] alongLayers, GPointRows rows, int band) {
        for (int i = 0; i < size; i++) {
            rows.values()[rows.start(i) + band] = alongLayers[i];
        }
    }
}
