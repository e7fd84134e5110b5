package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.actino.formats.internal.results.ResultWriter;
import io.actino.host.Actino;
import io.actino.host.Comparison;
import io.actino.host.internal.slices.PortableExperiment;
import io.actino.host.internal.slices.SliceResult;
import io.actino.host.internal.slices.SlicedExperiment;
import io.actino.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a cluster relies on: slices that are run apart, sent and merged give the report of the whole. */
class SlicedComparisonTest {
    private static final String EXPERIMENT = Experiments.CLOUDY + """
            timing = false
            output.brightness-temperature = true
            runs { old { shortwave.scheme = sw4 }, new { overlap = random } }
            sweep.atmosphere.co2 = [1 x, 2 x]""";

    /** Runs slices of five columns or fewer, each on its own pass, and merges them out of order. */
    private static Comparison sliced(Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("experiment.conf"), EXPERIMENT);
        SlicedExperiment experiment = new PortableExperiment(
                        file.toString(), List.of(), List.of(), List.of(), folder.getFileSystem(), notice -> {})
                .rebuild(List.of(), folder.getFileSystem());
        SlicedExperiment.Cut cut = experiment.cut(List.of(experiment.survey(0)), 5);
        List<SliceResult> results = cut.slices().stream()
                .map(slice -> experiment.run(
                        cut,
                        slice,
                        1,
                        (run, layout) -> ResultWriter.create(folder.resolve(run + ".nc"), layout),
                        notice -> {}))
                .map(result -> SliceResult.fromBytes(result.toBytes()))
                .toList();
        assertThat(results).hasSize(3);
        return experiment
                .finish(cut, results.get(2).merge(results.get(0)).merge(results.get(1)))
                .outcome();
    }

    @Test
    void mergedSlicesGiveTheSameBitsAndTheSamePage(@TempDir Path folder) throws IOException {
        Comparison whole =
                Actino.builder().config(EXPERIMENT).threads(3).buildExperiment().run();
        Comparison sliced = sliced(folder);

        assertThat(sliced.scores()).isNotEmpty().isEqualTo(whole.scores());
        assertThat(sliced.shares()).isNotEmpty().isEqualTo(whole.shares());
        assertThat(Report.of(sliced).html()).isEqualTo(Report.of(whole).html());
    }
}
