package io.actino.schemes.rrtm;

import static io.actino.schemes.rrtm.Term.WIDTH;

import io.actino.kernels.Lane;

/**
 * The loops over g-points. The values of layer i lie in {@code out} from {@code starts[i]} on. Terms are narrow, so they
 * are added one block of g-points at a time, to all the layers from {@code from} up to {@code to}.
 */
class RowSums {
    /** Adds the one row of a term, times each layer's weight. */
    void add(Term term, double[] weight, int from, int to, int[] starts, double[] out) {
        double[] k = term.coefficients;
        for (int block = 0; block < term.blocks.length; block++) {
            int a = term.start(block);
            int first = term.blocks[block];
            for (int i = from; i < to; i++) {
                int at = starts[i] + first;
                double w = weight[i];
                for (@Lane int g = 0; g < WIDTH; g++) {
                    out[at + g] += w * k[a + g];
                }
            }
        }
    }

    /** Adds two rows of a term. */
    void add(Term term, Stencil rows, int from, int to, int[] starts, double[] out) {
        double[] k = term.coefficients;
        for (int block = 0; block < term.blocks.length; block++) {
            int origin = term.start(block);
            int first = term.blocks[block];
            for (int i = from; i < to; i++) {
                int at = starts[i] + first;
                int a = origin + rows.row[i] * WIDTH;
                double low = rows.low[i];
                double high = rows.high[i];
                for (@Lane int g = 0; g < WIDTH; g++) {
                    out[at + g] += low * k[a + g] + high * k[a + WIDTH + g];
                }
            }
        }
    }

    /** Adds four rows of a term. */
    void add(Term term, Stencil rows, Stencil more, int from, int to, int[] starts, double[] out) {
        double[] k = term.coefficients;
        for (int block = 0; block < term.blocks.length; block++) {
            int origin = term.start(block);
            int first = term.blocks[block];
            for (int i = from; i < to; i++) {
                int at = starts[i] + first;
                int a = origin + rows.row[i] * WIDTH;
                int b = origin + more.row[i] * WIDTH;
                double low = rows.low[i];
                double high = rows.high[i];
                double moreLow = more.low[i];
                double moreHigh = more.high[i];
                for (@Lane int g = 0; g < WIDTH; g++) {
                    out[at + g] += (low * k[a + g] + high * k[a + WIDTH + g])
                            + (moreLow * k[b + g] + moreHigh * k[b + WIDTH + g]);
                }
            }
        }
    }

    /** Adds to one layer the second differences of two runs of three rows, each times a weight. */
    void addSecondDifference(
            Term term, int row, double weight, int otherRow, double otherWeight, int start, double[] out) {
        double[] k = term.coefficients;
        for (int block = 0; block < term.blocks.length; block++) {
            int at = start + term.blocks[block];
            int a = term.start(block) + (row + 1) * WIDTH;
            int b = term.start(block) + (otherRow + 1) * WIDTH;
            for (@Lane int g = 0; g < WIDTH; g++) {
                out[at + g] += weight * (k[a - WIDTH + g] - 2 * k[a + g] + k[a + WIDTH + g])
                        + otherWeight * (k[b - WIDTH + g] - 2 * k[b + g] + k[b + WIDTH + g]);
            }
        }
    }

    /** Applies a zone's correction at a pressure, hPa, and removes the negative sums that extrapolation can give. */
    void correct(double[] out, int at, Correction correction, double pressure) {
        double[] constant = correction.constant;
        double[] slope = correction.slope;
        double[] most = correction.most;
        for (@Lane int g = 0; g < constant.length; g++) {
            double factor = constant[g] + slope[g] * pressure;
            double depth = out[at + g] * (factor > most[g] ? most[g] : factor);
            out[at + g] = depth > 0 ? depth : 0;
        }
    }

    /** Multiplies by a weighted sum of two rows. */
    void multiply(double[] out, int at, double[] low, double lowWeight, double[] high, double highWeight) {
        for (@Lane int g = 0; g < low.length; g++) {
            out[at + g] *= lowWeight * low[g] + highWeight * high[g];
        }
    }
}
