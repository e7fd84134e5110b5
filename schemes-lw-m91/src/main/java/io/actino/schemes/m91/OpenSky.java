package io.actino.schemes.m91;

import io.actino.api.Overlap;
import io.actino.physics.ColumnOverlap;
import java.util.Arrays;

/**
 * The share of the sky that black clouds leave open between a level and a layer, that layer's own cloud included. It
 * is asked for each level in turn, from the top down.
 */
interface OpenSky {
    /** Starts a column. The overlap must be selected, and the fractions must hold until the last level. */
    void start(BlackClouds clouds, ColumnOverlap overlap);

    /** Moves to the next level, whose number is given; the first is 1. */
    void descendTo(int level);

    /** Returns, at index k, what this level sees open as far as each layer k above it. */
    double[] lookingUp();

    /** Returns, at index i, what each level i above this one sees open as far as this one. */
    double[] lookingDown();

    static OpenSky of(Overlap rule, int layers) {
        return rule.adjacentOnly() ? new ByAdjacentLayers(layers) : new ByWholeRuns(rule, layers);
    }

    /** For rules in which a layer depends on its neighbour alone, so that the shares are running products. */
    final class ByAdjacentLayers implements OpenSky {
        /** Behind an overcast layer nothing is open, and this floor only keeps 0/0 away. */
        private static final double LEAST_GAP = 1 - (1 - 1e-12);

        private final int layers;
        private final double[] downwardFraction;
        private final double[] upwardFraction;
        private final double[] downwardJoint;
        private final double[] upwardJoint;
        private final double[] beyondNearest;
        private final double[] up;
        private final double[] down;

        private ByAdjacentLayers(int layers) {
            this.layers = layers;
            downwardFraction = Rows.of(layers);
            upwardFraction = Rows.of(layers);
            downwardJoint = Rows.of(layers);
            upwardJoint = Rows.of(layers);
            beyondNearest = Rows.of(layers);
            up = Rows.of(layers);
            down = Rows.of(layers);
        }

        @Override
        public void start(BlackClouds clouds, ColumnOverlap overlap) {
            System.arraycopy(clouds.forDownward, 0, downwardFraction, 0, layers);
            System.arraycopy(clouds.forUpward, 0, upwardFraction, 0, layers);
            overlap.jointCover(downwardFraction, downwardJoint);
            overlap.jointCover(upwardFraction, upwardJoint);
        }

        @Override
        public void descendTo(int level) {
            int layer = level - 1;
            beyondNearest[layer] = 1;
            up[layer] = 1 - downwardFraction[layer];
            down[layer] = 1 - upwardFraction[layer];
            if (layer == 0) {
                return;
            }
            if (downwardJoint[layer - 1] > 0) {
                Rows.LOOPS.scale(
                        layer, step(downwardJoint[layer - 1], downwardFraction[layer]), beyondNearest, beyondNearest);
                Rows.LOOPS.scale(layer, up[layer], beyondNearest, up);
            }
            if (upwardJoint[layer - 1] > upwardFraction[layer - 1]) {
                Rows.LOOPS.scale(layer, step(upwardJoint[layer - 1], upwardFraction[layer - 1]), down, down);
            }
        }

        /** Returns the share of the nearer layer's gap that the next layer leaves open. */
        private static double step(double jointCover, double nearer) {
            return (1 - jointCover) / Math.max(1 - nearer, LEAST_GAP);
        }

        @Override
        public double[] lookingUp() {
            return up;
        }

        @Override
        public double[] lookingDown() {
            return down;
        }
    }

    /** For rules that need the whole run of layers, counted outward from each level. */
    final class ByWholeRuns implements OpenSky {
        private final Overlap rule;
        private final int layers;
        private final double[] downwardFraction;
        private final double[] joint;
        private final double[] runFraction;
        private final double[] runJoint;
        private final double[] runOpen;
        private final double[] up;

        /** {@code [layer][level above it]}. */
        private final double[][] down;

        private int level;

        private ByWholeRuns(Overlap rule, int layers) {
            this.rule = rule;
            this.layers = layers;
            downwardFraction = Rows.of(layers);
            joint = Rows.of(layers);
            runFraction = Rows.of(layers);
            runJoint = Rows.of(layers);
            runOpen = Rows.of(layers);
            up = Rows.of(layers);
            down = new double[layers][];
            Arrays.setAll(down, layer -> Rows.of(layer + 1));
        }

        @Override
        public void start(BlackClouds clouds, ColumnOverlap overlap) {
            overlap.jointCover(clouds.forUpward, joint);
            for (int observer = 0; observer < layers; observer++) {
                int size = layers - observer;
                System.arraycopy(clouds.forUpward, observer, runFraction, 0, size);
                System.arraycopy(joint, observer, runJoint, 0, size - 1);
                rule.uncovered(size, runFraction, runJoint, runOpen);
                for (int k = 0; k < size; k++) {
                    down[observer + k][observer] = runOpen[k];
                }
            }
            System.arraycopy(clouds.forDownward, 0, downwardFraction, 0, layers);
            overlap.jointCover(downwardFraction, joint);
        }

        @Override
        public void descendTo(int level) {
            this.level = level;
            reverse(level, downwardFraction, runFraction);
            reverse(level - 1, joint, runJoint);
            rule.uncovered(level, runFraction, runJoint, runOpen);
            reverse(level, runOpen, up);
        }

        private static void reverse(int size, double[] row, double[] result) {
            for (int i = 0; i < size; i++) {
                result[i] = row[size - 1 - i];
            }
        }

        @Override
        public double[] lookingUp() {
            return up;
        }

        @Override
        public double[] lookingDown() {
            return down[level - 1];
        }
    }
}
