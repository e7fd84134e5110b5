package io.actino.schemes.ckd;

import io.actino.api.GPointRows;
import io.actino.kernels.Lane;

/** Sets rows of g-points from the rows of a table. */
class RowBlend {
    /** Sets a row to p times a table's row plus q times another's. */
    void set(GPointRows result, int row, GPointRows table, double p, int first, double q, int second) {
        double[] values = table.values();
        for (@Lane int g = 0; g < table.stride(); g++) {
            result.values()[result.start(row) + g] =
                    p * values[table.start(first) + g] + q * values[table.start(second) + g];
        }
    }

    /** Copies rows to {@code [row][g-point]}. */
    static void copy(int count, GPointRows rows, double[][] result) {
        for (int row = 0; row < count; row++) {
            System.arraycopy(rows.values(), rows.start(row), result[row], 0, rows.gPoints());
        }
    }

    /** Lays out a table whose rows follow one another without padding. */
    static GPointRows rowsOf(double[] values, int gPoints) {
        GPointRows rows = new GPointRows(values.length / gPoints, gPoints);
        for (int row = 0; row < rows.rows(); row++) {
            System.arraycopy(values, row * gPoints, rows.values(), rows.start(row), gPoints);
        }
        return rows;
    }
}
