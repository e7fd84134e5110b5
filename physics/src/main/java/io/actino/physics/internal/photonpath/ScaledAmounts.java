package io.actino.physics.internal.photonpath;

import io.actino.api.Constants;
import io.actino.api.Layers;
import io.actino.kernels.KernelMath;
import io.actino.kernels.Lane;

/** The amounts of the gases in a row of layers, in the units for which their curves were fitted. */
class ScaledAmounts {
    /** Ozone's column in cm-atm for each kg m⁻². */
    private static final double OZONE_THICKNESS = 46.6968;

    private static final double GRAMS_PER_SQUARE_CENTIMETRE = 0.1;

    /** A smaller power of the pressure counts as this one, which is nothing. */
    private static final double LEAST_EXPONENT = -600;

    double[] logTop = {};
    double[] logBottom = {};
    double[] logTemperature = {};

    ScaledAmounts() {}

    /** Moves to a row of layers. */
    void select(Layers layers) {
        int size = layers.size();
        if (logTop.length < size) {
            logTop = new double[size];
            logBottom = new double[size];
            logTemperature = new double[size];
        }
        double[] top = layers.pressureTop();
        double[] bottom = layers.pressureBottom();
        double[] temperature = layers.temperature();
        for (@Lane int k = 0; k < size; k++) {
            logTop[k] = KernelMath.log(top[k]);
            logBottom[k] = KernelMath.log(bottom[k]);
            logTemperature[k] = KernelMath.log(temperature[k]);
        }
    }

    /** Gives ∫ x (p/pᵣ)ⁿ (Tᵣ/T)ᵐ dp/g in g cm⁻² through each layer, whose mass ratio x and temperature are uniform. */
    void scale(int size, Fits.Scaling scaling, double[] ratio, double[] amount) {
        double power = scaling.pressureExponent() + 1;
        double m = scaling.temperatureExponent();
        double unit = GRAMS_PER_SQUARE_CENTIMETRE * scaling.pressure() / (Constants.GRAVITY * power);
        double reference = m * KernelMath.log(scaling.temperature()) - power * KernelMath.log(scaling.pressure());
        for (@Lane int k = 0; k < size; k++) {
            double common = reference - m * logTemperature[k];
            double above = KernelMath.exp(Math.max(common + power * logTop[k], LEAST_EXPONENT));
            double toBottom = KernelMath.exp(Math.max(common + power * logBottom[k], LEAST_EXPONENT));
            // The magnitude guards against rounding in a layer of almost no thickness.
            amount[k] = unit * Math.max(ratio[k], SunlitColumn.TINY) * Math.abs(toBottom - above);
        }
    }

    /** Gives ozone, which is not scaled, in cm-atm. */
    void ozone(int size, double[] ratio, double[] air, double[] amount) {
        for (@Lane int k = 0; k < size; k++) {
            amount[k] = OZONE_THICKNESS * Math.max(ratio[k], 0) * air[k];
        }
    }
}
