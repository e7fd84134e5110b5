package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import io.actino.api.Exhibit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds {@code reproduce} to the papers. Each distance is the one that docs/papers.md states, to its last digit. */
class ReproduceCommandTest {
    private static final double ROUNDING = 0.05;

    private record Value(String quantity, double published, Double computed) {
        double error() {
            return computed - published;
        }
    }

    private record Row(String name, String model, String use, List<Value> values) {}

    private record Printed(String title, String verdict, List<Row> rows, Exhibit.Sheet evidence) {}

    private static final List<Printed> TABLES =
            List.of(new Gson().fromJson(Outcome.ok("reproduce", "--json").out(), Printed[].class));

    private static List<Row> rows(String title, String model) {
        List<Row> rows = TABLES.stream()
                .filter(table -> table.title().contains(title))
                .flatMap(table -> table.rows().stream())
                .filter(row -> row.model().matches(model))
                .toList();
        assertThat(rows).isNotEmpty();
        return rows;
    }

    @Test
    void ec3GivesMorcrettesLongwaveTable() {
        // These are the original code's fluxes on this grid, and the paper's distance from them.
        double[][] original = {{304.0, 292.2, 72.0}, {293.7, 276.5, 84.0}, {203.9, 180.0, 84.9}};
        double[] distance = {1.4, 5.0, 0.5};
        List<Row> rows = rows("Morcrette's table 2", "ec3");
        for (int atmosphere = 0; atmosphere < 3; atmosphere++) {
            for (int level = 0; level < 3; level++) {
                Value value = rows.get(atmosphere).values().get(level);
                assertThat(value.computed())
                        .isCloseTo(original[atmosphere][level], within(ROUNDING))
                        .isCloseTo(value.published(), within(distance[level] + ROUNDING));
            }
        }
    }

    @Test
    void saysWhichOfLiousFindingsHold() {
        assertThat(TABLES.stream().map(Printed::verdict).filter(Objects::nonNull))
                .containsExactly(
                        "holds",
                        "not established",
                        "holds",
                        "does not hold",
                        "holds",
                        "holds",
                        "does not hold",
                        "not established");
    }

    /** The values are those of an independent program for the same models. */
    @Test
    void givesTheNumbersBehindLiousFindings() {
        assertThat(evidence("Closed cells absorb more"))
                .containsExactly(new double[] {0.4844, 0.4516, 0.5629, 0.5252}, within(1e-4));
        assertThat(evidence("Closed cells scatter"))
                .containsExactly(new double[] {0.8504, 0.8365, 0.7930, 0.7797}, within(1e-4));
        double[] albedos = evidence("Soot and dust darken snow");
        assertThat(Arrays.copyOf(albedos, 4)).containsExactly(new double[] {0.984, 0.982, 0.990, 0.990}, within(0.002));
        assertThat(Arrays.copyOfRange(albedos, 8, 16))
                .containsExactly(new double[] {0.905, 0.878, 0.970, 0.969, 0.762, 0.697, 0.877, 0.857}, within(0.002));
    }

    private static double[] evidence(String claim) {
        Exhibit.Sheet sheet = TABLES.stream()
                .filter(table -> table.title().startsWith(claim))
                .findFirst()
                .orElseThrow()
                .evidence();
        return IntStream.range(0, sheet.labels().size())
                .boxed()
                .flatMap(row ->
                        sheet.columns().stream().map(column -> column.values().get(row)))
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    @Test
    void ec3GivesMorcrettesShortwaveTable() {
        assertThat(rows("Morcrette's table 3", "ec3"))
                .hasSize(6)
                .flatExtracting(Row::values)
                .allSatisfy(
                        value -> assertThat(value.error()).as(value.quantity()).isCloseTo(0, within(8.0)));
    }

    @Test
    void theReconstructionsAreFilledInAndMarked() {
        assertThat(rows("Morcrette's", "ec[12]")).hasSize(18).allSatisfy(row -> {
            boolean sunlit = row.name().matches(".* 0\\.\\d.*");
            assertThat(row.use()).isEqualTo(row.name().startsWith("midlatitude-summer") && !sunlit ? "test" : "fitted");
            assertThat(row.values())
                    .allSatisfy(value -> assertThat(value.computed()).isPositive());
        });
    }

    @Test
    void theContinuumSetsChangeTheFluxesAsGiorgettaAndWildFound() {
        List<Row> sets = rows("Giorgetta", "[a-z].*");
        assertThat(sets).hasSize(25);
        for (Row row : sets) {
            Row base = sets.stream()
                    .filter(other ->
                            other.name().equals(row.name()) && other.model().equals("roberts"))
                    .findFirst()
                    .orElseThrow();
            for (int i = 0; i < 3; i++) {
                double error = row.values().get(i).error();
                assertThat(error).as("%s", row).isCloseTo(0, within((i == 0 ? 5.2 : 3.6) + ROUNDING));
                assertThat(error - base.values().get(i).error())
                        .as("change in %s", row)
                        .isCloseTo(0, within((i == 0 ? 1.3 : 0.4) + ROUNDING));
            }
        }
        assertThat(rows("table 5", "C - A"))
                .flatExtracting(Row::values)
                .allSatisfy(value -> assertThat(value.error()).isCloseTo(0, within(1.3)));
    }

    @Test
    void sw6IsAboutTwoPercentBelowSw4() {
        assertThat(rows("SW6", ".*"))
                .hasSize(6)
                .allSatisfy(row -> assertThat(row.values().get(0).computed()).isNegative());
        // The original codes give -2.3% in the mean of the twenty clear cases.
        assertThat(rows("SW6", ".*").get(4).values().get(0).computed()).isCloseTo(-2.3, within(ROUNDING));
    }

    @Test
    void coverFollowsTheRules() {
        List<Value> covers = rows("cloud cover", ".*").stream()
                .map(row -> row.values().get(0))
                .toList();
        assertThat(covers)
                .allSatisfy(value -> assertThat(value.error()).isCloseTo(0, within(1e-12)))
                .extracting(Value::computed)
                .hasSize(3)
                .isSorted();
    }

    @Test
    void theReportHasFigureOneAndTheExperimentsRunAsTheyAre(@TempDir Path folder) throws IOException {
        assertThat(Outcome.ok("reproduce", "-o", folder).out())
                .contains("ec1 (fitted)", "ec2 (test)", "reconstructions");
        assertThat(folder.resolve("report.html")).content().contains("figure 1a", "figure 1b", "Giorgetta");
        for (String experiment : List.of("giorgetta-wild", "overlap", "sw6-sw4", "morcrette-shortwave")) {
            Outcome.ok(
                    "compare", folder.resolve("experiments/" + experiment + ".conf"), "-o", folder.resolve(experiment));
            assertThat(folder.resolve(experiment).resolve("summary.csv")).isNotEmptyFile();
        }
    }
}
