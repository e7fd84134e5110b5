package io.actino.particles.internal.snow;

import io.actino.api.CloudOptics.Particles;
import io.actino.particles.Material;
import io.actino.particles.SizeDistribution;
import io.actino.particles.internal.aerosol.SpeciesRecipe;
import io.actino.particles.internal.tables.Recipe;
import java.util.function.DoubleFunction;

/**
 * The optics of a dry aerosol among the grains of snow, and inside them. Refraction makes the light in a grain n² times
 * as intense, and the table includes that factor.
 */
public record ImpurityRecipe(SpeciesRecipe aerosol, Material ice) implements Recipe {
    public static final int OUTSIDE = 0;
    public static final int INSIDE = 1;

    static String name(String species) {
        return "snow-" + species;
    }

    @Override
    public String name() {
        return name(aerosol.name());
    }

    @Override
    public String key() {
        return toString();
    }

    @Override
    public double[] wavelengths() {
        return Steps.middles();
    }

    @Override
    public double[] parameters() {
        return new double[] {OUTSIDE, INSIDE};
    }

    @Override
    public DoubleFunction<Particles> at(double wavelength) {
        return place -> {
            double n = place == INSIDE ? ice.at(wavelength).real() : 1;
            Particles optics = SizeDistribution.lognormalOfMedian(aerosol.medianRadius(), aerosol.deviation())
                    .optics(aerosol.material().at(wavelength).relativeTo(n), wavelength / n, aerosol.density());
            return new Particles(n * n * optics.massExtinction(), optics.albedo(), optics.asymmetry());
        };
    }
}
