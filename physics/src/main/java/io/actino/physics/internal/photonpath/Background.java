package io.actino.physics.internal.photonpath;

import io.actino.api.OpticalProperties;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The air and aerosol of every layer in one band. */
final class Background {
    final double[] depth;
    final double[] albedo;
    final double[] asymmetry;

    /** The reflectance of each layer for diffuse light from below. */
    final double[] diffuseReflectance;

    /** The transmittance of each layer for diffuse light from below. */
    final double[] diffuseTransmittance;

    private final Scene scene;
    private final int size;
    private final double[] diffuseSecant;
    private final double[] aerosolShare;
    private boolean hazy = true;

    Background(Scene scene) {
        this.scene = scene;
        size = scene.layers;
        depth = new double[size];
        albedo = new double[size];
        asymmetry = new double[size];
        diffuseReflectance = new double[size];
        diffuseTransmittance = new double[size];
        aerosolShare = new double[size];
        diffuseSecant = new double[size];
        Arrays.fill(diffuseSecant, 2);
    }

    /** Sets the layers from the whole column's Rayleigh depth and, if there is any, the aerosol in a band. */
    void set(double rayleighDepth, @Nullable OpticalProperties aerosol, int band) {
        Rows.scale(size, rayleighDepth, scene.airShare, depth);
        if (aerosol != null) {
            addAerosol(aerosol.depth(band), aerosol.albedo(band), aerosol.asymmetry(band));
        } else if (hazy) {
            Arrays.fill(albedo, 1 - Scene.TINY);
            Arrays.fill(asymmetry, 0);
        }
        hazy = aerosol != null;
        reflect(diffuseSecant, diffuseReflectance, diffuseTransmittance);
    }

    boolean isHazy() {
        return hazy;
    }

    /** Adds δ-scaled aerosol, weighted by its unscaled share of the depth. */
    private void addAerosol(double[] tau, double[] omega, double[] g) {
        for (int k = 0; k < size; k++) {
            aerosolShare[k] = tau[k] / (depth[k] + tau[k] + Double.MIN_NORMAL);
            asymmetry[k] = aerosolShare[k] * g[k] / (1 + g[k]);
        }
        for (int k = 0; k < size; k++) {
            double kept = 1 - omega[k] * g[k] * g[k];
            depth[k] += kept * tau[k];
            albedo[k] = 1 - aerosolShare[k] * (1 - omega[k]) / (kept + Double.MIN_NORMAL);
        }
        for (int k = 0; k < size; k++) {
            albedo[k] = Math.min(albedo[k], 1 - Scene.TINY);
        }
    }

    /** Gives each layer's response to light with a secant, from a rational thin-layer form of two-stream theory. */
    void reflect(double[] secant, double[] reflectance, double[] transmittance) {
        double[] backscattered = reflectance;
        for (int k = 0; k < size; k++) {
            backscattered[k] = albedo[k] * depth[k] * (0.5 * secant[k] - 0.75 * asymmetry[k]);
        }
        for (int k = 0; k < size; k++) {
            double absorbed = (1 - albedo[k]) * depth[k] * secant[k];
            double back = backscattered[k];
            double lost = absorbed + back;
            double t = 1 / (1 + lost + absorbed * (lost + back));
            transmittance[k] = t;
            reflectance[k] = back * t;
        }
    }
}
