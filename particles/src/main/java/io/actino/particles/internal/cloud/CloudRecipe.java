package io.actino.particles.internal.cloud;

import io.actino.api.CloudOptics.Particles;
import io.actino.particles.Material;
import io.actino.particles.SizeDistribution;
import io.actino.particles.internal.spheres.Crystals;
import io.actino.particles.internal.spheres.Spheres;
import io.actino.particles.internal.tables.Nodes;
import io.actino.particles.internal.tables.Recipe;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The optics of cloud against its effective radius, for a gamma distribution of sizes. */
public record CloudRecipe(boolean frozen, Material material) implements Recipe {
    static final String DROPLETS = "droplets";
    static final String CRYSTALS = "crystals";

    private static final double VARIANCE = 0.2;
    private static final double WATER_DENSITY = 1000;

    // The columns of Fu (1996) grow more slender with size: their width over their length, at five radii in µm.
    private static final double[] ASPECT_RADII = {14, 21, 37, 67, 100};
    private static final double[] ASPECTS = {1, 0.8, 0.5, 0.34, 0.22};

    @Override
    public String name() {
        return frozen ? CRYSTALS : DROPLETS;
    }

    @Override
    public String key() {
        return name() + material;
    }

    @Override
    public double[] wavelengths() {
        return Nodes.wavelengths(material, 0.2e-6, 1000e-6);
    }

    /** Returns whole micrometres. Ice takes steps of up to 5% from 40 µm on, which changes no property by 0.1%. */
    @Override
    public double[] parameters() {
        DoubleStream radii = frozen
                ? DoubleStream.concat(
                        IntStream.iterate(3, r -> r < 370, r -> r + Math.max(1, r / 20))
                                .asDoubleStream(),
                        DoubleStream.concat(DoubleStream.of(ASPECT_RADII), DoubleStream.of(370)))
                : IntStream.rangeClosed(1, 50).asDoubleStream();
        return radii.distinct().sorted().map(radius -> 1e-6 * radius).toArray();
    }

    @Override
    public DoubleFunction<Particles> at(double wavelength) {
        if (frozen) {
            Crystals crystals = new Crystals(material.at(wavelength), wavelength);
            return radius -> crystals.mean(
                            SizeDistribution.gamma(radius, VARIANCE),
                            Nodes.interpolate(ASPECT_RADII, ASPECTS, 1e6 * radius))
                    .perMass(radius, Crystals.DENSITY);
        }
        Spheres spheres = new Spheres(material.at(wavelength), wavelength);
        return radius -> SizeDistribution.gamma(radius, VARIANCE).mean(spheres).perMass(radius, WATER_DENSITY);
    }
}
