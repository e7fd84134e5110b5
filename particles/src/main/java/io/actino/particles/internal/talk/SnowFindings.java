package io.actino.particles.internal.talk;

import static io.actino.particles.internal.talk.LiouTalk.finding;
import static io.actino.particles.internal.talk.LiouTalk.verdict;

import io.actino.api.Exhibit.Series;
import io.actino.api.Paper.Finding;
import io.actino.api.Paper.Verdict;
import io.actino.particles.Material;
import io.actino.particles.internal.aerosol.Species;
import io.actino.particles.internal.aerosol.SpeciesRecipe;
import io.actino.particles.internal.snow.GrainRecipe;
import io.actino.particles.internal.snow.ImpurityRecipe;
import io.actino.particles.internal.snow.SnowLayer;
import io.actino.particles.internal.snow.SnowTables;
import io.actino.particles.internal.snow.Snowpack;
import io.actino.particles.internal.spheres.Crystals;
import io.actino.particles.internal.tables.OpticsTable;
import io.actino.particles.internal.tables.Recipe;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Slides 16 and 17: deep snow of 50 µm spheres in green light, with one particle of soot or dust to each grain. */
final class SnowFindings {
    private static final double GRAIN = 50e-6;
    private static final double ONE_SIZE = 1.001;
    private static final List<Double> MICRONS = List.of(0.1, 0.3, 1.0, 3.0);

    /** How we read the talk's "much larger". */
    private static final double MUCH = 1.5;

    /**
     * Snow with particles of one size.
     *
     * @param gain what a particle absorbs inside a grain over what it absorbs outside
     */
    private record Dirty(double external, double internal, double gain) {}

    private final Material ice = Material.named("ice");
    private final OpticsTable grains = green(new GrainRecipe(false, ice));
    private final List<Dirty> sooty = dirty(Species.SOOT.recipe());
    private final List<Dirty> dusty = dirty(Species.DUST.recipe());

    private static OpticsTable green(Recipe recipe) {
        return OpticsTable.compute(recipe, new double[] {SpeciesRecipe.GREEN}, notice -> {});
    }

    private List<Dirty> dirty(SpeciesRecipe usual) {
        return MICRONS.stream()
                .map(microns -> {
                    double radius = 1e-6 * microns;
                    OpticsTable particles = green(new ImpurityRecipe(
                            new SpeciesRecipe(usual.name(), usual.material(), radius, ONE_SIZE, usual.density(), 0),
                            ice));
                    double content = Math.pow(radius / GRAIN, 3) * usual.density() / Crystals.DENSITY;
                    return new Dirty(
                            albedo(particles, content, 0),
                            albedo(particles, content, 1),
                            absorption(particles, ImpurityRecipe.INSIDE)
                                    / absorption(particles, ImpurityRecipe.OUTSIDE));
                })
                .toList();
    }

    private static double absorption(OpticsTable particles, int place) {
        return particles.get(0, place).massExtinction()
                * (1 - particles.get(0, place).albedo());
    }

    private double albedo(OpticsTable particles, double content, double inside) {
        double[] diffuse = {0};
        new Snowpack(new SnowTables(grains, particles, particles), 0)
                .cover(List.of(new SnowLayer(GRAIN, 1e5, content, 0, inside)), 1, 1, new double[1], diffuse);
        return diffuse[0];
    }

    List<Finding> all() {
        List<String> sizes = MICRONS.stream().map(microns -> microns + " um").toList();
        double clean = albedo(green(new ImpurityRecipe(Species.SOOT.recipe(), ice)), 0, 0);
        boolean sootDarkensMore = true;
        for (int i = 0; i < MICRONS.size(); i++) {
            sootDarkensMore &= sooty.get(i).external() < dusty.get(i).external()
                    && sooty.get(i).internal() < dusty.get(i).internal()
                    && dusty.get(i).external() < clean;
        }
        String gain = "What a particle of each radius absorbs inside a grain over what it absorbs outside, at 0.55 um."
                + " We take \"much more\" as " + MUCH + " times or more, at every size.";
        return List.of(
                finding(
                        verdict(sootDarkensMore),
                        "Soot and dust darken snow, and soot does so more than dust",
                        String.format(
                                Locale.ROOT,
                                "The diffuse albedo at 0.55 um of deep snow of 50 um, with one particle of each radius"
                                        + " to a grain. Clean snow has %.3f.",
                                clean),
                        sizes,
                        series("soot outside", sooty, Dirty::external),
                        series("soot inside", sooty, Dirty::internal),
                        series("dust outside", dusty, Dirty::external),
                        series("dust inside", dusty, Dirty::internal)),
                finding(
                        verdict(sooty.stream().allMatch(snow -> snow.gain() >= MUCH)),
                        "Soot absorbs much more inside grains of snow than outside",
                        gain,
                        sizes,
                        series("inside over outside", sooty, Dirty::gain)),
                finding(
                        verdict(dusty.stream().allMatch(snow -> snow.gain() >= MUCH)),
                        "Dust absorbs much more inside grains of snow than outside",
                        gain,
                        sizes,
                        series("inside over outside", dusty, Dirty::gain)),
                finding(
                        Verdict.NOT_ESTABLISHED,
                        "Darker snow melts, which darkens it further",
                        "The feedback needs a model of melting, which Actino lacks. Its first link is the light absorbed,"
                                + " here at 0.55 um and as a multiple of what clean snow absorbs.",
                        sizes,
                        series("with soot inside", sooty, snow -> (1 - snow.internal()) / (1 - clean))));
    }

    private static Series series(String name, List<Dirty> bySize, ToDoubleFunction<Dirty> property) {
        return new Series(
                name, "1", bySize.stream().map(property::applyAsDouble).toList());
    }
}
