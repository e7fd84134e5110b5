package io.actino.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Columns;
import io.actino.api.ConfigurationException;
import io.actino.api.Fluxes;
import io.actino.api.Gas;
import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ActinoTest {
    private static final Columns COLUMN = columns(1);

    private static Columns columns(int count) {
        return Columns.builder(count, 2)
                .set(Inputs.PRESSURE, new double[] {0, 50_000, 100_000})
                .set(Inputs.TEMPERATURE, new double[] {220, 255, 288})
                .set(
                        ToyPlugin.SOOT,
                        IntStream.range(0, count).mapToDouble(i -> i * 1e-3).toArray())
                .build();
    }

    private static Actino.Builder toy() {
        return Actino.builder().config("shortwave.scheme = beam, longwave.scheme = slab");
    }

    private static double shade(Actino.Builder builder) {
        return builder.build().compute(COLUMN).fluxes().top(ToyPlugin.SHADE, 0);
    }

    @Test
    void givesBeersLawWithTheDefaultSun() {
        Result result = toy().build().compute(COLUMN);
        assertThat(result.fluxes().surface(Outputs.SHORTWAVE.down(), 0))
                .isCloseTo(1361 * 0.5 * Math.exp(-0.1), within(1e-10));
        assertThat(result.notices())
                .anyMatch(notice -> notice.contains("solar-zenith-angle = 60 deg")
                        && notice.contains("co2 = 420 ppm")
                        && notice.contains("h2o = 0"));
    }

    @Test
    void heatingAddsUpToTheFluxDifference() {
        double[] heating = toy().build().compute(COLUMN).fluxes().get(Outputs.SHORTWAVE.heatingRate())[0];
        double absorbed = (heating[0] + heating[1]) / 86_400 * 1004.7088580 * 50_000 / 9.80665;
        assertThat(absorbed).isCloseTo(680.5 * (1 - Math.exp(-0.1)), within(1e-7));
    }

    @Test
    void strongerLayersAndRegionsWin() {
        assertThat(shade(toy().set("shortwave.scheme", "dusk"))).isEqualTo(3);
        assertThat(shade(toy().config("shortwave.scheme = dusk, beam.depth = 500")))
                .isEqualTo(1.5);
        assertThat(shade(toy().config("tint = dark, shortwave.tint = sunny"))).isEqualTo(0.5);
        assertThat(shade(toy().config("shortwave.tint = sunny").set("tint", "dark")))
                .isEqualTo(1);
    }

    @Test
    void aNameThatOnlyOneRegionHasServesThatRegion() {
        Actino actino = toy().config("tint = sunny").build();
        assertThat(actino.configuration()).contains("tint = sunny", "tint = pale");
        assertThat(actino.compute(COLUMN).notices()).anyMatch(notice -> notice.contains("only in the shortwave"));
    }

    @Test
    void theResolvedConfigurationGivesTheSameModel() {
        Actino first = toy().config("shortwave.scheme = dusk, atmosphere.soot-load = 0.25, output.spectral = true")
                .build();
        Actino second = Actino.configure(first.configuration());
        assertThat(second.configuration()).isEqualTo(first.configuration());
        assertThat(second.compute(COLUMN).fluxes().top(ToyPlugin.SHADE, 0)).isEqualTo(3.25);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "tnit = dark | did you mean 'tint'",
                "shortwave { tint = drak } | did you mean 'dark'",
                "longwave.tint = sunny | no longwave tint",
                "shortwave.scheme = bean | did you mean 'beam'",
                "shortwave = beam | did you mean 'shortwave.scheme'",
                "beam.dept = 1 | did you mean 'beam.depth'",
                "co2 = 560 ppm | did you mean 'atmosphere.co2'",
                "atmosphere.surface-albdeo = 0.3 | did you mean 'atmosphere.surface-albedo'",
                "output.variables = [flux_up_sx] | did you mean 'flux_up_sw'",
                "beam.depth = 20 km | expected 0 to 10000 m",
                "beam.depth = 3 K | beam.depth = 3 K",
                "output.spectral = maybe | expected true or false",
                "atmosphere.co2 = 560 | expected 0 to 1 mol mol-1",
                "atmosphere.h2o = 0.01 | by mass or by volume",
                "shortwave.solver = picky | works only with tint = dark, not with tint = pale"
            })
    void aMistakeGivesFileLineAndRemedy(String line, String remedy, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("my.conf"), "# A comment\n\n" + line + "\n");
        assertThatThrownBy(() -> toy().config(file).build())
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContainingAll("my.conf, line 3", remedy);
    }

    @Test
    void whatNoPartReadsIsReported() {
        Columns withMethane =
                COLUMN.toBuilder().set(Gas.CH4.moleFraction(), 2e-6).build();
        List<String> notices = toy().config("shortwave.scheme = none, beam.depth = 1, atmosphere.n2o = 1 ppm")
                .build()
                .compute(withMethane)
                .notices();
        assertThat(notices)
                .anyMatch(notice -> notice.contains("beam.depth = 1 has no effect"))
                .anyMatch(notice -> notice.contains("atmosphere.n2o = 1 ppm has no effect"))
                .anyMatch(notice -> notice.startsWith("Not used") && notice.contains("ch4_vmr"));
    }

    @Test
    void faultsOfPartsNameTheirPlugin() {
        assertThatThrownBy(() -> toy().set("tint", "broken").build())
                .hasMessageContainingAll("tint = broken", "plugin host", "no paint");
        assertThatThrownBy(() -> toy().set("tint", "void").build().compute(COLUMN))
                .isNotInstanceOf(InputException.class)
                .hasMessageContainingAll("Column 0", "NaN", "host", "tint = void");
    }

    @Test
    void temperatureIsLimitedInThinAirAndRefusedBelow() {
        Columns thermosphere = Columns.builder(1, 2)
                .set(Inputs.PRESSURE, new double[] {0.002, 10, 1e5})
                .set(Inputs.TEMPERATURE, new double[] {380, 250, 288})
                .build();
        Result result = toy().build().compute(thermosphere);
        assertThat(result.fluxes().top(Outputs.LONGWAVE.up(), 0)).isCloseTo(0.1 * 850.911, within(1e-3));
        assertThat(result.notices()).anyMatch(notice -> notice.contains("limited to 150 to 350 K"));

        Columns hot = thermosphere.toBuilder()
                .set(Inputs.TEMPERATURE, new double[] {250, 380, 288})
                .build();
        assertThatThrownBy(() -> toy().build().compute(hot))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("380 K at 0.1 hPa", "slab");
    }

    @Test
    void aBadColumnIsNamedOrSkipped() {
        double[] soot = new double[300];
        soot[217] = -1;
        Columns columns = columns(300).toBuilder().set(ToyPlugin.SOOT, soot).build();
        assertThatThrownBy(() -> toy().build().compute(columns))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("Column 217", "soot_load is -1", "0 to 9");

        Result result = toy().set("skip-bad-columns", "true").build().compute(columns);
        assertThat(IntStream.range(0, 300).filter(column -> result.fluxes().top(ToyPlugin.SHADE, column) != 0.1))
                .containsExactly(217);
        assertThat(result.fluxes().get(Outputs.LONGWAVE.up())[217]).hasSize(3).containsOnly(Double.NaN);
        assertThat(result.notices()).anyMatch(notice -> notice.contains("Column 217"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 17, 1000})
    void callersOnSeveralThreadsGetEachColumnsOwnAnswer(int count) {
        Actino actino = toy().threads(3).build();
        Columns columns = columns(count);
        List<Fluxes> results = IntStream.range(0, 8)
                .parallel()
                .mapToObj(call -> actino.compute(columns).fluxes())
                .toList();
        for (Fluxes fluxes : results) {
            assertThat(fluxes.get(Outputs.SHORTWAVE.down()).length).isEqualTo(count);
            for (int column = 0; column < count; column++) {
                assertThat(fluxes.surface(Outputs.SHORTWAVE.down(), column))
                        .isCloseTo(680.5 * Math.exp(-0.1 - column * 1e-3), within(1e-10));
            }
        }
    }
}
