package io.actino.physics.internal.kdistribution;

import static io.actino.kernels.Kernels.MOST_LANES;
import static io.actino.physics.kdistribution.GPointGroup.WIDTH;
import static io.actino.physics.kdistribution.GPointGroup.start;

import io.actino.api.GPoints;
import io.actino.kernels.Lane;
import java.util.Arrays;

/** One flux at every interface, summed over g-points, and on request over the g-points of each band. */
class FluxSum {
    /** Eight partial sums for each interface, so that the order of addition is the same for any width of vector. */
    final double[] partial;

    private final GPoints gPoints;
    private final Group group;
    private final int levels;
    private double[] inBands = {};
    private boolean byBand;
    private boolean used;

    FluxSum(GPoints gPoints, Group group) {
        this.gPoints = gPoints;
        this.group = group;
        levels = group.layerCount() + 1;
        partial = new double[start(0) + levels * MOST_LANES];
    }

    void reset(boolean byBand) {
        this.byBand = byBand;
        if (used) {
            Arrays.fill(partial, 0);
            used = false;
        }
        if (byBand) {
            inBands = inBands.length > 0
                    ? inBands
                    : new double[levels * gPoints.bands().size()];
            Arrays.fill(inBands, 0);
        }
    }

    /** Adds the present group, at the interfaces from one up to, but without, another. */
    void add(double[] flux, int from, int to) {
        used = true;
        addLanes(flux, from, to);
        if (byBand) {
            int bands = gPoints.bands().size();
            for (int lane = 0; lane < Math.min(WIDTH, gPoints.size() - group.first()); lane++) {
                int band = gPoints.band(group.first() + lane);
                for (int level = from; level < to; level++) {
                    inBands[level * bands + band] += flux[start(level) + lane];
                }
            }
        }
    }

    void addLanes(double[] flux, int from, int to) {
        for (int level = from; level < to; level++) {
            int row = start(level);
            int sums = start(0) + level * MOST_LANES;
            for (@Lane int i = 0; i < MOST_LANES; i++) {
                partial[sums + i] += (flux[row + i] + flux[row + i + 8]) + (flux[row + i + 16] + flux[row + i + 24]);
            }
        }
    }

    /** Gives the broadband flux at each interface. */
    void total(double[] profile) {
        double[] x = partial;
        for (int level = 0; level < levels; level++) {
            int i = start(0) + level * MOST_LANES;
            profile[level] =
                    ((x[i] + x[i + 1]) + (x[i + 2] + x[i + 3])) + ((x[i + 4] + x[i + 5]) + (x[i + 6] + x[i + 7]));
        }
    }

    /** Returns the fluxes by band, which vary fastest. */
    double[] inBands() {
        return inBands;
    }
}
