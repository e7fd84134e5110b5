package io.actino.schemes.m91;

import static io.actino.schemes.m91.Rows.lacksRoom;
import static io.actino.schemes.m91.ThinGases.EXP1;
import static io.actino.schemes.m91.ThinGases.EXP2;
import static io.actino.schemes.m91.ThinGases.EXP3;
import static io.actino.schemes.m91.ThinGases.EXP4;
import static io.actino.schemes.m91.ThinGases.EXP5;
import static io.actino.schemes.m91.ThinGases.EXP6;
import static io.actino.schemes.m91.ThinGases.EXP7;
import static io.actino.schemes.m91.ThinGases.TRACE;

import io.actino.schemes.m91.GasTables.MalkmusGas;
import io.actino.schemes.m91.PadeFits.Fit;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link PairLoops} in the Vector API: the same operations in the same order, and so the same bits. The compiler's own
 * vector loops start and end with about eight scalar steps, which is half the time on rows this short. These run on
 * into the rows' padding instead, unless a row is from another plugin's solver and has none.
 *
 * <p>No method takes or returns a vector, which would be boxed wherever the call was not inlined.
 */
final class VectorPairLoops extends PairLoops {
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;
    private static final int STEP = LANES.length();

    VectorPairLoops() {
        if (STEP < 4 || Rows.PADDING % STEP != 0) {
            throw new UnsupportedOperationException("vectors of " + STEP + " numbers do not suit");
        }
    }

    @Override
    void pade(int size, double total, double[] outside, FitRows fits, Fit fit, double[] own, double[] common) {
        if (lacksRoom(size, outside) || lacksRoom(size, own) || lacksRoom(size, common)) {
            super.pade(size, total, outside, fits, fit, own, common);
            return;
        }
        DoubleVector one = DoubleVector.broadcast(LANES, 1.0);
        DoubleVector whole = DoubleVector.broadcast(LANES, total);
        DoubleVector commonA0 = DoubleVector.broadcast(LANES, fit.a0());
        DoubleVector commonA1 = DoubleVector.broadcast(LANES, fit.a1());
        DoubleVector commonB1 = DoubleVector.broadcast(LANES, fit.b1());
        for (int i = 0; i < size; i += STEP) {
            DoubleVector s =
                    whole.sub(DoubleVector.fromArray(LANES, outside, i)).abs().sqrt();
            DoubleVector a0 = DoubleVector.fromArray(LANES, fits.a0, i);
            DoubleVector ownTop =
                    DoubleVector.fromArray(LANES, fits.a1, i).mul(s).add(a0);
            DoubleVector ownBottom =
                    DoubleVector.fromArray(LANES, fits.b1, i).add(s).mul(s).add(a0);
            DoubleVector commonTop = commonA1.mul(s).add(commonA0);
            DoubleVector commonBottom = commonB1.add(s).mul(s).add(commonA0);
            DoubleVector reciprocal = one.div(ownBottom.mul(commonBottom));
            ownTop.mul(commonBottom).mul(reciprocal).intoArray(own, i);
            commonTop.mul(ownBottom).mul(reciprocal).intoArray(common, i);
        }
    }

    @Override
    void malkmus(
            int size, MalkmusGas gas, int absorber, double[] total, double[][] outside, double[] one, double[] two) {
        double[] plainOutside = outside[absorber];
        double[] weightedOutside = outside[absorber + 1];
        if (lacksRoom(size, plainOutside) || lacksRoom(size, weightedOutside)) {
            super.malkmus(size, gas, absorber, total, outside, one, two);
            return;
        }
        DoubleVector plainTotal = DoubleVector.broadcast(LANES, total[absorber]);
        DoubleVector weightedTotal = DoubleVector.broadcast(LANES, total[absorber + 1]);
        double halfWidthOne = gas.first().width() / 2;
        double halfWidthTwo = gas.second().width() / 2;
        double saturationOne = gas.first().saturation();
        double saturationTwo = gas.second().saturation();
        for (int i = 0; i < size; i += STEP) {
            DoubleVector plain = plainTotal
                    .sub(DoubleVector.fromArray(LANES, plainOutside, i))
                    .abs();
            DoubleVector weighted = weightedTotal
                    .sub(DoubleVector.fromArray(LANES, weightedOutside, i))
                    .abs();
            DoubleVector q = weighted.div(plain.add(TRACE));
            DoubleVector square = q.mul(q);
            weighted.mul(saturationOne)
                    .add(square)
                    .sqrt()
                    .sub(q)
                    .mul(halfWidthOne)
                    .intoArray(one, i);
            weighted.mul(saturationTwo)
                    .add(square)
                    .sqrt()
                    .sub(q)
                    .mul(halfWidthTwo)
                    .intoArray(two, i);
        }
    }

