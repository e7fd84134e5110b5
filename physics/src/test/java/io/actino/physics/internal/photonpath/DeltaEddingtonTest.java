package io.actino.physics.internal.photonpath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.kernels.Kernels;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The δ-Eddington solution against a direct integration of its two equations, at and near its singularities. */
class DeltaEddingtonTest {
    private static DeltaEddington solve(double depth, double albedo, double asymmetry, double cosine) {
        DeltaEddington layer = Kernels.create(DeltaEddington.class, 1);
        layer.extinction[0] = depth;
        layer.scattering[0] = depth * albedo;
        layer.moment[0] = depth * albedo * asymmetry;
        layer.secant[0] = 1 / cosine;
        layer.solve(1);
        return layer;
    }

    /** Integrates the diffuse fluxes {up, down} from the top to the base by the midpoint rule. */
    private static double[] integrate(double tau, double omega, double g, double cosine, double beam, double up) {
        double gamma1 = (7 - omega * (4 + 3 * g)) / 4;
        double gamma2 = (omega * (4 - 3 * g) - 1) / 4;
        double gamma3 = (2 - 3 * g * cosine) / 4;
        int steps = 20_000;
        double h = tau / steps;
        double down = 0;
        for (int i = 0; i < steps; i++) {
            double source = beam * omega / cosine * Math.exp(-i * h / cosine);
            double midUp = up + h / 2 * (gamma1 * up - gamma2 * down - gamma3 * source);
            double midDown = down + h / 2 * (gamma2 * up - gamma1 * down + (1 - gamma3) * source);
            source *= Math.exp(-h / 2 / cosine);
            up += h * (gamma1 * midUp - gamma2 * midDown - gamma3 * source);
            down += h * (gamma2 * midUp - gamma1 * midDown + (1 - gamma3) * source);
        }
        return new double[] {up, down};
    }

    @ParameterizedTest
    @CsvSource({
        "3, 0.99, 0.85, 0.6",
        // Conservative scattering, where λ = 0.
        "5, 1, 0.85, 0.3",
        // λ = √(3/2), so these are at the pole λν = 1 and beside it.
        "1, 0.5, 0, 0.816496580927726",
        "1, 0.5, 0, 0.816496580928",
        "1, 0.5, 0, 0.8164966",
        // Absorption so strong that the diffuse reflectance is negative.
        "1, 0.05, 0.8, 1"
    })
    void agreesWithTheEquations(double depth, double albedo, double asymmetry, double cosine) {
        double kept = 1 - albedo * asymmetry * asymmetry;
        double tau = kept * depth;
        double omega = albedo * (1 - asymmetry * asymmetry) / kept;
        double g = asymmetry / (1 + asymmetry);
        double[] lit = integrate(tau, omega, g, cosine, 1, 0);
        double[] unlit = integrate(tau, omega, g, cosine, 0, 1);
        double reflectance = -lit[0] / unlit[0];

        DeltaEddington clouds = solve(depth, albedo, asymmetry, cosine);

        assertThat(clouds.reflectance[0]).isCloseTo(reflectance, within(5e-8));
        assertThat(clouds.transmittance[0])
                .isCloseTo(Math.exp(-tau / cosine) + lit[1] + reflectance * unlit[1], within(5e-8));
        assertThat(clouds.diffuseTransmittance[0]).isCloseTo(1 / unlit[0], within(5e-8));
        assertThat(clouds.diffuseReflectance[0]).isCloseTo(unlit[1] / unlit[0], within(5e-8));
    }
}
