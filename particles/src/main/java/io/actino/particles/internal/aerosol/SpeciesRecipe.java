package io.actino.particles.internal.aerosol;

import io.actino.api.CloudOptics.Particles;
import io.actino.particles.Material;
import io.actino.particles.RefractiveIndex;
import io.actino.particles.SizeDistribution;
import io.actino.particles.internal.tables.Nodes;
import io.actino.particles.internal.tables.Recipe;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The optics of lognormal spheres for each kilogram of their dry mass, against the humidity.
 *
 * <p>At the relative humidity h, water multiplies a particle's volume by 1 + κh/(1 − h) (Petters and Kreidenweis 2007).
 * The table's parameter is h/(1 − h), in which the optics are nearly linear.
 *
 * @param medianRadius of the dry particles, by number, m
 * @param density of the dry particles, kg m⁻³
 */
public record SpeciesRecipe(
        String name, Material material, double medianRadius, double deviation, double density, double hygroscopicity)
        implements Recipe {
    /** The wavelength at which optical depths are given, m. */
    public static final double GREEN = 0.55e-6;

    /** Above this humidity, particles start to turn into droplets. */
    static final double MOST_HUMID = 0.95;

    /** A run with the shipped tables never reads this one. */
    private static final class Water {
        static final Material INDEX = Material.named("water");
    }

    static double wetness(double relativeHumidity) {
        double h = Math.min(Math.max(relativeHumidity, 0), MOST_HUMID);
        return h / (1 - h);
    }

    /** Returns the wavelengths of an aerosol's table, which include {@link #GREEN}. */
    static double[] wavelengths(Material material) {
        return DoubleStream.concat(
                        DoubleStream.of(Nodes.wavelengths(material, 0.2e-6, GREEN)),
                        DoubleStream.of(Nodes.wavelengths(material, GREEN, 100e-6))
                                .skip(1))
                .toArray();
    }

    @Override
    public String key() {
        return toString();
    }

    @Override
    public double[] wavelengths() {
        return wavelengths(material);
    }

    @Override
    public double[] parameters() {
        return DoubleStream.of(0, 0.3, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.93, MOST_HUMID)
                .limit(hygroscopicity > 0 ? Long.MAX_VALUE : 1)
                .map(SpeciesRecipe::wetness)
                .toArray();
    }

    @Override
    public DoubleFunction<Particles> at(double wavelength) {
        return wetness -> {
            double swelling = 1 + hygroscopicity * wetness;
            RefractiveIndex index = Water.INDEX.at(wavelength).dissolving(material.at(wavelength), 1 / swelling);
            return SizeDistribution.lognormalOfMedian(medianRadius * Math.cbrt(swelling), deviation)
                    .optics(index, wavelength, density / swelling);
        };
    }
}
