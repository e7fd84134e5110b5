package io.actino.physics.internal.kdistribution;

import io.actino.api.GPoints;
import io.actino.kernels.Kernels;
import io.actino.physics.kdistribution.FluxSums;

/** One sky's fluxes, summed over g-points. */
final class SkySums implements FluxSums {
    final FluxSum up;

    /** The downward flux without the direct beam. */
    final FluxSum diffuse;

    final FluxSum direct;

    SkySums(GPoints gPoints, Group group) {
        up = Kernels.create(FluxSum.class, gPoints, group);
        diffuse = Kernels.create(FluxSum.class, gPoints, group);
        direct = Kernels.create(FluxSum.class, gPoints, group);
    }

    void reset(boolean byBand) {
        up.reset(byBand);
        diffuse.reset(byBand);
        direct.reset(byBand);
    }

    @Override
    public void addUp(double[] flux, int from, int to) {
        up.add(flux, from, to);
    }

    @Override
    public void addDiffuse(double[] flux, int from, int to) {
        diffuse.add(flux, from, to);
    }

    @Override
    public void addDirect(double[] flux, int from, int to) {
        direct.add(flux, from, to);
    }
}
