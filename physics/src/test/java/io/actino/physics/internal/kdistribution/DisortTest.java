package io.actino.physics.internal.kdistribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.api.Region;
import io.actino.api.Table;
import io.actino.api.Tables;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Holds the four-stream solver to DISORT's four-stream results, which include resonances and extreme depths. */
class DisortTest {
    private static final double TOLERANCE = 1e-6;

    private static Stream<DynamicTest> cases(Region region, Consumer<Table> check) {
        Table table = Tables.beside(DisortTest.class).get("disort-" + region.key() + ".csv");
        assertThat(table.distinct("case")).hasSize(40);
        return table.distinct("case").stream()
                .map(name -> DynamicTest.dynamicTest("case " + name, () -> check.accept(table.where("case", name))));
    }

    private static double[] layers(Table levels, String column) {
        return levels.rows().stream()
                .limit(levels.rows().size() - 1)
                .mapToDouble(row -> row.number(column))
                .toArray();
    }

    private static Columns.Builder overcast(Table levels) {
        return Model.empty(1, levels.rows().size() - 1)
                .set(Inputs.CLOUD_FRACTION, 1)
                .set(Model.CLOUD_DEPTH, layers(levels, "tau"))
                .set(Model.ALBEDO, layers(levels, "ssa"))
                .set(Model.ASYMMETRY, layers(levels, "g"));
    }

    @TestFactory
    Stream<DynamicTest> sunlight() {
        return cases(Region.SHORTWAVE, levels -> {
            double cosine = levels.numbers("mu0")[0];
            Fluxes fluxes = new Model(Region.SHORTWAVE, Method.FOUR_STREAM)
                    .solve(overcast(levels)
                            .set(Model.RAYLEIGH, layers(levels, "tau_rayleigh"))
                            .set(Inputs.COS_SOLAR_ZENITH_ANGLE, cosine)
                            .set(Inputs.SOLAR_IRRADIANCE, 1 / cosine)
                            .set(Inputs.ALBEDO, levels.numbers("albedo")[0])
                            .build());
            Map.of(Outputs.SHORTWAVE.up(), "up_4", Outputs.SHORTWAVE.down(), "down_4", Outputs.DIRECT, "direct_4")
                    .forEach((flux, column) -> assertThat(fluxes.get(flux)[0])
                            .as(column)
                            .containsExactly(levels.numbers(column), within(TOLERANCE)));
        });
    }

    @TestFactory
    Stream<DynamicTest> emission() {
        return cases(Region.LONGWAVE, levels -> {
            double surface = levels.numbers("planck_surface")[0];
            double largest = Arrays.stream(levels.numbers("planck")).reduce(surface, Math::max);
            Fluxes fluxes = new Model(Region.LONGWAVE, Method.FOUR_STREAM)
                    .set("cloud-scattering", true)
                    .solve(overcast(levels)
                            .set(Inputs.TEMPERATURE, levels.numbers("planck"))
                            .set(Inputs.SKIN_TEMPERATURE, surface)
                            .set(Inputs.EMISSIVITY, levels.numbers("emissivity")[0])
                            .build());
            Map.of(Outputs.LONGWAVE.up(), "up_4", Outputs.LONGWAVE.down(), "down_4")
                    .forEach((flux, column) -> assertThat(fluxes.get(flux)[0])
                            .as(column)
                            .containsExactly(levels.numbers(column), within(TOLERANCE * largest)));
        });
    }
}
