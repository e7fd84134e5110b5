package io.actino.physics.internal.twostream;

import io.actino.kernels.Formulas;
import io.actino.kernels.KernelMath;

/**
 * A uniform layer in the two-stream approximation, for any choice of the coefficients γ₁ to γ₄. The equation numbers
 * are those of Meador and Weaver (1980), J. Atmos. Sci. 37, 630.
 */
@Formulas
public final class MeadorWeaver {
    /** A layer resonates with the beam when |1 − k²μ₀²| is less than this. */
    public static final double RESONANCE = 1e-8;

    /** The share by which μ₀ is lowered to take a layer out of resonance. */
    public static final double DETUNING = 1e-7;

    /** The least k², which keeps conservative scattering from 0/0. */
    private static final double LEAST_SQUARE = 1e-12;

    /**
     * A layer's response to diffuse light.
     *
     * @param decay the rate k at which diffuse light decays with optical depth
     */
    public record Diffuse(double gamma1, double gamma2, double decay, double reflectance, double transmittance) {}

    /** The diffuse light that leaves a layer's top and bottom, for a unit beam through its top. */
    public record Scattered(double up, double down) {}

    private MeadorWeaver() {}

    /** Solves a layer of some optical depth τ. It works with 1 − exp(−kτ), so that nothing cancels if kτ is small. */
    public static Diffuse diffuse(double gamma1, double gamma2, double depth) {
        double square = (gamma1 - gamma2) * (gamma1 + gamma2);
        double k = Math.sqrt(LEAST_SQUARE + KernelMath.positivePart(square - LEAST_SQUARE)); // (18)
        double lost = KernelMath.absorptance(k * depth);
        double lostTwice = lost * (2 - lost);
        double inverse = 1 / (2 * k + (gamma1 - k) * lostTwice);
        double reflectance = gamma2 * lostTwice * inverse; // (25)
        double transmittance = 2 * k * (1 - lost) * inverse; // (26)
        return new Diffuse(gamma1, gamma2, k, reflectance, transmittance);
    }

    /**
     * Returns what a layer scatters out of the beam. Equations 14 and 15 are regrouped here: the fluxes that would
     * accompany the beam in an endless layer, less the layer's response to what they would bring in at its two faces.
     *
     * @param up ωγ₃
     * @param down ωγ₄
     * @param cosine μ₀, which must not resonate with the layer
     * @param unscattered exp(−τ/μ₀)
     */
    public static Scattered beam(Diffuse layer, double up, double down, double cosine, double unscattered) {
        double alpha1 = layer.gamma1() * down + layer.gamma2() * up; // (16), times ω
        double alpha2 = layer.gamma1() * up + layer.gamma2() * down; // (17), times ω
        double inverse = 1 / gap(layer, cosine);
        double rising = (up - alpha2 * cosine) * inverse;
        double falling = -(down + alpha1 * cosine) * inverse;
        double risingAtBottom = unscattered * rising;
        return new Scattered(
                rising - layer.reflectance() * falling - layer.transmittance() * risingAtBottom, // (14)
                (unscattered - layer.transmittance()) * falling - layer.reflectance() * risingAtBottom); // (15)
    }

    /** Returns 1 − k²μ₀², the denominator of equations 14 and 15, whose zero is a removable singularity. */
    public static double gap(Diffuse layer, double cosine) {
        double product = layer.decay() * cosine;
        return 1 - product * product;
    }
}
