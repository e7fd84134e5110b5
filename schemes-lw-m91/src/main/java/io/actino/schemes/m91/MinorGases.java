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

    /** Up to this depth {@link ThinGases#transmittance} serves; Earth's columns reach about 0.7. */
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
        return Math.max(
                ThinGases.malkmus(gas.first(), amounts[absorber], amounts[absorber + 1]),
                ThinGases.malkmus(gas.second(), amounts[absorber], amounts[absorber + 1]));
    }

    /** Gives the transmission of ozone's interval. */
    void ozone(PairLoops loops, int size, double[] total, double[][] outside, double[] result) {
        loops.malkmus(size, tables.ozone(), OZONE, total, outside, first, second);
        double firstShare = tables.ozone().first().share();
        double secondShare = tables.ozone().second().share();
        if (thin) {
            loops.blendThin(size, firstShare, first, secondShare, second, result);
        } else {
            RowMath.transmittance(size, first, first);
            RowMath.transmittance(size, second, second);
            blend(size, firstShare, first, secondShare, second, result);
        }
    }

    /** Gives the transmissions of methane and nitrous oxide in intervals 3, where the CFCs join them, and 6. */
    void traceGases(PairLoops loops, int size, double[] total, double[][] outside, double[] window, double[] edge) {
        if (thin && total[METHANE] + total[NITROUS_OXIDE] + total[CFC11] + total[CFC12] == 0) {
            Arrays.fill(window, 0, size, 1);
            Arrays.fill(edge, 0, size, 1);
            return;
        }
        loops.malkmus(size, tables.methane(), METHANE, total, outside, first, second);
        loops.malkmus(size, tables.nitrousOxide(), NITROUS_OXIDE, total, outside, otherFirst, otherSecond);
        if (thin) {
            loops.overlapThin(size, first, otherFirst, window);
            loops.absorbLinearly(
                    size,
                    CFC11_ABSORPTION,
                    total[CFC11],
                    outside[CFC11],
                    CFC12_ABSORPTION,
                    total[CFC12],
                    outside[CFC12],
                    window);
            loops.overlapThin(size, second, otherSecond, edge);
        } else {
            Rows.add(size, otherFirst, first);
            Rows.add(size, otherSecond, second);
            RowMath.transmittance(size, first, window);
            RowMath.transmittance(size, second, edge);
            cfc(size, CFC11_ABSORPTION, total[CFC11], outside[CFC11], window);
            cfc(size, CFC12_ABSORPTION, total[CFC12], outside[CFC12], window);
        }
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
