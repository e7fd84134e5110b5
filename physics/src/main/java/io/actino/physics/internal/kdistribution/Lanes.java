package io.actino.physics.internal.kdistribution;

import static io.actino.physics.kdistribution.GPointGroup.WIDTH;
import static io.actino.physics.kdistribution.GPointGroup.start;

import io.actino.api.GPointRows;
import io.actino.api.GPoints;
import io.actino.physics.kdistribution.GPointGroup;
import java.util.Arrays;

/** Takes one group of g-points out of rows that hold them all, into the layout of {@link GPointGroup}. */
final class Lanes {
    private final GPoints gPoints;
    private double[] copy = {};

    Lanes(GPoints gPoints) {
        this.gPoints = gPoints;
    }

    /** Returns the group that begins at a g-point in the first rows, with zeros past the last g-point. */
    double[] of(GPointRows rows, int count, int first) {
        if (gPoints.size() == WIDTH) {
            return rows.values();
        }
        int lanes = prepare(rows, count, first);
        for (int row = 0; row < count; row++) {
            System.arraycopy(rows.values(), rows.start(row) + first, copy, start(row), lanes);
        }
        return copy;
    }

    /** Does the same for particles, whose rows hold bands if the g-points span them. */
    double[] ofParticles(GPointRows rows, int count, int first) {
        if (!gPoints.spanBands()) {
            return of(rows, count, first);
        }
        int lanes = prepare(rows, count, first);
        double[] values = rows.values();
        for (int lane = 0; lane < lanes; lane++) {
            int band = gPoints.band(first + lane);
            for (int row = 0; row < count; row++) {
                copy[start(row) + lane] = values[rows.start(row) + band];
            }
        }
        return copy;
    }

    private int prepare(GPointRows rows, int count, int first) {
        if (copy.length == 0) {
            copy = new double[start(rows.rows())];
        }
        int lanes = Math.min(WIDTH, gPoints.size() - first);
        if (lanes < WIDTH) {
            Arrays.fill(copy, 0, start(count), 0);
        }
        return lanes;
    }
}
