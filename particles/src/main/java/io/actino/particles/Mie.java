package io.actino.particles;

import io.actino.particles.internal.spheres.MieSeries;

/**
 * The exact optics of one sphere (Mie 1908; Bohren and Huffman 1983). The size parameter x is the circumference over
 * the wavelength, and may be from 10⁻⁸ to 10⁶. The cost grows in proportion to it.
 */
public final class Mie {
    private Mie() {}

    /** Returns the size parameter of a radius at a wavelength. */
    public static double sizeParameter(double radius, double wavelength) {
        return 2 * Math.PI * radius / wavelength;
    }

    /** Returns the efficiencies of a homogeneous sphere. */
    public static Efficiencies sphere(double x, RefractiveIndex index) {
        return MieSeries.homogeneous(x, index).efficiencies();
    }

    /** Returns the efficiencies of a sphere with a concentric core, whose size parameter is at most the sphere's. */
    public static Efficiencies coatedSphere(double x, RefractiveIndex shell, double coreX, RefractiveIndex core) {
        return MieSeries.coated(x, shell, coreX, core).efficiencies();
    }
}
