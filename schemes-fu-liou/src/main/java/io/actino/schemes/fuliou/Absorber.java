package io.actino.schemes.fuliou;

import io.actino.api.Gas;
import io.actino.api.Quantity;
import io.actino.kernels.Kernels;
import java.util.Arrays;

/**
 * One gas in one band. At each of some pressures, a term's absorption coefficient is exp(c₀ + c₁t + c₂t²), where t is
 * the temperature's excess over T₀. It is immutable.
 */
final class Absorber {
    /**
     * How a gas's amount turns coefficients into an optical depth per hPa.
     *
     * @param leastPressure hPa, below which the gas is left out
     */
    record Amount(Quantity input, double factor, double leastPressure) {
        /** Returns what a record's name and the number of its table stand for. */
        static Amount of(String name, int table) {
            return switch (name) {
                case "H2O" -> new Amount(Gas.H2O.massRatio(), 1269.841, 0);
                case "O3" -> new Amount(Gas.O3.massRatio(), 476.16, 0);
                case "CH4" -> new Amount(Gas.CH4.moleFraction(), 788.9875, 0);
                case "N2O" -> new Amount(Gas.N2O.moleFraction(), 788.9929, 0);
                case "OVRLP" ->
                    table == 0
                            ? new Amount(Gas.CO2.moleFraction(), 1 / 330e-6, 0)
                            : new Amount(Gas.H2O.massRatio(), 1, 63.1);
                default -> throw new IllegalArgumentException(name + " is none of the scheme's absorbers");
            };
        }
    }

    final Amount amount;

    /** The first of its band's g-points. */
    final int first;

    /** Rising, hPa. An absorber that depends on neither pressure nor temperature has only one. */
    final double[] pressures;

    /** T₀, K. */
    final double temperature;

    /** As {@code [power of t][pressure][term]}, padded to whole vectors. */
    final double[][][] coefficients;

    /** The amount's factor for each term, times any constant coefficient; it is zero in the padding. */
    final double[] scale;

    /** Takes the coefficients as {@code [power × pressure][term]}; a single term serves all the band's. */
    Absorber(Amount amount, int first, int terms, double[] pressures, double temperature, double[][] table) {
        this.amount = amount;
        this.first = first;
        this.pressures = pressures;
        this.temperature = temperature;
        scale = new double[Kernels.padded(terms)];
        coefficients = new double[3][pressures.length][scale.length];
        Arrays.fill(scale, 0, terms, amount.factor());
        for (int row = 0; row < table.length; row++) {
            for (int term = 0; term < terms; term++) {
                double value = table[row][table[row].length == 1 ? 0 : term];
                if (table.length == 1) {
                    scale[term] *= value;
                } else {
                    coefficients[row / pressures.length][row % pressures.length][term] = value;
                }
            }
        }
    }
}
