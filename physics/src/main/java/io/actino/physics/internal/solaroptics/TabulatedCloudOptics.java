package io.actino.physics.internal.solaroptics;

import io.actino.api.Condensate;
import io.actino.api.IceOptics;
import io.actino.api.LiquidOptics;
import io.actino.api.OpticsModel;
import io.actino.api.Range;
import io.actino.api.Spectrum;
import jakarta.inject.Inject;

/** The optics of droplets or of ice, from a table. */
final class TabulatedCloudOptics implements LiquidOptics, IceOptics {
    private final CloudTable table;

    @Inject
    TabulatedCloudOptics(CloudTable table) {
        this.table = table;
    }

    @Override
    public OpticsModel<Condensate> modelFor(Spectrum wanted) {
        return table.modelFor(wanted);
    }

    @Override
    public Range radiusRange() {
        return table.radii();
    }
}
