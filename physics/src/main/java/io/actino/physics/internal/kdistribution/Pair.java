package io.actino.physics.internal.kdistribution;

import io.actino.kernels.Formulas;
import io.actino.physics.kdistribution.GPointGroup;

/** A value for each of the two streams of a hemisphere. The components of a diffuse flux sum to the flux. */
@Formulas
record Pair(double x, double y) {
    Pair plus(Pair v) {
        return new Pair(x + v.x, y + v.y);
    }

    Pair minus(Pair v) {
        return new Pair(x - v.x, y - v.y);
    }

    Pair times(double factor) {
        return new Pair(x * factor, y * factor);
    }

    double sum() {
        return x + y;
    }

    /** A pair at every index of a {@link GPointGroup}. */
    static final class Array {
        final double[] x;
        final double[] y;

        Array(GPointGroup group) {
            x = group.newArray();
            y = group.newArray();
        }

        Pair at(int i) {
            return new Pair(x[i], y[i]);
        }

        void set(int i, Pair v) {
            x[i] = v.x;
            y[i] = v.y;
        }
    }
}
