package io.actino.schemes.m91;

import io.actino.api.Layers;
import io.actino.api.LongwaveBands;
import io.actino.api.OpticalProperties;
import io.actino.api.OpticsModel;
import io.actino.api.Quantity;
import io.actino.api.Spectrum;
import io.actino.kernels.Kernels;
import io.actino.physics.MorcretteIntervals;
import jakarta.inject.Inject;
import java.util.Set;

/**
 * The continuum of Roberts, Selby and Biberman (1976) in six intervals: a self part that grows with the vapour pressure
 * and with cold, and a foreign part that grows with the pressure of dry air.
 */
final class RobertsContinuum implements Continuum {
    /** Turns cm² g⁻¹ at the standard pressure into m² kg⁻¹ Pa⁻¹. */
    private static final double TO_SI = 0.1 / 101_325;

    private final ContinuumSet set;
    private final ContinuumAmounts amounts = Kernels.create(ContinuumAmounts.class);

    @Inject
    RobertsContinuum(ContinuumSet set) {
        this.set = set;
    }

    @Override
    public OpticsModel<Layers> modelFor(Spectrum wanted) {
        return new OpticsModel<>(LongwaveBands.spectrumOf(MorcretteIntervals.BANDS), this::absorb);
    }

    private void absorb(int size, Layers layers, OpticalProperties result) {
        amounts.find(size, layers);
        Rows.clear(size, result);
        for (int band = 0; band < result.bands(); band++) {
            amounts.absorb(
                    size, TO_SI * set.self().get(band), TO_SI * set.foreign().get(band), result.depth(band));
        }
    }

    /** Leaves the continuum out. */
    static final class None implements Continuum {
        @Override
        public OpticsModel<Layers> modelFor(Spectrum wanted) {
            return new OpticsModel<>(wanted, (size, layers, result) -> Rows.clear(size, result));
        }

        @Override
        public Set<Quantity> inputs() {
            return Set.of();
        }
    }
}
