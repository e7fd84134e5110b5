package io.actino.api;

import io.actino.api.internal.OverlapContract;
import java.util.Arrays;

/**
 * How the clouds of different layers lie over one another. One rule serves every solver.
 *
 * <p>Most rules need only give the joint cover of two adjacent layers; {@link Simple} is the one-value form of that.
 */
@Kind(value = "overlap", contract = OverlapContract.class)
public interface Overlap extends Part {
    /**
     * Gives the share of the sky that each of a row of pairs of adjacent layers covers together. It lies between the
     * larger fraction and their sum, and is at most 1.
     *
     * @param upper the fraction of the upper layer of each pair
     * @param lower the fraction of the lower layer
     * @param parameter each pair's value from {@link #parameter}; a solver passes its square for the structure within
     *     clouds, which loses its correlation twice as fast
     * @param cover the result
     */
    void jointCover(int size, double[] upper, double[] lower, double[] parameter, double[] cover);

    /**
     * Gives what a rule needs to know of the air, as one number for each of a column's N − 1 pairs of adjacent layers,
     * top first. By custom 1 means maximum overlap and 0 random. The default is 1.
     */
    default void parameter(Columns columns, int column, double[] parameter) {
        Arrays.fill(parameter, 0, columns.layerCount() - 1, 1);
    }

    /**
     * Gives the share of the sky left uncovered by the first 1, 2, … layers of a run of adjacent layers, which may lead
     * up or down. The default lets each layer depend on the one before alone: V ← V (1 − P) / (1 − c).
     *
     * @param fraction the fraction of each layer of the run
     * @param jointCover at index k, the {@link #jointCover} of layers k and k + 1 of the run
     * @param uncovered the result; index k is for layers 0 to k
     */
    default void uncovered(int size, double[] fraction, double[] jointCover, double[] uncovered) {
        if (size == 0) {
            return;
        }
        double clear = 1 - fraction[0];
        uncovered[0] = clear;
        for (int k = 1; k < size; k++) {
            // Behind an overcast layer nothing is clear, and the floor only keeps 0/0 away.
            clear *= (1 - jointCover[k - 1]) / Math.max(1 - fraction[k - 1], 1 - (1 - 1e-12));
            uncovered[k] = clear;
        }
    }

    /**
     * Returns whether each layer depends only on its neighbour. A rule that overrides {@link #uncovered} returns false,
     * and solvers that couple only adjacent layers then refuse it.
     */
    default boolean adjacentOnly() {
        return true;
    }

    /** The one-value form of an overlap rule. */
    interface Simple extends Overlap {
        /** Returns the share of the sky that two adjacent layers with these cloud fractions cover together. */
        double jointCover(double upper, double lower);

        @Override
        default void jointCover(int size, double[] upper, double[] lower, double[] parameter, double[] cover) {
            for (int i = 0; i < size; i++) {
                cover[i] = jointCover(upper[i], lower[i]);
            }
        }
    }
}
