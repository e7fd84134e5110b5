package io.actino.schemes.ec3;

import io.actino.api.Condensate;
import io.actino.api.IceOptics;
import io.actino.api.LiquidOptics;
import io.actino.api.OpticsModel;
import io.actino.api.Range;
import io.actino.api.Spectrum;
import jakarta.inject.Inject;

/** Gives ice whichever optics have been chosen for liquid cloud. */
final class IceAsLiquid implements IceOptics {
    private final LiquidOptics liquid;

    @Inject
    IceAsLiquid(LiquidOptics liquid) {
        this.liquid = liquid;
    }

    @Override
    public OpticsModel<Condensate> modelFor(Spectrum wanted) {
        return liquid.modelFor(wanted);
    }

    @Override
    public Range radiusRange() {
        return liquid.radiusRange();
    }

    @Override
    public double downwardEnhancement() {
        return liquid.downwardEnhancement();
    }
}
