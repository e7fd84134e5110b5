package io.actino.physics.kdistribution;

/**
 * The sources and the surface of one column, for the group of {@link #WIDTH} g-points that is being solved.
 *
 * <p>All arrays hold the group's g-points side by side, level after level, top first: index {@code start(level) + lane}.
 * A layer shares the index of its top, and the level below is always {@code WIDTH} further on. So a recurrence such as
 * F(n + 1) = T(n) F(n) + J(n) is one long loop, which suits a {@linkplain io.actino.kernels kernel}. Arrays for the top
 * or the surface hold only level 0. Lanes past the last g-point have possible optics and no source.
 */
public interface GPointGroup {
    /** The number of g-points in a group. */
    int WIDTH = 32;

    /** Returns the index of a level's first lane. With the array's header, the six values before it fill a cache line. */
    static int start(int level) {
        return 6 + level * WIDTH;
    }

    /** Returns the number of layers. */
    int layerCount();

    /** Returns a new array with room for every interface. */
    default double[] newArray() {
        return new double[start(layerCount() + 1)];
    }

    /** Returns whether anything may scatter: always in the shortwave, and with {@code cloud-scattering} in the longwave. */
    boolean scatters();

    /** Returns the surface's albedo for diffuse light, which in the longwave is one minus its emissivity. */
    double[] albedo();

    /** Returns the surface's albedo for the sun's beam. */
    double[] directAlbedo();

    /** Returns μ₀, the cosine of the solar zenith angle, which is above zero. */
    double cosine();

    /** Returns the sun's beam through a horizontal plane at the top, W m⁻². */
    double[] incoming();

    /** Returns the black-body flux at every interface, W m⁻². */
    double[] planck();

    /** Returns the flux that the surface emits, W m⁻². */
    double[] emission();
}
