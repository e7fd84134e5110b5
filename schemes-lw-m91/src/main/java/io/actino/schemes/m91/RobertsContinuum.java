package io.actino.schemes.m91;

import io.actino.api.Gas;
import io.actino.api.Layers;
import io.actino.api.LongwaveBands;
import io.actino.api.OpticalProperties;
import io.actino.api.OpticsModel;
import io.actino.api.Quantity;
import io.actino.api.Spectrum;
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
    private double[] selfAmount = {};
    private double[] foreignAmount = {};

    @Inject
    RobertsContinuum(ContinuumSet set) {
        this.set = set;
    }

    @Override
    public OpticsModel<Layers> modelFor(Spectrum wanted) {
        return new OpticsModel<>(LongwaveBands.spectrumOf(MorcretteIntervals.BANDS), this::absorb);
    }

    private void absorb(int size, Layers layers, OpticalProperties result) {
        findAmounts(size, layers);
        Rows.clear(size, result);
        double[] selfPath = selfAmount;
        double[] foreignPath = foreignAmount;
        for (int band = 0; band < result.bands(); band++) {
            double self = TO_SI * set.self().get(band);
            double foreign = TO_SI * set.foreign().get(band);
            double[] depth = result.depth(band);
            for (int i = 0; i < size; i++) {
                depth[i] = self * selfPath[i] + foreign * foreignPath[i];
            }
        }
    }

    private void findAmounts(int size, Layers layers) {
        if (selfAmount.length < size) {
            selfAmount = Rows.of(size);
            foreignAmount = Rows.of(size);
        }
        double[] temperature = layers.temperature();
        double[] humidity = layers.get(Gas.H2O.massRatio());
        double[] pressure = layers.pressure();
        double[] air = layers.mass();
        double[] self = selfAmount;
        double[] foreign = foreignAmount;
        for (int i = 0; i < size; i++) {
            self[i] = 6.08 * (296 / temperature[i] - 1);
        }
        Rows.exp(size, 1, self);
        for (int i = 0; i < size; i++) {
            double q = Math.max(humidity[i], GasAmounts.LEAST_RATIO);
            double moleFraction = 1.6078 * q / (1 + 0.608 * q);
            double weightedVapour = q * air[i] * pressure[i];
            self[i] *= weightedVapour * moleFraction;
            foreign[i] = weightedVapour * (1 - moleFraction);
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
