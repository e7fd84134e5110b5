package io.actino.physics.internal.photonpath;

import io.actino.api.OpticalProperties;
import io.actino.kernels.Formulas;
import io.actino.kernels.Lane;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The air and aerosol of every layer in one band. */
@Formulas
class Background {
    /** What a layer returns and passes of the light from one direction. */
    record Response(double reflectance, double transmittance) {}

    /** The method's secant for diffuse light from below. Light from above has at most 1.66, unless the sun is low. */
    static final double UPWARD_SECANT = 2;

    final double[] depth;
    final double[] albedo;
    final double[] asymmetry;

    /** The reflectance of each layer for diffuse light from below. */
    final double[] diffuseReflectance;

    /** The transmittance of each layer for diffuse light from below. */
    final double[] diffuseTransmittance;

    final SunlitColumn sunlit;

    boolean hazy = true;

    Background(SunlitColumn sunlit) {
        this.sunlit = sunlit;
        depth = Rows.of(sunlit.layers);
        albedo = Rows.of(sunlit.layers);
        asymmetry = Rows.of(sunlit.layers);
        diffuseReflectance = Rows.of(sunlit.layers);
        diffuseTransmittance = Rows.of(sunlit.layers);
    }

    /** Sets the layers from the whole column's Rayleigh depth and, if there is any, the aerosol in a band. */
    void set(double rayleighDepth, @Nullable OpticalProperties aerosol, int band) {
        for (@Lane int k = 0; k < depth.length; k++) {
            depth[k] = rayleighDepth * sunlit.airShare[k];
        }
        if (aerosol != null) {
            addAerosol(aerosol.depth(band), aerosol.albedo(band), aerosol.asymmetry(band));
        } else if (hazy) {
            Arrays.fill(albedo, 1 - SunlitColumn.TINY);
            Arrays.fill(asymmetry, 0);
        }
        hazy = aerosol != null;
        for (@Lane int k = 0; k < depth.length; k++) {
            Response below = response(k, UPWARD_SECANT);
            diffuseReflectance[k] = below.reflectance();
            diffuseTransmittance[k] = below.transmittance();
        }
    }

    /** Adds δ-scaled aerosol, weighted by its unscaled share of the depth. */
    void addAerosol(double[] tau, double[] omega, double[] g) {
        for (@Lane int k = 0; k < sunlit.layers; k++) {
            double share = tau[k] / (depth[k] + tau[k] + Double.MIN_NORMAL);
            double kept = 1 - omega[k] * g[k] * g[k];
            depth[k] += kept * tau[k];
            albedo[k] = Math.min(1 - share * (1 - omega[k]) / (kept + Double.MIN_NORMAL), 1 - SunlitColumn.TINY);
            asymmetry[k] = share * g[k] / (1 + g[k]);
        }
    }

    /** Returns a layer's response to light with a secant, from a rational thin-layer form of two-stream theory. */
    Response response(int k, double secant) {
        double backscattered = albedo[k] * depth[k] * (0.5 * secant - 0.75 * asymmetry[k]);
        double absorbed = (1 - albedo[k]) * depth[k] * secant;
        double lost = absorbed + backscattered;
        double transmittance = 1 / (1 + lost + absorbed * (lost + backscattered));
        return new Response(backscattered * transmittance, transmittance);
    }
}
