package io.actino.physics.internal.kdistribution;

import io.actino.kernels.KernelMath;
import io.actino.kernels.Lane;
import io.actino.physics.internal.twostream.MeadorWeaver;
import io.actino.physics.kdistribution.Medium;

/** Two streams of sunlight in a layer, by the practical improved flux method of Zdunkowski et al. (1980). */
class SolarLayers {
    /** Sets a field's R, T, t₀, r and t in a range of indices, for a sun at μ₀. */
    void solve(int from, int to, Medium medium, double sun, SolarField field) {
        double[] absorption = medium.absorption();
        double[] scattering = medium.moment(0);
        double[] moment = medium.moment(1);
        double secant = 1 / sun;
        for (@Lane int i = from; i < to; i++) {
            double depth = absorption[i] + scattering[i];
            // The tiny term only turns 0/0 into 0.
            double inverse = 1 / (depth + Double.MIN_NORMAL);
            double omega = scattering[i] * inverse;
            double omegaG = moment[i] * inverse;
            double gamma2 = 0.75 * (omega - omegaG);
            double gamma1 = 2 * (1 - omega) + gamma2;
            MeadorWeaver.Diffuse layer = MeadorWeaver.diffuse(gamma1, gamma2, depth);
            double path = depth * secant;
            double unscattered = KernelMath.transmittance(path);

            // A layer that resonates scatters as for a slightly lower sun. The beam itself keeps the true one.
            double shift = Math.abs(MeadorWeaver.gap(layer, sun)) < MeadorWeaver.RESONANCE ? MeadorWeaver.DETUNING : 0;
            double cosine = sun * (1 - shift);
            double omegaGamma3 = 0.5 * omega - 0.75 * omegaG * cosine;
            MeadorWeaver.Scattered beam = MeadorWeaver.beam(
                    layer, omegaGamma3, omega - omegaGamma3, cosine, unscattered * (1 - path * shift));

            // No more light may leave than the beam lost.
            double up = upTo(beam.up(), 1 - unscattered);
            double down = upTo(beam.down(), 1 - unscattered - up);
            field.reflectance[i] = layer.reflectance();
            field.transmittance[i] = layer.transmittance();
            field.unscattered[i] = unscattered;
            field.sourceUp[i] = up;
            field.sourceDown[i] = down;
        }
    }

    /** Returns x limited to the range from 0 to a bound that is not negative; within that range it is exact. */
    private static double upTo(double x, double bound) {
        return KernelMath.positivePart(x - KernelMath.positivePart(x - bound));
    }
}
