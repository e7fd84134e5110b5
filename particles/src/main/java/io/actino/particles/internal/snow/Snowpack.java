package io.actino.particles.internal.snow;

import io.actino.kernels.Kernels;
import java.util.List;

/**
 * The albedo of layers of snow (Wiscombe and Warren 1980) at a row of wavelengths. It keeps scratch space, so it is for
 * one thread.
 */
public final class Snowpack {
    private final GrainOptics grains;
    private final FourStreamStack stack;
    private final double[] absorption;
    private final double[] scattering;
    private final double[] asymmetry;
    private final double[] direct;
    private final double[] diffuse;

    /** Takes the places, among the tables' wavelengths, of those of the row. */
    public Snowpack(SnowTables tables, int... wavelengths) {
        int size = Kernels.padded(wavelengths.length);
        grains = Kernels.create(GrainOptics.class, tables, wavelengths);
        stack = Kernels.create(FourStreamStack.class, size);
        absorption = new double[size];
        scattering = new double[size];
        asymmetry = new double[size];
        direct = new double[size];
        diffuse = new double[size];
    }

    /**
     * Turns the albedos of the ground into those of the ground with snow on a share of it. At night the snow's direct
     * albedo is its diffuse.
     *
     * @param layers from the top
     * @param sun the cosine of the solar zenith angle
     */
    public void cover(List<SnowLayer> layers, double share, double sun, double[] groundDirect, double[] groundDiffuse) {
        if (layers.isEmpty()) {
            return;
        }
        System.arraycopy(groundDirect, 0, direct, 0, groundDirect.length);
        System.arraycopy(groundDiffuse, 0, diffuse, 0, groundDiffuse.length);
        stack.ground(direct, diffuse);
        for (int layer = layers.size() - 1; layer >= 0; layer--) {
            grains.find(layers.get(layer), absorption, scattering, asymmetry);
            stack.add(absorption, scattering, asymmetry, sun > 0 ? sun : 1);
        }
        stack.albedo(direct, diffuse);
        mix(share, sun > 0 ? direct : diffuse, groundDirect);
        mix(share, diffuse, groundDiffuse);
    }

    private static void mix(double share, double[] snow, double[] ground) {
        for (int i = 0; i < ground.length; i++) {
            ground[i] = share * snow[i] + (1 - share) * ground[i];
        }
    }
}
