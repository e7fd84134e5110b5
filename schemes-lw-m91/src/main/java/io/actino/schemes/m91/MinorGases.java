package io.actino.schemes.m91;

import static io.actino.schemes.m91.GasAmounts.CFC11;
import static io.actino.schemes.m91.GasAmounts.CFC12;
import static io.actino.schemes.m91.GasAmounts.METHANE;
import static io.actino.schemes.m91.GasAmounts.NITROUS_OXIDE;
import static io.actino.schemes.m91.GasAmounts.OZONE;

import io.actino.physics.RowMath;
import io.actino.schemes.m91.GasTables.MalkmusGas;
import java.util.Arrays;

/**
 * The transmission of ozone, methane and nitrous oxide after Malkmus (1967), and of two optically thin CFCs.
 *
 * <p>The amounts of path i are {@code |total[absorber] - outside[absorber][i]|}, which saves a column's paths a pass of
 * subtractions and, with totals of zero, serves any others.
 */
final class MinorGases {
    /** Band strength over the interval's width, m² kg⁻¹. */
    private static final double CFC11_ABSORPTION = 142.029;

    private static final double CFC12_ABSORPTION = 217.477875;

    /** Keeps 0/0 from a path without the gas, kg m⁻². It adds under 10⁻¹⁴ to a depth. */
    private static final double TRACE = 1e-17;

    /** Up to this depth {@link #thinTransmittance} serves; Earth's columns reach about 0.7. */
    private static final double THIN = 1;

    private final GasTables tables;
    private final double[] first;
    private final double[] second;
    private final double[] otherFirst;
    private final double[] otherSecond;
    private boolean thin;

    MinorGases(GasTables tables, int capacity) {
        this.tables = tables;
        first = Rows.of(capacity);
        second = Rows.of(capacity);
        otherFirst = Rows.of(capacity);
        otherSecond = Rows.of(capacity);
    }

    /** Says that no path will hold more than these amounts, so that short formulas may be used where they hold. */
    void boundBy(double[] largest) {
        thin = Math.max(
                        depth(tables.ozone(), largest, OZONE),
                        depth(tables.methane(), largest, METHANE)
                                + depth(tables.nitrousOxide(), largest, NITROUS_OXIDE))
                <= THIN;
        thin &= CFC11_ABSORPTION * largest[CFC11] < 1 && CFC12_ABSORPTION * largest[CFC12] < 1;
    }

    /** Says that paths may hold any amounts. */
    void unbounded() {
        thin = false;
    }

    /** Returns the larger of a gas's two depths, which grow with both its amounts. */
    private static double depth(MalkmusGas gas, double[] amounts, int absorber) {
        double weighted = amounts[absorber + 1];
        double q = weighted / (amounts[absorber] + TRACE);
        return Math.max(
                malkmus(gas.first().width() / 2, saturation(gas.first()), q, weighted),
                malkmus(gas.second().width() / 2, saturation(gas.second()), q, weighted));
    }

    /** Gives the transmission of ozone's interval. */
    void ozone(int size, double[] total, double[][] outside, double[] result) {
        depths(size, tables.ozone(), OZONE, total, outside, first, second);
        double firstShare = tables.ozone().first().share();
        double secondShare = tables.ozone().second().share();
        if (thin) {
            setThin(size, firstShare, first, result);
            addThin(size, secondShare, second, result);
        } else {
            RowMath.transmittance(size, first, first);
            RowMath.transmittance(size, second, second);
            blend(size, firstShare, first, secondShare, second, result);
        }
    }

