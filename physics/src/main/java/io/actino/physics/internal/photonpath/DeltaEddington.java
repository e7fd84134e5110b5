package io.actino.physics.internal.photonpath;

import io.actino.kernels.KernelMath;
import io.actino.kernels.Kernels;
import io.actino.kernels.Lane;
import io.actino.physics.internal.twostream.MeadorWeaver;
import io.actino.physics.internal.twostream.MeadorWeaver.Diffuse;
import io.actino.physics.internal.twostream.MeadorWeaver.Scattered;

/** A row of uniform layers over a black base, by the δ-Eddington method of Joseph, Wiscombe and Weinman (1976). */
class DeltaEddington {
    /** The optical depth τ. */
    final double[] extinction;

    /** τω, which must be positive. */
    final double[] scattering;

    /** τωg. */
    final double[] moment;

    /** The secant of the light that enters. */
    final double[] secant;

    /** The reflectance for that light. */
    final double[] reflectance;

    /** The transmittance for that light, direct and diffuse together. */
    final double[] transmittance;

    final double[] diffuseReflectance;
    final double[] diffuseTransmittance;

    DeltaEddington(int capacity) {
        extinction = Rows.filled(capacity, 1);
        scattering = Rows.filled(capacity, 1);
        moment = Rows.of(capacity);
        secant = Rows.filled(capacity, 1);
        reflectance = Rows.of(capacity);
        transmittance = Rows.of(capacity);
        diffuseReflectance = Rows.of(capacity);
        diffuseTransmittance = Rows.of(capacity);
    }

    /** Solves the first so many layers. */
    void solve(int size) {
        for (@Lane int i = 0; i < Kernels.padded(size); i++) {
            // The forward peak, a share g² of the scattering, counts as not scattered.
            double peak = moment[i] * moment[i] / scattering[i];
            double tau = extinction[i] - peak;
            double omega = Math.min((scattering[i] - peak) / tau, 1 - SunlitColumn.TINY);
            double g = moment[i] / (scattering[i] + moment[i]);

            double gamma1 = (7 - omega * (4 + 3 * g)) * 0.25;
            double gamma2 = (omega * (4 - 3 * g) - 1) * 0.25;
            Diffuse layer = MeadorWeaver.diffuse(gamma1, gamma2, tau);

            double given = 1 / secant[i];
            boolean resonates = Math.abs(MeadorWeaver.gap(layer, given)) < MeadorWeaver.RESONANCE;
            double cosine = resonates ? given * (1 - MeadorWeaver.DETUNING) : given;
            double gamma3 = (2 - 3 * g * cosine) * 0.25;
            double direct = KernelMath.transmittance(tau / cosine);
            Scattered beam = MeadorWeaver.beam(layer, omega * gamma3, omega * (1 - gamma3), cosine, direct);

            reflectance[i] = beam.up();
            transmittance[i] = direct + beam.down();
            diffuseReflectance[i] = layer.reflectance();
            diffuseTransmittance[i] = layer.transmittance();
        }
    }
}
