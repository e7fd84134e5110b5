package io.actino.particles.internal.aerosol;

import io.actino.api.Exhibit;
import io.actino.api.Range;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.particles.Mie;
import io.actino.particles.internal.aggregate.Aggregate;
import io.actino.particles.internal.aggregate.Cell;
import io.actino.particles.internal.aggregate.CoupledDipoles;
import io.actino.particles.internal.aggregate.Growth;
import io.actino.particles.internal.aggregate.Portrait;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The aggregate that the settings make of the soot of {@code species}.
 *
 * @param radius of a monomer, m
 */
record SootAggregate(Growth growth, Cell cell, int monomers, double radius, long seed) {
    private static final String SPHERE = "sphere";

    /** The time grows as the cube of the number, and the memory as its square. */
    private static final int MOST_MONOMERS = 512;

    static final Setting<String> SHAPE = Setting.choice(
                    "species.soot.shape",
                    List.of(SPHERE, "ballistic", "diffusion-limited", "cluster-cluster"),
                    "Spheres, or an aggregate that has grown in this way")
            .withDefault(SPHERE);
    static final Setting<String> CELL = Setting.choice(
                    "species.soot.cell",
                    List.of("bare", "closed", "open"),
                    "An aggregate of soot alone, of soot in shells of sulphate, or of soot beside sulphate")
            .withDefault("bare");
    static final Setting<Double> MONOMERS = Setting.number(
                    "species.soot.monomers", "1", new Range(2, MOST_MONOMERS), "The number of spheres in an aggregate")
            .withDefault(128.0);
    static final Setting<Double> RADIUS = Setting.number(
                    "species.soot.monomer-radius", "m", new Range(1e-9, 1e-3), "Their radius, at most 31.8 nm")
            .withDefault(20e-9);
    static final Setting<Double> SEED = Setting.number(
                    "species.soot.seed", "1", new Range(0, Integer.MAX_VALUE), "Seeds the growth of an aggregate")
            .withDefault(1.0);

    static final List<Setting<?>> SETTINGS = List.of(SHAPE, CELL, MONOMERS, RADIUS, SEED);

    /** Returns the aggregate, or nothing if the soot is spheres. */
    static Optional<SootAggregate> read(Settings settings) {
        if (settings.get(SHAPE).equals(SPHERE)) {
            for (Setting<?> setting : SETTINGS) {
                if (!settings.find(setting).equals(setting.defaultValue())) {
                    throw settings.refusal(setting, "it describes an aggregate, so set " + SHAPE.key() + " too");
                }
            }
            return Optional.empty();
        }
        if (!Species.SOOT.hasUsualParticles(settings)) {
            throw settings.refusal(
                    SHAPE, "an aggregate has no median-radius, deviation, density or hygroscopicity; leave them out");
        }
        double radius = settings.get(RADIUS);
        if (Mie.sizeParameter(radius, AggregateRecipe.SHORTEST) > CoupledDipoles.LARGEST_MONOMER) {
            throw settings.refusal(
                    RADIUS,
                    "coupled dipoles hold only while a monomer's circumference is below the wavelength,"
                            + " which at 0.2 um allows a radius of 31.8 nm");
        }
        return Optional.of(new SootAggregate(
                Growth.valueOf(constant(settings.get(SHAPE))),
                Cell.valueOf(constant(settings.get(CELL))),
                whole(MONOMERS, settings),
                radius,
                whole(SEED, settings)));
    }

    private static String constant(String key) {
        return key.toUpperCase(Locale.ROOT).replace('-', '_');
    }

    private static int whole(Setting<Double> setting, Settings settings) {
        double value = settings.get(setting);
        if (value != Math.rint(value)) {
            throw settings.refusal(setting, "expected a whole number");
        }
        return (int) value;
    }

    Aggregate grow() {
        return Aggregate.grow(growth, monomers, cell, seed);
    }

    Exhibit picture() {
        Aggregate aggregate = grow();
        return new Exhibit.Picture(
                "The aggregate of soot",
                String.format(
                        Locale.ROOT,
                        "A %s aggregate of %d monomers of %.3g nm in %s cells, seen from three sides. Soot is dark and"
                                + " sulphate is yellow. Its radius of gyration is %.0f nm.",
                        growth.key(),
                        monomers,
                        1e9 * radius,
                        cell.key(),
                        1e9 * radius * aggregate.radiusOfGyration()),
                Portrait.svg(aggregate));
    }
}
