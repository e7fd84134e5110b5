package io.actino.physics.internal.kdistribution;

import static io.actino.physics.internal.kdistribution.Lanes.WIDTH;

/**
 * The radiation in one region of a column (its clear air, or some of its cloud), by the adding method. Arrays are laid
 * out as {@link Lanes} says; a layer shares the index of its top. Ranges of layers exclude their end.
 */
abstract class Field {
    final int layerCount;

    /** The layers' diffuse reflectance R. */
    final double[] reflectance;

    /** The layers' diffuse transmittance T. */
    final double[] transmittance;

    /** The share t₀ of the beam that passes a layer unscattered. */
    final double[] unscattered;

    /** The diffuse light that leaves a layer's top: its emission, or the share r of the beam. */
    final double[] sourceUp;

    /** The diffuse light that leaves a layer's bottom: its emission, or the share t of the beam. */
    final double[] sourceDown;

    /** The albedo A of everything below an interface. */
    final double[] albedo;

    /** The factor d = 1/(1 − RA) for reflections between a layer and everything below it. */
    final double[] bounces;

    /** What rises through an interface when no diffuse light falls on it: the emission G, or the beam's albedo Â. */
    final double[] rising;

    final double[] beam;
    final double[] down;
    final double[] up;

    Field(int layerCount) {
        this.layerCount = layerCount;
        reflectance = Lanes.column(layerCount);
        transmittance = Lanes.column(layerCount);
        unscattered = Lanes.column(layerCount);
        sourceUp = Lanes.column(layerCount);
        sourceDown = Lanes.column(layerCount);
        albedo = Lanes.column(layerCount);
        bounces = Lanes.column(layerCount);
        rising = Lanes.column(layerCount);
        beam = Lanes.column(layerCount);
        down = Lanes.column(layerCount);
        up = Lanes.column(layerCount);
    }

    /** Returns whether the source is a beam, so that {@link #rising} is an albedo and not a flux. */
    abstract boolean hasBeam();

    /** Sets the albedo and what rises at the surface. */
    abstract void startAtSurface(int first);

    /** Carries the albedo and what rises up through some layers, in which the region has the given area. */
    abstract void ascend(int from, int to, double area);

    /**
     * Adds the fluxes from the top down to an interface above which the sky is clear, once {@link #ascend} has reached
     * it. Unless that interface is the top, the clear sky must have been solved just before.
     */
    abstract void solveAbove(int level, int first, FluxSums sums);

    /** Carries the fluxes down through some layers, and adds those at their bottoms. */
    abstract void descend(int from, int to, double area, int first, FluxSums sums);

    /** Adds the fluxes of a column without cloud. */
    void solveClear(int first, FluxSums sums) {
        solveFilled(0, first, sums);
    }

    /** Adds the fluxes of a column that this region fills, and that is clear above an interface. */
    void solveFilled(int cloudTop, int first, FluxSums sums) {
        startAtSurface(first);
        ascend(cloudTop, layerCount, 1);
        solveAbove(cloudTop, first, sums);
        descend(cloudTop, layerCount, 1, first, sums);
    }

    /** Finds A = R + T²A′d going up, between two indices; a prime marks the level below. */
    final void ascendAlbedo(int start, int end) {
        for (int i = end - 1; i >= start; i--) {
            double below = albedo[i + WIDTH];
            double d = 1 / (1 - reflectance[i] * below);
            bounces[i] = d;
            albedo[i] = reflectance[i] + transmittance[i] * transmittance[i] * below * d;
        }
    }
}
