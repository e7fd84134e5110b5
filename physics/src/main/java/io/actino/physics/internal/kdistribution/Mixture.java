package io.actino.physics.internal.kdistribution;

import io.actino.physics.RowMath;

/** A batch of layers as the two-stream equations see them, and their response to diffuse light. */
final class Mixture {
    /** The least k², which keeps conservative scattering from 0/0. */
    private static final double LEAST_SQUARE = 1e-12;

    /** The optical depth τ. */
    final double[] depth = Batch.row();

    /** The scattering optical depth, and after {@link #normalise} the single-scattering albedo ω. */
    final double[] scattering = Batch.row();

    /** The scattering optical depth times the asymmetry, and after {@link #normalise} the product ωg. */
    final double[] moment = Batch.row();

    final double[] gamma1 = Batch.row();
    final double[] gamma2 = Batch.row();

    /** The rate k = √(γ₁² − γ₂²) at which diffuse light decays with optical depth. */
    final double[] decay = Batch.row();

    final double[] reflectance = Batch.row();
    final double[] transmittance = Batch.row();

    /** Adds particles with δ-Eddington scaling: the share g² of what they scatter counts as not scattered. */
    void add(int size, ParticleRows particles) {
        double[] tau = particles.depth;
        double[] omega = particles.albedo;
        double[] g = particles.asymmetry;
        for (int i = 0; i < size; i++) {
            depth[i] += tau[i] * (1 - omega[i] * g[i] * g[i]);
        }
        for (int i = 0; i < size; i++) {
            double wide = tau[i] * omega[i] * (1 - g[i]);
            scattering[i] += wide * (1 + g[i]);
            moment[i] += wide * g[i];
        }
    }

    /** Turns the scattering and its moment into shares of the optical depth. */
    void normalise(int size) {
        for (int i = 0; i < size; i++) {
            double inverse = 1 / (depth[i] + Double.MIN_NORMAL);
            scattering[i] *= inverse;
            moment[i] *= inverse;
        }
    }

    /** Finds k, R and T from γ₁ and γ₂ (Meador and Weaver 1980). */
    void solveDiffuse(int size) {
        double[] lost = transmittance;
        for (int i = 0; i < size; i++) {
            double square = (gamma1[i] - gamma2[i]) * (gamma1[i] + gamma2[i]);
            double k = Math.sqrt(LEAST_SQUARE + Select.positivePart(square - LEAST_SQUARE));
            decay[i] = k;
            lost[i] = k * depth[i];
        }
        RowMath.absorptance(size, lost, lost);
        reflectAndTransmit(size);
    }

    /** Takes 1 − exp(−kτ) in the transmittance's row. In that form nothing cancels when kτ is small. */
    private void reflectAndTransmit(int size) {
        for (int i = 0; i < size; i++) {
            double lost = transmittance[i];
            double lostTwice = lost * (2 - lost);
            double k = decay[i];
            double inverse = 1 / (k + k + (gamma1[i] - k) * lostTwice);
            reflectance[i] = gamma2[i] * lostTwice * inverse;
            transmittance[i] = (k + k) * (1 - lost) * inverse;
        }
    }
}
