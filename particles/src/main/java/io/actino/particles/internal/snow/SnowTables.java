package io.actino.particles.internal.snow;

import io.actino.particles.Material;
import io.actino.particles.internal.aerosol.Species;
import io.actino.particles.internal.aerosol.SpeciesRecipe;
import io.actino.particles.internal.tables.OpticsTable;
import io.actino.particles.internal.tables.Recipe;
import java.util.function.Function;

/** The tables of a {@link GrainRecipe} and of two {@link ImpurityRecipe}s, at the same wavelengths. */
public record SnowTables(OpticsTable grains, OpticsTable soot, OpticsTable dust) {
    static SnowTables shipped(boolean crystal, Function<String, OpticsTable> read) {
        return new SnowTables(
                read.apply(GrainRecipe.name(crystal)),
                read.apply(ImpurityRecipe.name(Species.SOOT.key())),
                read.apply(ImpurityRecipe.name(Species.DUST.key())));
    }

    /** Computes the tables of any ice, soot and dust. */
    public static SnowTables of(
            boolean crystal,
            Material ice,
            SpeciesRecipe soot,
            SpeciesRecipe dust,
            Function<Recipe, OpticsTable> compute) {
        return new SnowTables(
                compute.apply(new GrainRecipe(crystal, ice)),
                compute.apply(new ImpurityRecipe(soot, ice)),
                compute.apply(new ImpurityRecipe(dust, ice)));
    }
}