    @Override
    void blendThin(int size, double a, double[] depthA, double b, double[] depthB, double[] result) {
        if (lacksRoom(size, result)) {
            super.blendThin(size, a, depthA, b, depthB, result);
            return;
        }
        transmitThin(size, depthA);
        transmitThin(size, depthB);
        for (int i = 0; i < size; i += STEP) {
            DoubleVector first = DoubleVector.fromArray(LANES, depthA, i).mul(a);
            first.add(DoubleVector.fromArray(LANES, depthB, i).mul(b)).intoArray(result, i);
        }
    }

    @Override
    void overlapThin(int size, double[] depthA, double[] depthB, double[] result) {
        if (lacksRoom(size, result)) {
            super.overlapThin(size, depthA, depthB, result);
            return;
        }
        for (int i = 0; i < size; i += STEP) {
            DoubleVector.fromArray(LANES, depthA, i)
                    .add(DoubleVector.fromArray(LANES, depthB, i))
                    .intoArray(result, i);
        }
        transmitThin(size, result);
    }

    private static void transmitThin(int size, double[] row) {
        for (int i = 0; i < size; i += STEP) {
            DoubleVector depth = DoubleVector.fromArray(LANES, row, i);
            DoubleVector high =
                    depth.mul(EXP7).add(EXP6).mul(depth).add(EXP5).mul(depth).add(EXP4);
            DoubleVector low =
                    high.mul(depth).add(EXP3).mul(depth).add(EXP2).mul(depth).add(EXP1);
            low.mul(depth).add(1.0).intoArray(row, i);
        }
    }

    @Override
    void absorbLinearly(
            int size,
            double ka,
            double totalA,
            double[] outsideA,
            double kb,
            double totalB,
            double[] outsideB,
            double[] result) {
        if (lacksRoom(size, outsideA) || lacksRoom(size, outsideB) || lacksRoom(size, result)) {
            super.absorbLinearly(size, ka, totalA, outsideA, kb, totalB, outsideB, result);
            return;
        }
        double wholeA = 1 - ka * totalA;
        double wholeB = 1 - kb * totalB;
        for (int i = 0; i < size; i += STEP) {
            DoubleVector first =
                    DoubleVector.fromArray(LANES, outsideA, i).mul(ka).add(wholeA);
            DoubleVector second =
                    DoubleVector.fromArray(LANES, outsideB, i).mul(kb).add(wholeB);
            DoubleVector.fromArray(LANES, result, i).mul(first.mul(second)).intoArray(result, i);
        }
    }

    @Override
    void weigh(int size, double[] weight, double[] near, double[] grey, double[] far, double[] result) {
        for (int i = 0; i < size; i += STEP) {
            DoubleVector.fromArray(LANES, far, i)
                    .mul(DoubleVector.fromArray(LANES, grey, i))
                    .add(DoubleVector.fromArray(LANES, near, i))
                    .mul(DoubleVector.fromArray(LANES, weight, i))
                    .intoArray(result, i);
        }
    }

    @Override
    void weigh(int size, double[] weight, double[] near, double grey, double[] far, double[] result) {
        for (int i = 0; i < size; i += STEP) {
            DoubleVector.fromArray(LANES, far, i)
                    .mul(grey)
                    .add(DoubleVector.fromArray(LANES, near, i))
                    .mul(DoubleVector.fromArray(LANES, weight, i))
                    .intoArray(result, i);
        }
    }

    @Override
    void addTrapezoid(int size, double scale, double[] weight, double[] near, double[] far, double[] terms) {
        for (int i = 0; i < size; i += STEP) {
            DoubleVector sum = DoubleVector.fromArray(LANES, near, i).add(DoubleVector.fromArray(LANES, far, i));
            DoubleVector term =
                    DoubleVector.fromArray(LANES, weight, i).mul(scale).mul(sum);
            DoubleVector.fromArray(LANES, terms, i).add(term).intoArray(terms, i);
        }
    }

    @Override
    void addTrapezoid(
            int size,
            double scale,
            double[] weight,
            double[] nearA,
            double[] farA,
            double[] nearB,
            double[] farB,
            double[] terms) {
        for (int i = 0; i < size; i += STEP) {
            DoubleVector sumA = DoubleVector.fromArray(LANES, nearA, i).add(DoubleVector.fromArray(LANES, farA, i));
            DoubleVector sumB = DoubleVector.fromArray(LANES, nearB, i).add(DoubleVector.fromArray(LANES, farB, i));
            DoubleVector term = DoubleVector.fromArray(LANES, weight, i)
                    .mul(scale)
                    .mul(sumA)
                    .mul(sumB);
            DoubleVector.fromArray(LANES, terms, i).add(term).intoArray(terms, i);
        }
    }
}
