package io.actino.formats.internal.profiles;

import io.actino.api.Constants;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The pressures of a profile that has only heights, and the temperature that goes with a potential temperature. */
final class Hydrostatics {
    private static final double KAPPA = Constants.DRY_AIR_GAS_CONSTANT / Constants.DRY_AIR_HEAT_CAPACITY;

    /** The pressure to which potential temperature refers, Pa. */
    private static final double REFERENCE = 100_000;

    private Hydrostatics() {}

    static double temperature(double potential, double pressure) {
        return potential * Math.pow(pressure / REFERENCE, KAPPA);
    }

    /** Returns the samples that have a height and a temperature, lowest first. */
    static int[] upward(double[] height, double[] temperature) {
        return IntStream.range(0, height.length)
                .filter(i -> !Double.isNaN(height[i] + temperature[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> height[i]))
                .mapToInt(i -> i)
                .toArray();
    }

    /**
     * Integrates upward from the lowest sample, with each step's mean virtual temperature. A sample that lacks a
     * temperature gets no pressure.
     *
     * @param potential whether the temperatures are potential ones, for which the Exner function is integrated
     * @param humidity the specific humidity at any height
     */
    static double[] pressure(
            double[] height, double[] temperature, boolean potential, double lowest, DoubleUnaryOperator humidity) {
        double[] pressure = new double[height.length];
        Arrays.fill(pressure, Double.NaN);
        int below = -1;
        double virtualBelow = 0;
        for (int i : upward(height, temperature)) {
            double virtual = Moisture.virtualTemperature(temperature[i], humidity.applyAsDouble(height[i]));
            if (below < 0) {
                pressure[i] = lowest;
            } else {
                double fall = Constants.GRAVITY
                        * (height[i] - height[below])
                        / (Constants.DRY_AIR_GAS_CONSTANT * 0.5 * (virtual + virtualBelow));
                pressure[i] = potential
                        ? REFERENCE * Math.pow(Math.pow(pressure[below] / REFERENCE, KAPPA) - KAPPA * fall, 1 / KAPPA)
                        : pressure[below] * Math.exp(-fall);
            }
            below = i;
            virtualBelow = virtual;
        }
        return pressure;
    }

    /** Returns a profile's specific humidity as a function of height. */
    static DoubleUnaryOperator humidity(Levels levels) {
        double[] depth =
                Arrays.stream(levels.get(Field.HEIGHT)).map(height -> -height).toArray();
        double[] water = levels.get(Field.SPECIFIC_HUMIDITY).clone();
        Gaps.interpolate(levels.get(Field.PRESSURE), water, true);
        Gaps.holdDownward(water);
        Gaps.replace(water, 0);
        return height -> Gaps.at(depth, water, -height);
    }
}