    /** Gives the transmissions of methane and nitrous oxide in intervals 3, where the CFCs join them, and 6. */
    void traceGases(int size, double[] total, double[][] outside, double[] window, double[] edge) {
        if (thin && total[METHANE] + total[NITROUS_OXIDE] + total[CFC11] + total[CFC12] == 0) {
            Arrays.fill(window, 0, size, 1);
            Arrays.fill(edge, 0, size, 1);
            return;
        }
        depths(size, tables.methane(), METHANE, total, outside, first, second);
        depths(size, tables.nitrousOxide(), NITROUS_OXIDE, total, outside, otherFirst, otherSecond);
        if (thin) {
            overlapThin(size, first, otherFirst, window);
            thinCfcs(size, total[CFC11], outside[CFC11], total[CFC12], outside[CFC12], window);
            overlapThin(size, second, otherSecond, edge);
        } else {
            Rows.add(size, otherFirst, first);
            Rows.add(size, otherSecond, second);
            RowMath.transmittance(size, first, window);
            RowMath.transmittance(size, second, edge);
            cfc(size, CFC11_ABSORPTION, total[CFC11], outside[CFC11], window);
            cfc(size, CFC12_ABSORPTION, total[CFC12], outside[CFC12], window);
        }
    }

    private static void depths(
            int size, MalkmusGas gas, int absorber, double[] total, double[][] outside, double[] one, double[] two) {
        double plainTotal = total[absorber];
        double weightedTotal = total[absorber + 1];
        double[] plainOutside = outside[absorber];
        double[] weightedOutside = outside[absorber + 1];
        double halfWidthOne = gas.first().width() / 2;
        double halfWidthTwo = gas.second().width() / 2;
        double saturationOne = saturation(gas.first());
        double saturationTwo = saturation(gas.second());
        for (int i = 0; i < size; i++) {
            double weighted = Math.abs(weightedTotal - weightedOutside[i]);
            double q = weighted / (Math.abs(plainTotal - plainOutside[i]) + TRACE);
            one[i] = malkmus(halfWidthOne, saturationOne, q, weighted);
            two[i] = malkmus(halfWidthTwo, saturationTwo, q, weighted);
        }
    }

    private static double saturation(GasTables.MalkmusBand band) {
        return 4 * band.strength() / band.width();
    }

    /** Returns ½η (√(q² + 4σY/η) − q), in which Y is the weighted amount and q is its ratio to the plain one. */
    private static double malkmus(double halfWidth, double saturation, double q, double weighted) {
        return halfWidth * (Math.sqrt(q * q + saturation * weighted) - q);
    }

    private static void setThin(int size, double share, double[] depth, double[] result) {
        for (int i = 0; i < size; i++) {
            result[i] = share * thinTransmittance(depth[i]);
        }
    }

    private static void addThin(int size, double share, double[] depth, double[] result) {
        for (int i = 0; i < size; i++) {
            result[i] += share * thinTransmittance(depth[i]);
        }
    }

    private static void thinCfcs(
            int size, double total11, double[] outside11, double total12, double[] outside12, double[] result) {
        double whole11 = 1 - CFC11_ABSORPTION * total11;
        double whole12 = 1 - CFC12_ABSORPTION * total12;
        for (int i = 0; i < size; i++) {
            result[i] *= (whole11 + CFC11_ABSORPTION * outside11[i]) * (whole12 + CFC12_ABSORPTION * outside12[i]);
        }
    }

    private static void overlapThin(int size, double[] methane, double[] nitrousOxide, double[] result) {
        for (int i = 0; i < size; i++) {
            result[i] = thinTransmittance(methane[i] + nitrousOxide[i]);
        }
    }

    /** Returns exp(−depth) within 6×10⁻¹⁰ up to {@link #THIN}, by the minimax polynomial that is exact at 0. */
    static double thinTransmittance(double depth) {
        double high =
                0.0416273715984 + depth * (-0.00824470882956 + depth * (0.00127706864355 - depth * 0.000121993406507));
        return 1 + depth * (-0.999999958666 + depth * (0.49999892947 + depth * (-0.16665726814 + depth * high)));
    }

    private static void blend(int size, double a, double[] rowA, double b, double[] rowB, double[] result) {
        for (int i = 0; i < size; i++) {
            result[i] = a * rowA[i] + b * rowB[i];
        }
    }

    private static void cfc(int size, double absorption, double total, double[] outside, double[] transmission) {
        for (int i = 0; i < size; i++) {
            transmission[i] *= Math.max(1 - absorption * Math.abs(total - outside[i]), 0);
        }
    }
}
