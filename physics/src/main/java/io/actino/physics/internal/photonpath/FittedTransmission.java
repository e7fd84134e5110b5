package io.actino.physics.internal.photonpath;

import io.actino.api.ConfigurationException;
import io.actino.api.Layers;
import io.actino.api.ShortwaveBands;
import io.actino.api.ShortwaveBands.Band;
import io.actino.api.ShortwaveTransmission;
import io.actino.kernels.Kernels;
import jakarta.inject.Inject;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A transmission from tables of Padé fits and exponential sums, with amounts scaled by pressure and temperature. */
final class FittedTransmission implements ShortwaveTransmission {
    private final List<Fits.FittedGas> gases;
    private final List<Absorber> absorbers;
    private final ScaledAmounts scaled = Kernels.create(ScaledAmounts.class);

    @Inject
    FittedTransmission(Fits fits, ShortwaveBands bands) {
        gases = fits.gases();
        absorbers = gases.stream().map(gas -> Absorber.of(gas.gas())).toList();
        for (Fits.FittedGas gas : gases) {
            int last = Collections.max(gas.curves().keySet()) + 1;
            if (last > bands.bands().size()) {
                throw new ConfigurationException(
                        "The shortwave transmission has a fit for " + gas.gas() + " in interval " + last
                                + ", but there are only " + bands.bands().size() + " bands");
            }
        }
    }

    @Override
    public List<Absorber> absorbers() {
        return absorbers;
    }

    @Override
    public Optional<Curve> curve(int absorber, Band band) {
        return Optional.ofNullable(gases.get(absorber).curves().get(band.index()));
    }

    @Override
    public void amounts(Layers layers, double[][][] amounts) {
        int size = layers.size();
        scaled.select(layers);
        for (int i = 0; i < gases.size(); i++) {
            Fits.FittedGas gas = gases.get(i);
            double[] ratio = layers.get(gas.gas().massRatio());
            if (gas.scaling().isPresent()) {
                scaled.scale(size, gas.scaling().get(), ratio, amounts[i][0]);
            } else {
                scaled.ozone(size, ratio, layers.mass(), amounts[i][0]);
            }
        }
    }
}
