package io.actino.physics.internal.kdistribution;

import static io.actino.api.Constants.DIFFUSIVITY;
import static io.actino.physics.kdistribution.GPointGroup.WIDTH;

import io.actino.kernels.KernelMath;
import io.actino.kernels.Lane;
import io.actino.physics.internal.twostream.MeadorWeaver;
import io.actino.physics.kdistribution.Medium;

/**
 * Two streams of thermal radiation in a layer, with the Planck flux B linear in optical depth. Each kernel sets a field's
 * layers in a range of indices.
 */
class ThermalLayers {
    /** Layers up to this optical depth emit as if they were isothermal, as in ecRad. */
    private static final double THIN = 1e-3;

    /** Without scattering J↑ = εB + cΔB and J↓ = εB′ − cΔB, where a prime marks the bottom and ΔB = B′ − B. */
    void absorb(int from, int to, double[] depth, double[] planck, Field field) {
        for (@Lane int i = from; i < to; i++) {
            double path = DIFFUSIVITY * depth[i];
            double absorbed = KernelMath.absorptance(path);
            double transmittance = 1 - absorbed;
            double slope = absorbed / (path + Double.MIN_NORMAL) - transmittance;
            double half = 0.5 * path;
            boolean thick = depth[i] > THIN;
            double emissivity = thick ? absorbed : path;
            double weight = thick ? slope : half;
            double top = planck[i];
            double bottom = planck[i + WIDTH];
            double tilt = weight * (bottom - top);
            field.transmittance[i] = transmittance;
            field.sourceUp[i] = emissivity * top + tilt;
            field.sourceDown[i] = emissivity * bottom - tilt;
        }
    }

    /** With scattering the coefficients are those of Fu et al. (1997), and the source that of Toon et al. (1989). */
    void absorbAndScatter(int from, int to, Medium medium, double[] planck, Field field) {
        double[] absorption = medium.absorption();
        double[] scattering = medium.moment(0);
        double[] moment = medium.moment(1);
        for (@Lane int i = from; i < to; i++) {
            double depth = absorption[i] + scattering[i];
            double inverse = 1 / (depth + Double.MIN_NORMAL);
            double omega = scattering[i] * inverse;
            double gamma2 = 0.5 * DIFFUSIVITY * (omega - moment[i] * inverse);
            double gamma1 = DIFFUSIVITY * (1 - omega) + gamma2;
            MeadorWeaver.Diffuse layer = MeadorWeaver.diffuse(gamma1, gamma2, depth);
            double r = layer.reflectance();
            double t = layer.transmittance();

            double top = planck[i];
            double bottom = planck[i + WIDTH];
            double slope = (bottom - top) * inverse / (gamma1 + gamma2);
            double up = top + slope - r * (top - slope) - t * (bottom + slope);
            double down = bottom - slope - r * (bottom + slope) - t * (top - slope);

            // A thin layer has its own forms. Where a sub-column has no cloud, they are those of clear air.
            double k = layer.decay();
            double thinR = gamma2 * depth;
            double thinT = (1 - k * depth) / (1 + (gamma1 - k) * depth);
            boolean cloudy = scattering[i] > 0;
            double thinSource = 0.5 * (top + bottom) * (cloudy ? 1 - thinR - thinT : DIFFUSIVITY * depth);
            boolean thick = depth > THIN;
            field.reflectance[i] = thick ? r : thinR;
            field.transmittance[i] = thick ? t : cloudy ? thinT : t;
            field.sourceUp[i] = thick ? up : thinSource;
            field.sourceDown[i] = thick ? down : thinSource;
        }
    }
}
