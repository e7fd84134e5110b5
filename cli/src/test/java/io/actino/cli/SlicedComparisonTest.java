package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.actino.host.Actino;
import io.actino.host.Comparison;
import io.actino.host.internal.compare.Partial;
import io.actino.host.internal.compare.Pass;
import io.actino.host.internal.compare.Schedule;
import io.actino.host.internal.compare.Slice;
import io.actino.host.internal.config.ConfigLayer;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.HoconFiles;
import io.actino.host.internal.files.InputList;
import io.actino.host.internal.files.InputSet;
import io.actino.host.internal.files.Progress;
import io.actino.host.internal.plugins.Installation;
import io.actino.report.Report;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a cluster relies on: slices that are run apart, sent and merged give the report of the whole. */
class SlicedComparisonTest {
    private static final String EXPERIMENT = Experiments.CLOUDY + """
            timing = false
            output.brightness-temperature = true
            runs { old { shortwave.scheme = sw4 }, new { overlap = random } }
            sweep.atmosphere.co2 = [1 x, 2 x]""";

    /** Runs slices of five columns or fewer, each on its own pass, and merges them out of order. */
    private static Comparison sliced() {
        Configuration configuration =
                Configuration.EMPTY.overriddenBy(ConfigLayer.of(HoconFiles.parse(EXPERIMENT, "the configuration")));
        Schedule schedule = new Schedule(Installation.onClassPath(), configuration);
        InputList inputs = InputList.of(configuration);
        try (InputSet input = inputs.open(configuration, schedule.inputs());
                Pass last = new Pass(schedule, input, 1)) {
            List<Partial> partials = new ArrayList<>();
            for (Slice slice : Slice.cut(schedule, inputs, input, 5)) {
                try (InputSet own = inputs.open(configuration, schedule.inputs(), input.surveys());
                        Pass pass = new Pass(schedule, own, 1)) {
                    partials.add(Partial.fromBytes(pass.run(slice, Pass.Sink.NONE, Progress.NONE, refusal -> {})
                            .toBytes()));
                }
            }
            assertThat(partials).hasSize(3);
            return last.finish(partials.get(2)
                    .merge(partials.get(0))
                    .merge(partials.get(1))
                    .tally());
        }
    }

    @Test
    void mergedSlicesGiveTheSameBitsAndTheSamePage() {
        Comparison whole =
                Actino.builder().config(EXPERIMENT).threads(3).buildExperiment().run();
        Comparison sliced = sliced();

        assertThat(sliced.scores()).isNotEmpty().isEqualTo(whole.scores());
        assertThat(sliced.shares()).isNotEmpty().isEqualTo(whole.shares());
        assertThat(Report.of(sliced).html()).isEqualTo(Report.of(whole).html());
    }
}
