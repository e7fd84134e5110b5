package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Region;
import io.actino.host.Comparison;
import io.actino.host.internal.scores.result.Layout;
import io.actino.host.internal.scores.result.Outcome;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class AttributionTest {
    private static Map<String, Double> shares(Comparison comparison, Region region, String quantity) {
        return comparison.shares().stream()
                .filter(share -> share.region() == region && share.quantity().equals(quantity))
                .collect(Collectors.toMap(Comparison.Share::cause, Comparison.Share::value));
    }

    private static void assertSharesAddUp(Comparison comparison, String run, Region region) {
        for (String quantity : List.of("top_up", "surface_down", "absorption", "top_cloud_effect")) {
            assertThat(shares(comparison, region, quantity).values().stream()
                            .mapToDouble(share -> share)
                            .sum())
                    .isCloseTo(comparison.score(run, region, quantity).bias(), within(1e-10));
        }
    }

    @Test
    void sw4ToSw6SplitsIntoGasesDropletsAndIce() {
        Comparison comparison = Experiments.example("sw4-sw6");

        assertThat(shares(comparison, Region.SHORTWAVE, "surface_down"))
                .containsOnlyKeys("bands + transmission", "liquid-radius", "ice-radius")
                .allSatisfy((cause, share) -> assertThat(share).isLessThan(-1));
        assertSharesAddUp(comparison, "sw6", Region.SHORTWAVE);
    }

    @Test
    void m91ToG00SplitsIntoLinesContinuumSurfaceAndIce() {
        Comparison comparison = Experiments.example("m91-g00");
        Map<String, Double> shares = shares(comparison, Region.LONGWAVE, "top_up");
        shares.values().removeIf(share -> share == 0);

        assertThat(shares).containsOnlyKeys("bands + transmission", "continuum", "surface-term", "ice-optics");
        assertSharesAddUp(comparison, "g00", Region.LONGWAVE);
    }

    @Test
    void twoCausesGetTheMeanOfTheirTwoEffects() {
        Comparison comparison = Experiments.run(Experiments.CLOUDY + """
                shortwave.scheme = none
                runs {
                  neither {}
                  overlap { overlap = random }
                  gas { atmosphere.co2 = 2 x }
                  both { overlap = random, atmosphere.co2 = 2 x }
                }""");
        ToDoubleFunction<String> mean =
                run -> comparison.score(run, Region.LONGWAVE, "top_up").mean();

        assertThat(shares(comparison, Region.LONGWAVE, "top_up").get("atmosphere.co2"))
                .isCloseTo(
                        (mean.applyAsDouble("gas")
                                        - mean.applyAsDouble("neither")
                                        + mean.applyAsDouble("both")
                                        - mean.applyAsDouble("overlap"))
                                / 2,
                        within(1e-10));
        assertThat(Outcome.of(comparison).layout().variants())
                .as("the runs serve as the mixtures")
                .hasSize(4);
    }

    @Test
    void keysThatWorkOnlyTogetherCountAsOne() {
        Comparison comparison = Experiments.run("""
                longwave.scheme = none
                runs {
                  clear {}
                  cloudy { shortwave.scheme = sw4, atmosphere.cloud { top = 700 hPa, base = 850 hPa, liquid-water-path = 50 g/m2 } }
                }""");

        assertThat(shares(comparison, Region.SHORTWAVE, "top_up").keySet())
                .hasSize(4)
                .anyMatch(cause -> cause.contains("cloud.top")
                        && cause.contains("cloud.base")
                        && cause.contains("cloud.liquid-water-path"));
        assertSharesAddUp(comparison, "cloudy", Region.SHORTWAVE);
    }

    @Test
    void theLimitOnExtraRunsIsKeptAndTold() {
        String runs = "longwave.scheme = none, sweep.shortwave.scheme = [sw4, sw6], attribution-limit = ";

        assertThat(Experiments.run(runs + 6).shares()).isNotEmpty();
        Comparison limited = Experiments.run(runs + 5);
        assertThat(limited.shares()).isEmpty();
        assertThat(limited.notices()).anyMatch(notice -> notice.contains("limit of 5 extra runs"));
    }

    @Test
    void relatedPartsAreJoinedToKeepWithinTheLimit() {
        Comparison comparison = Experiments.run(Experiments.CLOUDY
                + "shortwave.scheme = none, sweep.longwave.scheme = [m91, g00], attribution-limit = 30");

        assertThat(shares(comparison, Region.LONGWAVE, "top_up")).hasSize(5).containsKey("ice-optics + ice-radius");
        assertSharesAddUp(comparison, "g00", Region.LONGWAVE);
    }

    @Test
    void aSolverBringsItsOwnKindsAlong() {
        Comparison comparison = Experiments.run(Experiments.CLOUDY + Experiments.ecckd()
                + "longwave.scheme = none, sweep.shortwave.scheme = [sw6, ecckd]");

        assertThat(shares(comparison, Region.SHORTWAVE, "top_up"))
                .containsKeys("solver + gas-optics", "liquid-optics", "ice-optics");
        assertSharesAddUp(comparison, "ecckd", Region.SHORTWAVE);
    }

    @Test
    void whatBothRunsShareIsNoCause() {
        Comparison comparison = Experiments.run(Experiments.CLOUDY + Experiments.ecckd()
                + "shortwave.scheme = ecckd, longwave.scheme = none, atmosphere.condensate-variability = 1\n"
                + "sweep.solver = [two-stream, tripleclouds]");

        assertThat(comparison.score("tripleclouds", Region.SHORTWAVE, "top_up").bias())
                .isNegative();
        assertThat(comparison.shares()).isEmpty();
    }

    @Test
    void aRegionThatAChangeCannotReachIsComputedOnce() {
        Layout layout = Outcome.of(Experiments.run(
                        "sweep { shortwave.scheme = [sw4, sw6], atmosphere.surface-albedo = [0.1, 0.5] }"))
                .layout();

        assertThat(layout.variants())
                .filteredOn(variant -> variant.region() == Region.LONGWAVE)
                .hasSize(1);
        assertThat(layout.runs())
                .extracting(run -> run.variant(Region.SHORTWAVE))
                .doesNotHaveDuplicates()
                .hasSize(4);
    }

    @Test
    void forcingIsEachModelsOwnAnswerToTheAtmosphere() {
        Comparison comparison =
                Experiments.run("sweep { atmosphere.co2 = [280 ppm, 560 ppm], continuum = [none, roberts] }");
        Comparison.Score forcing = comparison.score("roberts+co2=560 ppm", Region.LONGWAVE, "tropopause_forcing");

        // Doubling gives about 5 W m⁻² in clear skies before the stratosphere adjusts (Collins et al. 2006).
        assertThat(forcing.reference()).isEqualTo("roberts+co2=280 ppm");
        assertThat(forcing.mean()).isBetween(3.0, 6.0);
    }
}
