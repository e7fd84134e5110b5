package io.actino.physics.internal.photonpath;

import io.actino.api.ConfigurationException;
import io.actino.api.Constants;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.Range;
import io.actino.api.ShortwaveBands;
import io.actino.api.ShortwaveBands.Band;
import io.actino.api.ShortwaveTransmission;
import io.actino.physics.RowMath;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A transmission from tables of Padé fits and exponential sums, with amounts scaled by pressure and temperature. */
final class FittedTransmission implements ShortwaveTransmission {
    /** Ozone's column in cm-atm for each kg m⁻². */
    private static final double OZONE_THICKNESS = 46.6968;

    private static final double GRAMS_PER_SQUARE_CENTIMETRE = 0.1;

    // Powers are taken of ratios to these, which makes each an exponential of a positive depth.
    private static final double HIGHEST_PRESSURE = Inputs.PRESSURE.range().max();
    private static final Range TEMPERATURES = Inputs.LAYER_TEMPERATURE.range();

    private final List<Fits.FittedGas> gases;
    private final List<Absorber> absorbers;
    private final double[] unitAmounts;
    private Scratch scratch = new Scratch(0);

    @Inject
    FittedTransmission(Fits fits, ShortwaveBands bands) {
        gases = fits.gases();
        absorbers = gases.stream().map(gas -> Absorber.of(gas.gas())).toList();
        unitAmounts = gases.stream()
                .mapToDouble(
                        gas -> gas.scaling().map(FittedTransmission::unitAmount).orElse(OZONE_THICKNESS))
                .toArray();
        for (Fits.FittedGas gas : gases) {
            int last = Collections.max(gas.curves().keySet()) + 1;
            if (last > bands.bands().size()) {
                throw new ConfigurationException(
                        "The shortwave transmission has a fit for " + gas.gas() + " in interval " + last
                                + ", but there are only " + bands.bands().size() + " bands");
            }
        }
    }

    /** Returns the scaled amount above the highest pressure, for a mixing ratio of 1 at the base temperature. */
    private static double unitAmount(Fits.Scaling scaling) {
        double n = scaling.pressureExponent();
        return GRAMS_PER_SQUARE_CENTIMETRE
                * HIGHEST_PRESSURE
                / (Constants.GRAVITY * (n + 1))
                * StrictMath.pow(HIGHEST_PRESSURE / scaling.pressure(), n)
                * StrictMath.pow(scaling.temperature() / baseTemperature(scaling), scaling.temperatureExponent());
    }

    private static double baseTemperature(Fits.Scaling scaling) {
        return scaling.temperatureExponent() >= 0 ? TEMPERATURES.min() : TEMPERATURES.max();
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
        if (scratch.top.length < size) {
            scratch = new Scratch(size);
        }
        scratch.takeLogarithms(layers);
        for (int i = 0; i < gases.size(); i++) {
            Fits.FittedGas gas = gases.get(i);
            double[] ratio = layers.get(gas.gas().massRatio());
            if (gas.scaling().isPresent()) {
                scratch.scale(size, gas.scaling().get(), unitAmounts[i], ratio, amounts[i][0]);
            } else {
                unscaled(size, unitAmounts[i], ratio, layers.mass(), amounts[i][0]);
            }
        }
    }

    private static void unscaled(int size, double unit, double[] ratio, double[] air, double[] amount) {
        for (int k = 0; k < size; k++) {
            amount[k] = unit * Math.max(ratio[k], 0) * air[k];
        }
    }

    /** Working rows for the powers of pressure and temperature. */
    private static final class Scratch {
        private final RowLogarithm logarithm;
        private final double[] highest;
        private final double[] coldest;
        private final double[] logTop;
        private final double[] logBottom;
        private final double[] logTemperature;
        private final double[] top;
        private final double[] bottom;

        Scratch(int size) {
            logarithm = new RowLogarithm(size);
            highest = new double[size];
            coldest = new double[size];
            logTop = new double[size];
            logBottom = new double[size];
            logTemperature = new double[size];
            top = new double[size];
            bottom = new double[size];
            Arrays.fill(highest, HIGHEST_PRESSURE);
            Arrays.fill(coldest, TEMPERATURES.min());
        }

        void takeLogarithms(Layers layers) {
            logarithm.ofRatio(layers.size(), highest, layers.pressureTop(), logTop);
            logarithm.ofRatio(layers.size(), highest, layers.pressureBottom(), logBottom);
            logarithm.ofRatio(layers.size(), layers.temperature(), coldest, logTemperature);
        }

        /** Integrates the scaled mass over each layer, whose mixing ratio and temperature are uniform. */
        void scale(int size, Fits.Scaling scaling, double unit, double[] ratio, double[] amount) {
            double power = scaling.pressureExponent() + 1;
            double exponent = scaling.temperatureExponent();
            double base = StrictMath.log(baseTemperature(scaling) / TEMPERATURES.min());
            for (int k = 0; k < size; k++) {
                double warmth = exponent * (logTemperature[k] - base);
                top[k] = power * logTop[k] + warmth;
                bottom[k] = power * logBottom[k] + warmth;
            }
            RowMath.transmittance(size, top, top);
            RowMath.transmittance(size, bottom, bottom);
            for (int k = 0; k < size; k++) {
                // The magnitude guards against rounding in a layer of almost no thickness.
                amount[k] = unit * Math.max(ratio[k], Scene.TINY) * Math.abs(bottom[k] - top[k]);
            }
        }
    }
}
