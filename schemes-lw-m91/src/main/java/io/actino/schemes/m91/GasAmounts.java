package io.actino.schemes.m91;

import io.actino.api.Constants;
import io.actino.api.Gas;
import io.actino.api.Layers;
import io.actino.api.LongwaveTransmission.Absorber;
import io.actino.kernels.KernelMath;
import io.actino.kernels.Lane;
import io.actino.schemes.m91.GasTables.MalkmusGas;
import io.actino.schemes.m91.GasTables.Scaling;
import io.actino.schemes.m91.GasTables.WaterLines;
import java.util.List;

/** The sixteen absorbers of the six-interval schemes, and their concentrations after scaling with temperature. */
class GasAmounts {
    /** The floor on the mass ratios of water vapour, ozone and carbon dioxide. */
    static final double LEAST_RATIO = 1e-12;

    // Places among the absorbers. The first six are water vapour in each band, and a Malkmus gas's plain amount is
    // followed by its pressure-weighted one.
    static final int MAIN_CO2 = 6;
    static final int WINDOW_CO2 = 7;
    static final int OZONE = 8;
    static final int METHANE = 10;
    static final int NITROUS_OXIDE = 12;
    static final int CFC11 = 14;
    static final int CFC12 = 15;

    private static final Absorber WATER = Absorber.pressureWeighted(Gas.H2O, 30);
    private static final Absorber CO2 = Absorber.pressureWeighted(Gas.CO2, 60);

    static final List<Absorber> ABSORBERS = List.of(
            WATER,
            WATER,
            WATER,
            WATER,
            WATER,
            WATER,
            CO2,
            CO2,
            Absorber.plain(Gas.O3),
            Absorber.pressureWeighted(Gas.O3, 400),
            Absorber.plain(Gas.CH4),
            Absorber.pressureWeighted(Gas.CH4, 60),
            Absorber.plain(Gas.N2O),
            Absorber.pressureWeighted(Gas.N2O, 60),
            Absorber.plain(Gas.CFC11),
            Absorber.plain(Gas.CFC12));

    private static final double HALF_LOG10_OF_E = 0.5 / Math.log(10);
    private static final double LARGEST_WATER_INDEX = 6;

    /** The built-in temperature factors stay under e⁶. */
    private static final double LARGEST_EXPONENT = 16;

    /** The floored mass ratio of the gas in hand, and its index. */
    double[] ratio = {};

    double[] index = {};

    private final GasTables tables;

    GasAmounts(GasTables tables) {
        this.tables = tables;
    }

    void concentrations(Layers layers, double[][] result) {
        if (ratio.length < layers.size()) {
            ratio = Rows.of(layers.size());
            index = Rows.of(layers.size());
        }
        waterVapour(layers, result);
        carbonDioxide(layers, result);
        findRatio(layers, Gas.O3, LEAST_RATIO);
        malkmusGas(layers, tables.ozone(), result[OZONE], result[OZONE + 1]);
        findRatio(layers, Gas.CH4, 0);
        malkmusGas(layers, tables.methane(), result[METHANE], result[METHANE + 1]);
        findRatio(layers, Gas.N2O, 0);
        malkmusGas(layers, tables.nitrousOxide(), result[NITROUS_OXIDE], result[NITROUS_OXIDE + 1]);
        unscaled(layers, Gas.CFC11, result[CFC11]);
        unscaled(layers, Gas.CFC12, result[CFC12]);
    }

    private void waterVapour(Layers layers, double[][] result) {
        findRatio(layers, Gas.H2O, LEAST_RATIO);
        findIndex(layers, WATER, LARGEST_WATER_INDEX);
        for (int band = 0; band < tables.water().size(); band++) {
            WaterLines lines = tables.water().get(band);
            scale(layers, lines.scaling(), lines.diffusivity(), result[band]);
        }
    }

    private void carbonDioxide(Layers layers, double[][] result) {
        findRatio(layers, Gas.CO2, LEAST_RATIO);
        findIndex(layers, CO2, Double.POSITIVE_INFINITY);
        scale(layers, tables.windowCo2Scaling(), Constants.DIFFUSIVITY, result[WINDOW_CO2]);
        scaleByPower(layers, result[MAIN_CO2]);
    }

    /** Scales as (T / 250 K) to the power of the index. */
    void scaleByPower(Layers layers, double[] result) {
        int size = layers.size();
        double[] temperature = layers.temperature();
        for (@Lane int i = 0; i < size; i++) {
            double warmth = KernelMath.log(temperature[i] / SixBands.CENTRAL_TEMPERATURE);
            result[i] = Constants.DIFFUSIVITY * ratio[i] * KernelMath.exp(index[i] * warmth);
        }
    }

    private void malkmusGas(Layers layers, MalkmusGas gas, double[] plain, double[] weighted) {
        scale(layers, gas.plain(), Constants.DIFFUSIVITY, plain);
        scale(layers, gas.weighted(), Constants.DIFFUSIVITY, weighted);
    }

    private static void unscaled(Layers layers, Gas gas, double[] result) {
        Rows.LOOPS.scale(layers.size(), Constants.DIFFUSIVITY, layers.get(gas.massRatio()), result);
    }

    void findRatio(Layers layers, Gas gas, double least) {
        int size = layers.size();
        double[] given = layers.get(gas.massRatio());
        for (@Lane int i = 0; i < size; i++) {
            ratio[i] = Math.max(given[i], least);
        }
    }

    /** Finds 5 + ½ log₁₀ of the whole layer's weighted amount in g cm⁻², which tells how saturated its lines are. */
    void findIndex(Layers layers, Absorber absorber, double largest) {
        int size = layers.size();
        double[] air = layers.mass();
        double[] pressure = layers.pressure();
        for (@Lane int i = 0; i < size; i++) {
            double amount = 0.1 * ratio[i] * air[i] * (absorber.constant() + absorber.perPascal() * pressure[i]);
            index[i] = Math.min(Math.max(5 + HALF_LOG10_OF_E * KernelMath.log(amount), 0), largest);
        }
    }

    void scale(Layers layers, Scaling scaling, double diffusivity, double[] result) {
        int size = layers.size();
        double[] temperature = layers.temperature();
        for (@Lane int i = 0; i < size; i++) {
            double t = temperature[i] - SixBands.CENTRAL_TEMPERATURE;
            double y = index[i];
            double alpha = scaling.alpha0() + y * (scaling.alpha1() + y * scaling.alpha2());
            double beta = scaling.beta0() + y * (scaling.beta1() + y * scaling.beta2());
            result[i] = diffusivity * ratio[i] * KernelMath.exp(Math.min(t * (alpha + t * beta), LARGEST_EXPONENT));
        }
    }
}
