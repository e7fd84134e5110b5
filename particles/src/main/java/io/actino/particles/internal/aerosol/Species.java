package io.actino.particles.internal.aerosol;

import io.actino.api.Range;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.particles.Material;
import io.actino.particles.internal.tables.OwnIndex;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The kinds of aerosol, each of lognormal spheres, and their settings.
 *
 * <p>Sizes and densities are those of Hess, Koepke and Schult (1998), and of Flanner et al. (2012) for soot, whose low
 * density makes spheres absorb the measured 7.5 m² g⁻¹. The hygroscopicities are those of Petters and Kreidenweis
 * (2007), and of Zieger et al. (2017) for sea salt.
 */
public enum Species {
    SULPHATE("sulphate", 0.0695e-6, 2.03, 1700, 0.53),
    FINE_SEA_SALT("sea-salt", 0.209e-6, 2.03, 2200, 1.1),
    COARSE_SEA_SALT("sea-salt", 1.75e-6, 2.03, 2200, 1.1),
    DUST("dust", 0.39e-6, 2.00, 2600, 0),
    ORGANIC("organic", 0.0212e-6, 2.24, 1800, 0.1),
    SOOT("soot", 0.040e-6, 1.80, 1270, 0);

    private final String material;

    @SuppressWarnings("ImmutableEnumChecker") // A setting never changes.
    private final Keys keys;

    /** The settings of one species. Those of its particles have the species' own values as their defaults. */
    record Keys(
            Setting<Double> opticalDepth,
            Setting<Double> mass,
            Setting<Path> index,
            Setting<Double> medianRadius,
            Setting<Double> deviation,
            Setting<Double> density,
            Setting<Double> hygroscopicity) {
        List<Setting<Double>> ofParticles() {
            return List.of(medianRadius, deviation, density, hygroscopicity);
        }
    }

    Species(String material, double medianRadius, double deviation, double density, double hygroscopicity) {
        this.material = material;
        String prefix = "species." + key();
        keys = new Keys(
                Setting.number(
                        prefix + ".optical-depth", "1", new Range(0, 100), "Optical depth at 550 nm of " + key()),
                Setting.number(prefix + ".mass", "kg m-2", new Range(0, 0.1), "Dry mass in the column of " + key()),
                OwnIndex.setting(prefix),
                Setting.number(prefix + ".median-radius", "m", new Range(1e-9, 2e-5), "Dry median radius by number")
                        .withDefault(medianRadius),
                Setting.number(prefix + ".deviation", "1", new Range(1.001, 3), "Geometric standard deviation")
                        .withDefault(deviation),
                Setting.number(prefix + ".density", "kg m-3", new Range(100, 25_000), "Dry density")
                        .withDefault(density),
                Setting.number(prefix + ".hygroscopicity", "1", new Range(0, 2), "Hygroscopicity kappa")
                        .withDefault(hygroscopicity));
    }

    /** Returns its name in the configuration. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Keys keys() {
        return keys;
    }

    /** Reads its refractive indices. */
    public Material material() {
        return Material.named(material);
    }

    /** Returns the recipe of its shipped table. */
    public SpeciesRecipe recipe() {
        return recipe(material(), new Settings() {
            @Override
            public <T> Optional<T> find(Setting<T> setting) {
                return setting.defaultValue();
            }
        });
    }

    SpeciesRecipe recipe(Material dry, Settings settings) {
        return new SpeciesRecipe(
                key(),
                dry,
                settings.get(keys.medianRadius()),
                settings.get(keys.deviation()),
                settings.get(keys.density()),
                settings.get(keys.hygroscopicity()));
    }

    /** Returns whether the settings leave its size, density and growth as they are. */
    boolean hasUsualParticles(Settings settings) {
        return keys.ofParticles().stream()
                .allMatch(setting ->
                        Math.abs(settings.get(setting) - setting.defaultValue().orElseThrow())
                                <= 1e-9 * settings.get(setting));
    }
}
