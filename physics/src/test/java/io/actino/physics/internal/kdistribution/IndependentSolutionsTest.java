package io.actino.physics.internal.kdistribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.api.Table;
import io.actino.api.Tables;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Holds the solvers to independent solutions of 40 overcast columns in each region, which include resonances and
 * extreme depths: DISORT's with four streams, and a numerical integration of the two-stream equations.
 */
class IndependentSolutionsTest {
    private static final double TOLERANCE = 1e-6;
    private static final List<Method> TWO_STREAMS = List.of(Method.TWO_STREAM, Method.TRIPLECLOUDS, Method.MCICA);

    /** Runs a check on each case's rows in DISORT's table and in that of two streams. */
    private static Stream<DynamicTest> cases(Region region, BiConsumer<Table, Table> check) {
        Tables tables = Tables.beside(IndependentSolutionsTest.class);
        Table disort = tables.get("disort-" + region.key() + ".csv");
        Table twoStream = tables.get("two-stream-" + region.key() + ".csv");
        assertThat(disort.distinct("case")).hasSize(40);
        return disort.distinct("case").stream()
                .map(name -> DynamicTest.dynamicTest(
                        "case " + name, () -> check.accept(disort.where("case", name), twoStream.where("case", name))));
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

    private static void assertMatch(Fluxes fluxes, Quantity flux, Table expected, String column, double scale) {
        assertThat(fluxes.get(flux)[0]).as(column).containsExactly(expected.numbers(column), within(TOLERANCE * scale));
    }

    @TestFactory
    Stream<DynamicTest> sunlight() {
        return cases(Region.SHORTWAVE, (disort, twoStream) -> {
            double cosine = disort.numbers("mu0")[0];
            Columns column = overcast(disort)
                    .set(Model.RAYLEIGH, layers(disort, "tau_rayleigh"))
                    .set(Inputs.COS_SOLAR_ZENITH_ANGLE, cosine)
                    .set(Inputs.SOLAR_IRRADIANCE, 1 / cosine)
                    .set(Inputs.ALBEDO, disort.numbers("albedo")[0])
                    .build();
            Fluxes four = new Model(Region.SHORTWAVE, Method.FOUR_STREAM).solve(column);
            assertMatch(four, Outputs.SHORTWAVE.up(), disort, "up_4", 1);
            assertMatch(four, Outputs.SHORTWAVE.down(), disort, "down_4", 1);
            assertMatch(four, Outputs.DIRECT, disort, "direct_4", 1);
            for (Method method : TWO_STREAMS) {
                Fluxes two = new Model(Region.SHORTWAVE, method).solve(column);
                assertMatch(two, Outputs.SHORTWAVE.up(), twoStream, "up", 1);
                assertMatch(two, Outputs.SHORTWAVE.down(), twoStream, "down", 1);
                assertMatch(two, Outputs.DIRECT, twoStream, "direct", 1);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> emission() {
        return cases(Region.LONGWAVE, (disort, twoStream) -> {
            double surface = disort.numbers("planck_surface")[0];
            double largest = Arrays.stream(disort.numbers("planck")).reduce(surface, Math::max);
            Columns column = overcast(disort)
                    .set(Inputs.TEMPERATURE, disort.numbers("planck"))
                    .set(Inputs.SKIN_TEMPERATURE, surface)
                    .set(Inputs.EMISSIVITY, disort.numbers("emissivity")[0])
                    .build();
            Fluxes four = scattering(Method.FOUR_STREAM).solve(column);
            assertMatch(four, Outputs.LONGWAVE.up(), disort, "up_4", largest);
            assertMatch(four, Outputs.LONGWAVE.down(), disort, "down_4", largest);
            for (Method method : TWO_STREAMS) {
                Fluxes two = scattering(method).solve(column);
                assertMatch(two, Outputs.LONGWAVE.up(), twoStream, "up", largest);
                assertMatch(two, Outputs.LONGWAVE.down(), twoStream, "down", largest);
            }
        });
    }

    private static Model scattering(Method method) {
        return new Model(Region.LONGWAVE, method).set("cloud-scattering", true);
    }
}
