package io.actino.particles.internal.aggregate;

import io.actino.particles.internal.spheres.GaussLegendre;
import java.util.ArrayList;
import java.util.List;

/**
 * A polarised plane wave in a rule of quadrature.
 *
 * @param weight its share in a mean over directions and polarisations
 */
public record PlaneWave(Vector direction, Vector polarisation, double weight) {
    /** Unpolarised light that travels along z. */
    public static final List<PlaneWave> ALONG_Z = unpolarised(Vector.Frame.at(1, 0), 1);

    /** The light on an aggregate in random orientation. It is within 0.2% of a rule that resolves the aggregate. */
    public static final List<PlaneWave> FROM_ALL_SIDES = overSphere(5);

    /** Returns so many Gauss-Legendre cosines, each with twice as many azimuths and both polarisations. */
    static List<PlaneWave> overSphere(int order) {
        List<PlaneWave> waves = new ArrayList<>();
        for (GaussLegendre point : GaussLegendre.rule(order)) {
            for (int i = 0; i < 2 * order; i++) {
                waves.addAll(
                        unpolarised(Vector.Frame.at(point.node(), Math.PI * i / order), point.weight() / (4 * order)));
            }
        }
        return List.copyOf(waves);
    }

    private static List<PlaneWave> unpolarised(Vector.Frame frame, double weight) {
        return List.of(
                new PlaneWave(frame.direction(), frame.polar(), weight / 2),
                new PlaneWave(frame.direction(), frame.azimuthal(), weight / 2));
    }
}
