package io.actino.physics.internal.kdistribution;

import io.actino.kernels.Formulas;
import io.actino.physics.kdistribution.GPointGroup;

/** A 2×2 matrix, which acts on a {@link Pair}. */
@Formulas
record Matrix(double xx, double xy, double yx, double yy) {
    Matrix plus(Matrix m) {
        return new Matrix(xx + m.xx, xy + m.xy, yx + m.yx, yy + m.yy);
    }

    Matrix minus(Matrix m) {
        return new Matrix(xx - m.xx, xy - m.xy, yx - m.yx, yy - m.yy);
    }

    /** Adds a multiple of the identity. */
    Matrix plus(double diagonal) {
        return new Matrix(xx + diagonal, xy, yx, yy + diagonal);
    }

    Matrix times(double factor) {
        return new Matrix(xx * factor, xy * factor, yx * factor, yy * factor);
    }

    Matrix times(Matrix m) {
        return new Matrix(xx * m.xx + xy * m.yx, xx * m.xy + xy * m.yy, yx * m.xx + yy * m.yx, yx * m.xy + yy * m.yy);
    }

    Pair times(Pair v) {
        return new Pair(xx * v.x() + xy * v.y(), yx * v.x() + yy * v.y());
    }

    double determinant() {
        return xx * yy - xy * yx;
    }

    Matrix inverse() {
        double scale = 1 / determinant();
        double opposite = -scale;
        return new Matrix(yy * scale, xy * opposite, yx * opposite, xx * scale);
    }

    /** Returns (I − this)⁻¹. */
    Matrix inverseOfComplement() {
        return new Matrix(1 - yy, xy, yx, 1 - xx).overDeterminant();
    }

    private Matrix overDeterminant() {
        return times(1 / determinant());
    }

    /** A matrix at every index of a {@link GPointGroup}. */
    static final class Array {
        final double[] xx;
        final double[] xy;
        final double[] yx;
        final double[] yy;

        Array(GPointGroup group) {
            xx = group.newArray();
            xy = group.newArray();
            yx = group.newArray();
            yy = group.newArray();
        }

        Matrix at(int i) {
            return new Matrix(xx[i], xy[i], yx[i], yy[i]);
        }

        void set(int i, Matrix m) {
            xx[i] = m.xx;
            xy[i] = m.xy;
            yx[i] = m.yx;
            yy[i] = m.yy;
        }
    }
}
