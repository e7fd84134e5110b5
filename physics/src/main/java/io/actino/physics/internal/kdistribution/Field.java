package io.actino.physics.internal.kdistribution;

import static io.actino.physics.kdistribution.GPointGroup.WIDTH;
import static io.actino.physics.kdistribution.GPointGroup.start;

import io.actino.api.Region;
import io.actino.kernels.Kernels;
import io.actino.physics.kdistribution.FluxSums;
import io.actino.physics.kdistribution.GPointGroup;
import io.actino.physics.kdistribution.Transfer;

/**
 * Two streams in one region of a column (its clear air, or some of its cloud), by the adding method. Arrays are laid out
 * as {@link GPointGroup} says. Ranges of layers exclude their end, and a prime marks the level below.
 */
public abstract class Field implements Transfer {
    /** The layers' diffuse reflectance R. */
    public final double[] reflectance;

    /** The layers' diffuse transmittance T. */
    public final double[] transmittance;

    /** The diffuse light that leaves a layer's top: its emission J↑, or the share r of the beam. */
    public final double[] sourceUp;

    /** The diffuse light that leaves a layer's bottom: its emission J↓, or the share t of the beam. */
    public final double[] sourceDown;

    /** The diffuse flux F↓. */
    public final double[] down;

    /** The flux F↑. */
    public final double[] up;

    /** The albedo A of everything below an interface. */
    final double[] albedo;

    /** The factor d = 1/(1 − RA′) for reflections between a layer and everything below it. */
    final double[] bounces;

    /** What rises through an interface when no diffuse light falls on it: the emission G, or the beam's albedo Â. */
    final double[] rising;

    final GPointGroup group;
    final int layerCount;

    Field(GPointGroup group) {
        this.group = group;
        layerCount = group.layerCount();
        reflectance = group.newArray();
        transmittance = group.newArray();
        sourceUp = group.newArray();
        sourceDown = group.newArray();
        albedo = group.newArray();
        bounces = group.newArray();
        rising = group.newArray();
        down = group.newArray();
        up = group.newArray();
    }

    /** Returns the field of a spectral region. */
    static Field of(Region region, GPointGroup group) {
        return region == Region.SHORTWAVE
                ? Kernels.create(SolarField.class, group)
                : Kernels.create(ThermalField.class, group);
    }

    /** Copies the values for the top or the surface to their level. */
    static void put(double[] boundary, double[] column, int level) {
        System.arraycopy(boundary, start(0), column, start(level), WIDTH);
    }

    /** Sets the albedo and what rises at the surface. */
    abstract void startAtSurface();

    /** Carries the albedo and what rises up through some layers, in which the region has the given area. */
    abstract void ascend(int from, int to, double area);

    /**
     * Finds the fluxes from the top down to an interface above which the sky is clear, once {@link #ascend} has reached
     * it. Unless that interface is the top, the clear sky must have been solved just before.
     */
    abstract void solveAbove(int level);

    /** Carries the fluxes down through some layers, to their bottoms. */
    abstract void descend(int from, int to, double area);

    /** Adds the fluxes at some interfaces to the sums. */
    void report(int from, int to, FluxSums sums) {
        sums.addUp(up, from, to);
        sums.addDiffuse(down, from, to);
    }

    /** Finds the fluxes of a column that this region fills, and that is clear above an interface. */
    void addLayers(int cloudTop) {
        startAtSurface();
        ascend(cloudTop, layerCount, 1);
        solveAbove(cloudTop);
        descend(cloudTop, layerCount, 1);
    }

    @Override
    public void solve(int highestChange, FluxSums sums) {
        addLayers(highestChange);
        report(0, layerCount + 1, sums);
    }
}
