package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Fluxes;
import io.actino.api.Outputs;
import io.actino.host.Actino;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the reconstructions of EC1 and EC2 share with the other longwave schemes, and what the commands say of them. */
class EcSeriesTest {
    @ParameterizedTest
    @ValueSource(strings = {"ec1", "ec2"})
    void anIsothermalColumnEmitsAsABlackBodyAndAnEmptyOneSendsNothingDown(String scheme) {
        Actino model = LongwaveColumns.model(scheme, "");
        Fluxes isothermal =
                model.compute(LongwaveColumns.column(12, 270, 270).build()).fluxes();
        assertThat(isothermal.get(Outputs.LONGWAVE.up())[0])
                .containsOnly(new double[] {LongwaveColumns.blackBody(270)}, within(0.07));
        Fluxes empty = model.compute(LongwaveColumns.transparent(LongwaveColumns.column(12, 220, 290))
                        .build())
                .fluxes();
        assertThat(empty.get(Outputs.LONGWAVE.down())[0]).containsOnly(new double[] {0}, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ec1", "ec2"})
    void describeCallsThemReconstructionsAndNamesTheFittedRows(String scheme) {
        assertThat(Outcome.ok("describe", scheme).out().replaceAll("\\s+", " "))
                .contains("reconstruction", "tropical and subarctic-winter rows", "midlatitude-summer rows");
    }

    @Test
    void neitherGivesABrightnessTemperatureInSilence() {
        String wanted = "output.brightness-temperature=true";
        assertThat(Outcome.refused("run", "--longwave", "ec1", "--set", wanted)).contains("window");
        assertThat(Outcome.of("run", "--longwave", "ec2", "--set", wanted).err())
                .contains("output.brightness-temperature");
    }
}
