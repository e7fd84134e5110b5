package io.actino.physics.internal.thermaloptics;

import io.actino.api.Condensate;
import io.actino.api.IceOptics;
import io.actino.api.OpticalProperties;
import io.actino.api.OpticsModel;
import io.actino.api.Spectrum;
import io.actino.api.Table;
import jakarta.inject.Inject;

/** The absorption of ice cloud after Ebert and Curry (1992): a constant plus a term in the inverse of the radius. */
final class EbertCurryAbsorption implements IceOptics {
    private final double[] constant;
    private final double[] overRadius;

    @Inject
    EbertCurryAbsorption(Table table) {
        constant = table.numbers("constant");
        overRadius = table.numbers("over_radius");
    }

    @Override
    public OpticsModel<Condensate> modelFor(Spectrum wanted) {
        return new OpticsModel<>(SixIntervals.SPECTRUM, this::absorb);
    }

    private void absorb(int size, Condensate cloud, OpticalProperties result) {
        double[] path = cloud.waterPath();
        double[] radius = cloud.radius();
        for (int band = 0; band < constant.length; band++) {
            // The table is in m² g⁻¹ and µm.
            double a = 1e3 * constant[band];
            double b = 1e-3 * overRadius[band];
            double[] depth = result.depth(band);
            for (int i = 0; i < size; i++) {
                depth[i] = (a + b / radius[i]) * path[i];
            }
        }
        SixIntervals.scatterNothing(size, result);
    }
}
