package io.actino.particles.internal.spheres;

import io.actino.particles.Efficiencies;
import io.actino.particles.RefractiveIndex;
import java.util.List;

/**
 * A large sphere by geometric optics: diffraction, and all the internal reflections of each ray (van de Hulst 1957).
 * The extinction has the edge term of Nussenzveig and Wiscombe (1980).
 */
public final class Rays {
    private static final List<GaussLegendre> INCIDENCE = GaussLegendre.rule(16);

    private Rays() {}

    public static Efficiencies sphere(double x, RefractiveIndex index) {
        Complex m = Complex.of(index);
        double absorption = 0;
        double forward = 0;
        for (GaussLegendre point : INCIDENCE) {
            // μ = cos α outside and ν = cos β inside. Each polarisation carries half of 2μ dμ.
            double mu = 0.5 * (1 + point.node());
            double weight = 0.5 * mu * point.weight();
            Complex c = m.squared().plus(mu * mu - 1).sqrt();
            double nu = Math.min(1, Math.sqrt(c.norm() / m.norm()));
            double lost = -Math.expm1(-4 * index.imaginary() * x * nu);
            double t = 1 - lost;
            double cos2Alpha = 2 * mu * mu - 1;
            double cos2Beta = 2 * nu * nu - 1;
            double cosDeviation = Math.cos(2 * (Math.acos(mu) - Math.acos(nu)));
            for (Complex admittance : List.of(new Complex(mu, 0), m.squared().times(mu))) {
                double r = admittance.minus(c).norm() / admittance.plus(c).norm();
                double rt = r * t;
                // A ray that is wholly reflected by a clear sphere would give 0/0.
                absorption += weight * (1 - r) * lost / Math.max(1 - rt, Double.MIN_NORMAL);
                double refracted = (1 - r) * (1 - r) * t * (cosDeviation + rt * cos2Alpha);
                forward += weight * (refracted / (1 + 2 * rt * cos2Beta + rt * rt) - r * cos2Alpha);
            }
        }
        double extinction = 2 + 1.992 / Math.cbrt(x * x);
        double scattering = extinction - absorption;
        return new Efficiencies(scattering, absorption, (extinction - 1 + forward) / scattering);
    }
}
