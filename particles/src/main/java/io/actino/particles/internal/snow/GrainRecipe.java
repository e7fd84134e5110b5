package io.actino.particles.internal.snow;

import io.actino.api.CloudOptics.Particles;
import io.actino.particles.Material;
import io.actino.particles.SizeDistribution;
import io.actino.particles.internal.spheres.Crystals;
import io.actino.particles.internal.spheres.Spheres;
import io.actino.particles.internal.tables.Recipe;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** The optics of clean grains of snow against their effective radius. They are spheres, or else rough plates. */
public record GrainRecipe(boolean crystal, Material ice) implements Recipe {
    private static final double DEVIATION = 1.5;
    private static final double WIDTH_OVER_LENGTH = 2.5;

    static String name(boolean crystal) {
        return crystal ? "snow-crystals" : "snow-spheres";
    }

    @Override
    public String name() {
        return name(crystal);
    }

    @Override
    public String key() {
        return name() + ice;
    }

    @Override
    public double[] wavelengths() {
        return Steps.middles();
    }

    @Override
    public double[] parameters() {
        return IntStream.range(0, 32)
                .mapToDouble(j -> 30e-6 * Math.pow(1.15, j))
                .toArray();
    }

    @Override
    public DoubleFunction<Particles> at(double wavelength) {
        Crystals crystals = new Crystals(ice.at(wavelength), wavelength);
        Spheres spheres = new Spheres(ice.at(wavelength), wavelength);
        return radius -> {
            SizeDistribution sizes = SizeDistribution.lognormal(radius, DEVIATION);
            return (crystal ? crystals.mean(sizes, WIDTH_OVER_LENGTH) : sizes.mean(spheres))
                    .perMass(radius, Crystals.DENSITY);
        };
    }
}
