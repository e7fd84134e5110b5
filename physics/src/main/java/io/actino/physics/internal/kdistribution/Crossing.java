package io.actino.physics.internal.kdistribution;

import static io.actino.physics.kdistribution.GPointGroup.start;

import io.actino.kernels.Kernels;
import java.util.Arrays;

/**
 * How light passes between the regions of two adjacent layers. What is reflected from below returns to the region from
 * which it came down (Shonk and Hogan 2008). Each method works in place on {@code [region][index]} at one interface.
 */
final class Crossing {
    /** The most regions that a layer can have. */
    static final int REGIONS = 3;

    /** A region with less area passes nothing on. */
    private static final double LEAST_AREA = 1e-6;

    private static final RegionMixing MIXING = Kernels.create(RegionMixing.class);

    // Matrices with the result's region first, and rows of three.
    private final double[] albedoWeights = new double[REGIONS * REGIONS];
    private final double[] downward = new double[REGIONS * REGIONS];
    private final double[] upward = new double[REGIONS * REGIONS];
    private int above;
    private int below;

    /**
     * Sets the crossing between two layers.
     *
     * @param overlap the area with region a above and region b below, at {@code a * REGIONS + b}
     * @param boundary whether one side is space or the ground, with which even the smallest region exchanges light
     */
    void set(int above, double[] areaAbove, int below, double[] areaBelow, double[] overlap, boolean boundary) {
        this.above = above;
        this.below = below;
        double least = boundary ? Double.MIN_NORMAL : LEAST_AREA;
        for (int a = 0; a < REGIONS; a++) {
            double perAreaAbove = areaAbove[a] < least ? 0 : 1 / areaAbove[a];
            double perAreaBelow = areaBelow[a] < least ? 0 : 1 / areaBelow[a];
            for (int b = 0; b < REGIONS; b++) {
                albedoWeights[a * REGIONS + b] = overlap[a * REGIONS + b] * perAreaAbove;
                downward[b * REGIONS + a] = albedoWeights[a * REGIONS + b];
                upward[b * REGIONS + a] = overlap[b * REGIONS + a] * perAreaBelow;
            }
        }
    }

    /** Turns the albedos of the regions below into those that the regions above see. */
    void averageBelow(double[][] albedo, int level) {
        multiply(albedoWeights, albedo, level, below, above);
    }

    /** Shares the flux that leaves the regions above among those below. */
    void passDown(double[][] flux, int level) {
        multiply(downward, flux, level, above, below);
    }

    /** Shares the flux that the regions below emit among those above. */
    void passUp(double[][] flux, int level) {
        multiply(upward, flux, level, below, above);
    }

    private static void multiply(double[] matrix, double[][] x, int level, int given, int wanted) {
        for (int region = given; region < wanted; region++) {
            Arrays.fill(x[region], start(level), start(level + 1), 0);
        }
        switch (Math.max(given, wanted)) {
            case 2 -> MIXING.multiply(matrix, x[0], x[1], level);
            case 3 -> MIXING.multiply(matrix, x[0], x[1], x[2], level);
            default -> {}
        }
    }
}
