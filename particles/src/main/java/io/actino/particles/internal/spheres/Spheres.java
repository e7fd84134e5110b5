package io.actino.particles.internal.spheres;

import io.actino.particles.Efficiencies;
import io.actino.particles.Mie;
import io.actino.particles.RefractiveIndex;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;

/** The efficiencies of spheres of one material at one wavelength, by radius. Each radius is computed once. */
public final class Spheres implements DoubleFunction<Efficiencies> {
    private static final double LARGEST_FOR_MIE = 2000;

    /** Rays need a large delay across the sphere too, which a material much like its medium does not give. */
    private static final double LEAST_DELAY = 100;

    private final RefractiveIndex index;
    private final double wavelength;
    private final Map<Double, Efficiencies> known = new HashMap<>();

    public Spheres(RefractiveIndex index, double wavelength) {
        this.index = index;
        this.wavelength = wavelength;
    }

    @Override
    public Efficiencies apply(double radius) {
        return known.computeIfAbsent(radius, this::compute);
    }

    private Efficiencies compute(double radius) {
        // The smallest radii of a wide distribution lie below the series' range, and do nothing to light.
        double x = Math.max(Mie.sizeParameter(radius, wavelength), 1e-8);
        double delay = x * Math.hypot(index.real() - 1, index.imaginary());
        return x > LARGEST_FOR_MIE && delay > LEAST_DELAY ? Rays.sphere(x, index) : Mie.sphere(x, index);
    }
}
