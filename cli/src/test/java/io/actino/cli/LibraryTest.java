package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Columns;
import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Model;
import io.actino.api.Outputs;
import io.actino.api.Region;
import io.actino.api.ShortwaveSolver;
import io.actino.formats.NetcdfFile;
import io.actino.host.Actino;
import io.actino.host.Installed;
import io.actino.host.Result;
import io.actino.host.Summary;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library does what the commands do. */
class LibraryTest {
    private static final Path CLOUDY = Experiments.EXAMPLES.resolve("cloudy.nc");

    @Test
    void aFileRunsToTheFileThatTheCommandWrites(@TempDir Path folder) {
        Summary summary = Actino.configure("overlap = random").run(CLOUDY, folder.resolve("library.nc"));
        Outcome.ok("run", CLOUDY, "--set", "overlap=random", "-o", folder.resolve("command.nc"));

        assertThat(folder.resolve("library.nc")).hasSameBinaryContentAs(folder.resolve("command.nc"));
        try (NetcdfFile file = NetcdfFile.open(folder.resolve("command.nc"))) {
            assertThat(Actino.configure("overlap = random")
                            .compute(CLOUDY)
                            .fluxes()
                            .top(Outputs.SHORTWAVE.up(), 0))
                    .isEqualTo(file.variable("flux_up_sw").read()[0]);
        }
        assertThat(summary.columnCount()).isEqualTo(12);
        assertThat(summary.tables())
                .extracting(Summary.Table::title)
                .containsExactly("sw6, with overlap = random", "g00, with overlap = random");
    }

    @Test
    void itListsWhatIsInstalledAndFindsQuantitiesByName() {
        Actino actino = Actino.configure("");

        assertThat(Actino.builder().installed())
                .extracting(Installed::kind, Installed::name)
                .contains(tuple("scheme", "sw4"), tuple("overlap", "random"));
        assertThat(actino.quantity("co2_vmr")).containsSame(Gas.CO2.moleFraction());
        assertThat(actino.quantity("heating_rate_lw").orElseThrow().region()).hasValue(Region.LONGWAVE);
        assertThat(actino.quantity("flux_sideways")).isEmpty();
    }

    @Test
    void theColumnsAsComputedOnGiveTheSameFluxesAgain() {
        Columns given = LongwaveColumns.column(6, 220, 290).build().select(new int[300]).toBuilder()
                .set(
                        Inputs.SKIN_TEMPERATURE,
                        IntStream.range(0, 300)
                                .mapToDouble(i -> i == 200 ? -1 : 270 + 0.1 * i)
                                .toArray())
                .build();
        Result result = Actino.configure(
                        "skip-bad-columns = true, atmosphere { co2 = 600 ppm, temperature-offset = 2 K }")
                .compute(given);
        Columns used = result.columns();
        Model plain = Actino.configure("").model();

        assertThat(used.value(Inputs.SKIN_TEMPERATURE, 200)).isNaN();
        assertThat(used.value(Inputs.SKIN_TEMPERATURE, 299)).isCloseTo(301.9, within(1e-9));
        assertThat(plain.compute(used.select(299), notice -> {}).get(Outputs.LONGWAVE.up())[0])
                .containsExactly(result.fluxes().get(Outputs.LONGWAVE.up())[299]);
    }

    @Test
    void aModelGivesItsPartsAndTakesFurtherConfiguration() {
        Model model = Actino.configure("").model();

        assertThat(model.part(Region.SHORTWAVE, ShortwaveSolver.class)
                        .spectrum()
                        .size())
                .isEqualTo(6);
        assertThat(model.with("shortwave.scheme = sw4")
                        .spectrum(Region.SHORTWAVE)
                        .orElseThrow()
                        .size())
                .isEqualTo(4);
        assertThat(model.with("shortwave.scheme = none").outputs()).doesNotContain(Outputs.DIRECT);
    }
}
