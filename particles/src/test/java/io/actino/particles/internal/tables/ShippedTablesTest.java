package io.actino.particles.internal.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.CloudOptics.Particles;
import io.actino.particles.Material;
import io.actino.particles.internal.aerosol.Species;
import io.actino.particles.internal.cloud.CloudRecipe;
import io.actino.particles.internal.snow.GrainRecipe;
import io.actino.particles.internal.snow.ImpurityRecipe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Holds the shipped tables to their recipes. With {@code -Dactino.record=true} it writes them anew. */
class ShippedTablesTest {
    private static final Path FOLDER = Path.of("src/main/resources/io/actino/particles/internal/tables");

    /** A whole table takes seconds, so only every so many wavelengths are computed. */
    private static final int STRIDE = 19;

    @TestFactory
    Stream<DynamicTest> areWhatTheirRecipesGive() {
        Material ice = Material.named("ice");
        Stream<Recipe> ofWaterAndIce = Stream.of(
                new CloudRecipe(false, Material.named("water")),
                new CloudRecipe(true, ice),
                new GrainRecipe(false, ice),
                new GrainRecipe(true, ice),
                new ImpurityRecipe(Species.SOOT.recipe(), ice),
                new ImpurityRecipe(Species.DUST.recipe(), ice));
        return Stream.concat(ofWaterAndIce, Stream.of(Species.values()).map(Species::recipe))
                .map(recipe -> DynamicTest.dynamicTest(
                        recipe.name(),
                        Boolean.getBoolean("actino.record") ? () -> write(recipe) : () -> check(recipe)));
    }

    private static void write(Recipe recipe) throws IOException {
        Files.write(
                FOLDER.resolve(OpticsTable.fileName(recipe.name())),
                OpticsTable.compute(recipe, notice -> {}).bytes());
    }

    private static void check(Recipe recipe) {
        OpticsTable shipped = OpticsTable.read(recipe.name());
        double[] wavelengths = recipe.wavelengths();
        double[] parameters = recipe.parameters();
        assertThat(shipped.wavelengths()).containsExactly(wavelengths, within(1e-10));
        assertThat(shipped.parameters()).containsExactly(parameters, within(1e-7 * parameters[parameters.length - 1]));
        for (int i = 0; i < wavelengths.length; i += STRIDE) {
            DoubleFunction<Particles> optics = recipe.at(wavelengths[i]);
            for (int j = 0; j < parameters.length; j++) {
                Particles expected = optics.apply(parameters[j]);
                Particles actual = shipped.get(i, j);
                assertThat(actual.massExtinction())
                        .isCloseTo(expected.massExtinction(), within(1e-6 * expected.massExtinction()));
                assertThat(actual.albedo())
                        .isCloseTo(expected.albedo(), within(1e-6 * (1 - expected.albedo()) + 1e-15));
                assertThat(actual.asymmetry()).isCloseTo(expected.asymmetry(), within(1e-6));
            }
        }
    }
}
