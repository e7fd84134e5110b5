package io.actino.physics.internal.kdistribution;

import java.util.function.Supplier;

/** A row of 2×2 matrices. */
final class MatrixRows {
    final double[] xx;
    final double[] xy;
    final double[] yx;
    final double[] yy;

    MatrixRows(Supplier<double[]> newRow) {
        xx = newRow.get();
        xy = newRow.get();
        yx = newRow.get();
        yy = newRow.get();
    }

    /** Sets this to A B, which are other rows than this. */
    void setProduct(int size, MatrixRows a, MatrixRows b) {
        Rows.dot(size, a.xx, b.xx, a.xy, b.yx, xx);
        Rows.dot(size, a.xx, b.xy, a.xy, b.yy, xy);
        Rows.dot(size, a.yx, b.xx, a.yy, b.yx, yx);
        Rows.dot(size, a.yx, b.xy, a.yy, b.yy, yy);
    }

    /** Sets this to c I + A + q B. */
    void setSum(int size, double c, MatrixRows a, double q, MatrixRows b) {
        Rows.combine(size, c, 1, a.xx, q, b.xx, xx);
        Rows.combine(size, 0, 1, a.xy, q, b.xy, xy);
        Rows.combine(size, 0, 1, a.yx, q, b.yx, yx);
        Rows.combine(size, c, 1, a.yy, q, b.yy, yy);
    }

    /** Sets this to c I + s A, with rows of numbers c and s. A may be this. */
    void setShifted(int size, double[] c, double[] s, MatrixRows a) {
        Rows.multiplyAdd(size, s, a.xx, c, xx);
        Rows.multiply(size, s, a.xy, xy);
        Rows.multiply(size, s, a.yx, yx);
        Rows.multiplyAdd(size, s, a.yy, c, yy);
    }

    void invert(int size) {
        for (int i = 0; i < size; i++) {
            double a = xx[i];
            double b = xy[i];
            double c = yx[i];
            double d = yy[i];
            double inverse = 1 / (a * d - b * c);
            xx[i] = d * inverse;
            xy[i] = -b * inverse;
            yx[i] = -c * inverse;
            yy[i] = a * inverse;
        }
    }

    void scatter(Batch batch, MatrixRows column) {
        batch.scatter(xx, column.xx);
        batch.scatter(xy, column.xy);
        batch.scatter(yx, column.yx);
        batch.scatter(yy, column.yy);
    }
}
