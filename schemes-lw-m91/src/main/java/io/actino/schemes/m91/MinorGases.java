package io.actino.schemes.m91;

import static io.actino.kernels.KernelMath.transmittance;
import static io.actino.schemes.m91.GasAmounts.CFC11;
import static io.actino.schemes.m91.GasAmounts.CFC12;
import static io.actino.schemes.m91.GasAmounts.METHANE;
import static io.actino.schemes.m91.GasAmounts.NITROUS_OXIDE;
import static io.actino.schemes.m91.GasAmounts.OZONE;

import io.actino.kernels.Lane;
import io.actino.schemes.m91.GasTables.MalkmusGas;

/**
 * The transmission of ozone, methane and nitrous oxide after {@link Malkmus}, and of two optically thin CFCs.
 *
 * <p>The amounts of path i are {@code |total[absorber] - outside[absorber][i]|}, which saves a column's paths a pass of
 * subtractions and, with totals of zero, serves any others.
 */
class MinorGases {
    /** Band strength over the interval's width, m² kg⁻¹. */
    private static final double CFC11_ABSORPTION = 142.029;

    private static final double CFC12_ABSORPTION = 217.477875;

    /** Up to this depth {@link #thinTransmittance} serves; Earth's columns reach about 0.7. */
    private static final double THIN = 1;

    /** The optical depths of a gas in its two bands. */
    private record Depths(double first, double second) {}

    final MalkmusGas ozone;
    final MalkmusGas methane;
    final MalkmusGas nitrousOxide;

    /** Whether all paths are known to be thin. */
    boolean thin;

    MinorGases(GasTables tables) {
        ozone = tables.ozone();
        methane = tables.methane();
        nitrousOxide = tables.nitrousOxide();
    }

    /** Says that no path will hold more than these amounts. */
    void boundBy(double[] largest) {
        Depths o3 = depths(ozone, largest[OZONE], largest[OZONE + 1]);
        Depths ch4 = depths(methane, largest[METHANE], largest[METHANE + 1]);
        Depths n2o = depths(nitrousOxide, largest[NITROUS_OXIDE], largest[NITROUS_OXIDE + 1]);
        thin = Math.max(o3.first(), o3.second()) <= THIN
                && Math.max(ch4.first() + n2o.first(), ch4.second() + n2o.second()) <= THIN;
    }

    /** Gives the transmission of ozone's interval, which has two bands side by side. */
    void ozone(int size, double[] total, double[][] outside, double[] result) {
        double first = ozone.first().share();
        double second = ozone.second().share();
        if (thin) {
            for (@Lane int i = 0; i < size; i++) {
                Depths o3 = depths(ozone, OZONE, total, outside, i);
                result[i] = first * thinTransmittance(o3.first()) + second * thinTransmittance(o3.second());
            }
        } else {
            for (@Lane int i = 0; i < size; i++) {
                Depths o3 = depths(ozone, OZONE, total, outside, i);
                result[i] = first * transmittance(o3.first()) + second * transmittance(o3.second());
            }
        }
    }

    /** Gives the transmissions of methane and nitrous oxide in intervals 3, where the CFCs join them, and 6. */
    void traceGases(int size, double[] total, double[][] outside, double[] window, double[] edge) {
        for (@Lane int i = 0; i < size; i++) {
            Depths ch4 = depths(methane, METHANE, total, outside, i);
            Depths n2o = depths(nitrousOxide, NITROUS_OXIDE, total, outside, i);
            window[i] = ch4.first() + n2o.first();
            edge[i] = ch4.second() + n2o.second();
        }
        if (thin) {
            for (@Lane int i = 0; i < size; i++) {
                window[i] = thinTransmittance(window[i]) * cfcs(total, outside, i);
                edge[i] = thinTransmittance(edge[i]);
            }
        } else {
            for (@Lane int i = 0; i < size; i++) {
                window[i] = transmittance(window[i]) * cfcs(total, outside, i);
                edge[i] = transmittance(edge[i]);
            }
        }
    }

    /** A gas's weighted amount follows its plain one among the absorbers. */
    private static Depths depths(MalkmusGas gas, int absorber, double[] total, double[][] outside, int i) {
        return depths(gas, amount(absorber, total, outside, i), amount(absorber + 1, total, outside, i));
    }

    private static Depths depths(MalkmusGas gas, double plain, double weighted) {
        double q = Malkmus.meanPressure(plain, weighted);
        return new Depths(gas.first().depth(q, weighted), gas.second().depth(q, weighted));
    }

    private static double cfcs(double[] total, double[][] outside, int i) {
        return Rows.notBelowZero(1 - CFC11_ABSORPTION * amount(CFC11, total, outside, i))
                * Rows.notBelowZero(1 - CFC12_ABSORPTION * amount(CFC12, total, outside, i));
    }

    /** Returns exp(−depth) within 6×10⁻¹⁰ up to a depth of 1, by a minimax polynomial, at a third of the usual cost. */
    static double thinTransmittance(double depth) {
        double square = depth * depth;
        double even = 0.49999892947 + square * (0.0416273715984 + square * 0.00127706864355);
        double odd = 0.16665726814 + square * (0.00824470882956 + square * 0.000121993406507);
        return (1 - 0.999999958666 * depth) + square * (even - depth * odd);
    }

    private static double amount(int absorber, double[] total, double[][] outside, int i) {
        return Math.abs(total[absorber] - outside[absorber][i]);
    }
}
