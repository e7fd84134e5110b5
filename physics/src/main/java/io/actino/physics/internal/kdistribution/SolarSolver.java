package io.actino.physics.internal.kdistribution;

import io.actino.api.AerosolOptics;
import io.actino.api.Overlap;
import io.actino.api.Region;
import io.actino.api.Settings;
import io.actino.api.ShortwaveGasOptics;
import io.actino.api.ShortwaveSolver;
import io.actino.physics.CloudColumn;
import jakarta.inject.Inject;

/** Any of the k-distribution solvers in the shortwave. */
final class SolarSolver extends KDistributionSolver implements ShortwaveSolver {
    @Inject
    SolarSolver(
            Method method,
            ShortwaveGasOptics gases,
            CloudColumn.Parts cloud,
            AerosolOptics aerosol,
            Overlap overlap,
            Settings settings) {
        super(
                Region.SHORTWAVE,
                method,
                gases,
                spectrum -> new Sunlight(gases, spectrum),
                new Parts(cloud, aerosol, overlap),
                settings);
    }
}
