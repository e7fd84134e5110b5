package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.host.Comparison;
import io.actino.report.Report;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** RFMIP's weights and experiments survive a comparison, giving global means that were found separately. */
class RfmipComparisonTest {
    @Test
    void ecckdAndRrtmgpGiveTheirGlobalMeans() {
        Path input = References.shared("data/rfmip/multiple_input4MIPs_radiation_RFMIP_UColorado-RFMIP-1-2_none.nc");
        String results = Stream.of("rlu", "rld", "rsu", "rsd")
                .map(flux -> Experiments.quoted(
                        References.shared("data/rfmip/" + flux + "_Efx_RTE-RRTMGP-181204_rad-irf_r1i1p1f1_gn.nc")))
                .collect(Collectors.joining(", "));

        Comparison comparison = Experiments.run(Experiments.ecckd()
                + "input = %s\nruns { rrtmgp { results = [%s] }, ecckd { scheme = ecckd } }"
                        .formatted(Experiments.quoted(input), results));

        assertThat(means(comparison, "ecckd", 0))
                .containsExactly(new double[] {263.649, 315.699, 335.189, 47.446, 245.895}, within(5e-4));
        assertThat(means(comparison, "rrtmgp", 0))
                .containsExactly(new double[] {263.530, 315.634, 335.189, 47.549, 245.887}, within(5e-4));
        assertThat(means(comparison, "ecckd", 2))
                .containsExactly(new double[] {259.441, 319.040, 335.189, 47.339, 245.088}, within(5e-4));
        assertThat(means(comparison, "rrtmgp", 2))
                .containsExactly(new double[] {259.198, 319.056, 335.189, 47.426, 245.088}, within(5e-4));
        assertThat(Report.of(comparison).text())
                .contains("with the input's weights")
                .containsPattern("Present day.* 47.45 +245.9\\d +263.65 +315.70");
    }

    private static double[] means(Comparison comparison, String run, int experiment) {
        List<Comparison.Score> scores = comparison.scores().stream()
                .filter(score -> score.run().equals(run) && !score.experiment().isEmpty())
                .toList();
        String name = scores.stream()
                .map(Comparison.Score::experiment)
                .distinct()
                .toList()
                .get(experiment);
        Map<String, Double> means = scores.stream()
                .filter(score -> score.experiment().equals(name))
                .collect(Collectors.toMap(
                        score -> score.region().abbreviation() + " " + score.quantity(), Comparison.Score::mean));
        return Stream.of("lw top_up", "lw surface_down", "sw top_down", "sw top_up", "sw surface_down")
                .mapToDouble(means::get)
                .toArray();
    }
}
