package io.actino.physics.internal.kdistribution;

import io.actino.api.AerosolOptics;
import io.actino.api.LongwaveGasOptics;
import io.actino.api.LongwaveSolver;
import io.actino.api.Overlap;
import io.actino.api.Region;
import io.actino.api.Settings;
import io.actino.physics.CloudColumn;
import jakarta.inject.Inject;

/** Any of the k-distribution solvers in the longwave. */
final class ThermalSolver extends KDistributionSolver implements LongwaveSolver {
    @Inject
    ThermalSolver(
            Method method,
            LongwaveGasOptics gases,
            CloudColumn.Parts cloud,
            AerosolOptics aerosol,
            Overlap overlap,
            Settings settings) {
        super(
                Region.LONGWAVE,
                method,
                gases,
                spectrum -> new Emission(gases, spectrum, settings.get(CLOUD_SCATTERING)),
                new Parts(cloud, aerosol, overlap),
                settings);
    }
}
