package io.actino.physics.internal.kdistribution;

import java.util.function.Supplier;

/** A row of 2-vectors, one component for each stream of a hemisphere. */
final class VectorRows {
    final double[] x;
    final double[] y;

    VectorRows(Supplier<double[]> newRow) {
        x = newRow.get();
        y = newRow.get();
    }

    /** Sets this to M v, where v is another row than this. */
    void setProduct(int size, MatrixRows m, VectorRows v) {
        Rows.dot(size, m.xx, v.x, m.xy, v.y, x);
        Rows.dot(size, m.yx, v.x, m.yy, v.y, y);
    }

    /** Sets this to p u + q v, where it may be either. */
    void setSum(int size, double p, VectorRows u, double q, VectorRows v) {
        Rows.combine(size, 0, p, u.x, q, v.x, x);
        Rows.combine(size, 0, p, u.y, q, v.y, y);
    }

    /** Multiplies by a row of numbers. */
    void scale(int size, double[] factor) {
        setScaled(size, factor, this);
    }

    /** Sets this to v times a row of numbers. */
    void setScaled(int size, double[] factor, VectorRows v) {
        Rows.multiply(size, factor, v.x, x);
        Rows.multiply(size, factor, v.y, y);
    }

    /** Subtracts M v. */
    void subtractProduct(int size, MatrixRows m, VectorRows v) {
        Rows.subtractDot(size, m.xx, v.x, m.xy, v.y, x);
        Rows.subtractDot(size, m.yx, v.x, m.yy, v.y, y);
    }

    void scatter(Batch batch, VectorRows column) {
        batch.scatter(x, column.x);
        batch.scatter(y, column.y);
    }
}
