package io.actino.physics.internal.clouds;

import io.actino.api.AerosolOptics;
import io.actino.api.Columns;
import io.actino.api.Layers;
import io.actino.api.OpticsModel;
import io.actino.api.Spectrum;
import java.util.Arrays;

/** Sees no aerosol, whatever the input holds. */
final class NoAerosol implements AerosolOptics {
    @Override
    public OpticsModel<Layers> modelFor(Spectrum wanted) {
        return new OpticsModel<>(wanted, (size, layers, result) -> {
            for (int band = 0; band < result.bands(); band++) {
                Arrays.fill(result.depth(band), 0, size, 0);
                Arrays.fill(result.albedo(band), 0, size, 0);
                Arrays.fill(result.asymmetry(band), 0, size, 0);
            }
        });
    }

    @Override
    public boolean isPresentIn(Columns columns) {
        return false;
    }
}
