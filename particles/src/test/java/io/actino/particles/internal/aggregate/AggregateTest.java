package io.actino.particles.internal.aggregate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.actino.api.Table;
import io.actino.api.Tables;
import io.actino.particles.Mie;
import io.actino.particles.RefractiveIndex;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AggregateTest {
    private static final RefractiveIndex SULPHATE = new RefractiveIndex(1.43, 0);

    @TestFactory
    Stream<DynamicTest> matchesTheMultipleSphereCode() {
        List<Table.Row> rows = Tables.beside(Mie.class).get("aggregates.csv").rows();
        assertThat(rows).hasSize(49);
        List<CoupledDipoles.Solution> solutions =
                rows.parallelStream().map(AggregateTest::solve).toList();
        return IntStream.range(0, rows.size())
                .mapToObj(i -> DynamicTest.dynamicTest(
                        "case " + rows.get(i).text("case"), () -> compare(solutions.get(i), rows.get(i))));
    }

    private static CoupledDipoles.Solution solve(Table.Row row) {
        return CoupledDipoles.solve(
                Aggregate.stored(
                        row.text("aggregate"), Cell.valueOf(row.text("cell").toUpperCase(Locale.ROOT))),
                row.number("x"),
                new RefractiveIndex(row.number("real"), row.number("imaginary")),
                SULPHATE,
                row.text("light").equals("z") ? PlaneWave.ALONG_Z : PlaneWave.FROM_ALL_SIDES);
    }

    private static void compare(CoupledDipoles.Solution solution, Table.Row row) {
        double tolerance = row.text("light").equals("z") ? 2e-4 : 0.003;
        assertNear(solution, row, "_dipole", tolerance, tolerance);
        assertThat(solution.efficiencies().extinction()).isCloseTo(solution.extinction(), withinPercentage(1e-4));
        if (!row.text("order").isEmpty() && row.number("real") == 1.95 && row.number("x") <= 1) {
            assertNear(solution, row, "_exact", 0.1, 0.05);
        }
    }

    private static void assertNear(
            CoupledDipoles.Solution solution, Table.Row row, String kind, double relative, double absolute) {
        double absorption = row.number("absorption" + kind);
        assertThat(solution.extinction()).isCloseTo(row.number("extinction" + kind), withinPercentage(100 * relative));
        assertThat(solution.efficiencies().absorption())
                .isCloseTo(absorption, within(absorption == 0 ? absolute : relative * absorption));
        assertThat(solution.efficiencies().asymmetry()).isCloseTo(row.number("asymmetry" + kind), within(absolute));
    }

    @ParameterizedTest
    @EnumSource(Growth.class)
    void monomersTouchInATreeAndNeverOverlap(Growth growth) {
        for (int count : new int[] {1, 2, 3, 37, 100}) {
            List<Vector> centres = growth.grow(count, new Random(count));
            int touching = 0;
            for (int i = 0; i < centres.size(); i++) {
                for (int j = 0; j < i; j++) {
                    double distance = centres.get(i).minus(centres.get(j)).length();
                    assertThat(distance).isGreaterThan(2 - 1e-9);
                    touching += distance < 2 + 1e-9 ? 1 : 0;
                }
            }
            assertThat(centres).hasSize(count);
            assertThat(touching).isEqualTo(count - 1);
        }
    }

    /** The dimensions tend to 3, 2.5 and 1.9 to 2 in large aggregates. These are from 400 of each, by another code. */
    @ParameterizedTest
    @CsvSource({
        "BALLISTIC, 9.58, 0.38, 2.87",
        "DIFFUSION_LIMITED, 12.77, 0.66, 2.40",
        "CLUSTER_CLUSTER, 18.2, 2.7, 1.89"
    })
    void hasItsKnownSizeAndFractalDimension(Growth growth, double gyration, double deviation, double dimension) {
        double[] logs = IntStream.of(32, 64, 128, 256)
                .mapToDouble(count -> IntStream.range(0, 20)
                        .mapToDouble(seed -> Math.log(
                                Aggregate.grow(growth, count, Cell.BARE, seed).radiusOfGyration()))
                        .average()
                        .orElseThrow())
                .toArray();
        double slope = (1.5 * (logs[3] - logs[0]) + 0.5 * (logs[2] - logs[1])) / (5 * Math.log(2));
        assertThat(Math.exp(logs[3])).isCloseTo(gyration, within(deviation));
        assertThat(1 / slope).isCloseTo(dimension, within(0.25));
    }
}
