package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.actino.host.Actino;
import io.actino.host.Comparison;
import io.actino.host.internal.compare.Outcome;
import io.actino.host.internal.compare.Pass;
import io.actino.host.internal.compare.Schedule;
import io.actino.host.internal.compare.Tally;
import io.actino.host.internal.config.ConfigLayer;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.HoconFiles;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.run.InputList;
import io.actino.host.internal.run.InputSet;
import io.actino.host.internal.run.Progress;
import io.actino.report.Report;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.junit.jupiter.api.Test;

/** What a cluster relies on: slices that are run apart, sent and merged give the report of the whole. */
class SlicedComparisonTest {
    private static final String EXPERIMENT = Experiments.CLOUDY + """
            timing = false
            output.brightness-temperature = true
            runs { old { shortwave.scheme = sw4 }, new { overlap = random } }
            sweep.atmosphere.co2 = [1 x, 2 x]""";

    private static Tally slice(long first, long end) throws IOException, ClassNotFoundException {
        Configuration configuration =
                Configuration.EMPTY.overriddenBy(ConfigLayer.of(HoconFiles.parse(EXPERIMENT, "the configuration")));
        Schedule schedule = new Schedule(Installation.onClassPath(), configuration);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (InputSet input = InputList.of(configuration).open(configuration, schedule.inputs());
                Pass pass = new Pass(schedule, input, 1);
                ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(pass.slice(first, end, (block, runs) -> {}, Progress.NONE, refusal -> {}));
        }
        return (Tally) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }

    @Test
    void mergedSlicesGiveTheSameBitsAndTheSamePage() throws Exception {
        Comparison whole =
                Actino.builder().config(EXPERIMENT).threads(3).buildExperiment().run();
        Tally merged = slice(7, 12);
        merged.merge(slice(0, 1));
        merged.merge(slice(1, 7));
        Comparison sliced = new Outcome(merged);

        assertThat(sliced.scores()).isNotEmpty().isEqualTo(whole.scores());
        assertThat(sliced.shares()).isNotEmpty().isEqualTo(whole.shares());
        assertThat(Report.of(sliced).html()).isEqualTo(Report.of(whole).html());
    }
}
