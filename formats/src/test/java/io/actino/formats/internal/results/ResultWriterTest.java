package io.actino.formats.internal.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.actino.api.Columns;
import io.actino.api.ConfigurationException;
import io.actino.api.Fluxes;
import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Spectrum;
import io.actino.formats.ColumnSource;
import io.actino.formats.InputFiles;
import io.actino.formats.NetcdfFile;
import io.actino.formats.Samples;
import io.actino.formats.StandardAtmospheres;
import io.actino.formats.internal.netcdf.NetcdfType;
import io.actino.formats.internal.netcdf.NetcdfWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultWriterTest {
    private static final Outputs SW = Outputs.SHORTWAVE;
    private static final Provenance PROVENANCE =
            new Provenance("1.2.3", "a = 1\nb = \"µ\"\n", List.of("one 1", "two 2"), List.of("in.nc"), "");
    private static final List<Quantity> VARIABLES = List.of(
            Inputs.PRESSURE,
            SW.up(),
            SW.heatingRate(),
            SW.cloudCover(),
            SW.spectralUp(),
            Inputs.TIME,
            Inputs.EXPERIMENT);

    @TempDir
    Path folder;

    private static ResultLayout layout(long columns, boolean boundariesOnly) {
        Spectrum bands = Spectrum.ofIntervals(
                Region.SHORTWAVE, List.of(List.of(new Range(14_000, 40_000)), List.of(new Range(2500, 14_000))));
        return new ResultLayout(
                columns,
                2,
                VARIABLES,
                boundariesOnly,
                Map.of(Region.SHORTWAVE, bands),
                List.of("=1+1, \"x\""),
                PROVENANCE);
    }

    /** Writes columns whose results are 10 times the column's number plus the value's index. */
    private static void write(ResultWriter writer, int first, int count) {
        double[][] pressure = new double[count][];
        Arrays.setAll(pressure, i -> new double[] {0, (1e5 + first + i) / 2, 1e5 + first + i});
        Columns columns = Columns.builder(count, 2)
                .set(Inputs.PRESSURE, pressure)
                .set(Inputs.TIME, 86_400)
                .set(Inputs.EXPERIMENT, 0)
                .build();
        Fluxes fluxes = new Fluxes(count, 2);
        for (Quantity quantity : List.of(SW.up(), SW.heatingRate(), SW.spectralUp())) {
            double[][] rows = fluxes.add(quantity, 2);
            for (int column = 0; column < count; column++) {
                int base = 10 * (first + column);
                Arrays.setAll(rows[column], i -> base + i);
            }
        }
        Arrays.fill(fluxes.add(SW.cloudCover(), 1), new double[] {Double.NaN});
        writer.write(first, columns, fluxes);
    }

    private Path result(String name, int columns, int block, boolean boundariesOnly, List<String> notices) {
        Path target = folder.resolve(name);
        try (ResultWriter writer = ResultWriter.create(target, layout(columns, boundariesOnly))) {
            for (int first = 0; first < columns; first += block) {
                write(writer, first, Math.min(block, columns - first));
            }
            assertThat(target).doesNotExist();
            writer.commit(notices);
        }
        return target;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 17})
    void netcdfHasEcradsNamesAndCfsAttributes(int columns) {
        Path path = result("out.nc", columns, 5, false, List.of("First.", "Second."));
        try (NetcdfFile file = NetcdfFile.open(path)) {
            assertThat(file.dimensions())
                    .containsAllEntriesOf(Map.of("column", columns, "half_level", 3, "level", 2, "band_sw", 2));
            assertThat(file.variable("spectral_flux_up_sw").dimensions())
                    .containsExactly("column", "half_level", "band_sw");
            assertThat(file.variable("flux_up_sw").read())
                    .isEqualTo(IntStream.range(0, 3 * columns)
                            .mapToDouble(i -> 10 * (i / 3) + i % 3)
                            .toArray());
            assertThat(file.variable("flux_up_sw").attributes().text("standard_name"))
                    .contains("upwelling_shortwave_flux_in_air");
            assertThat(file.variable("heating_rate_sw").attributes().text("units"))
                    .contains("K d-1");
            assertThat(file.variable("band_wavenumber1_sw").read()).containsExactly(14_000, 2500);
            assertThat(file.variable("expt_label").readStrings()).containsExactly("=1+1, \"x\"");
            assertThat(file.attributes().numbers("actino_format_version")).containsExactly(1);
            assertThat(file.attributes().text("actino_notices")).contains("First.\nSecond.");
        }
        assertThat(ResultFiles.provenance(path)).contains(PROVENANCE);
        try (ColumnSource input = InputFiles.open(Samples.ecrad(columns, 2).write(folder.resolve("input.nc")));
                FluxSource source = FluxSource.open(List.of(path), input)) {
            assertThat(source.read(0, Samples.readAll(input)).quantities())
                    .containsExactly(SW.up(), SW.cloudCover(), SW.heatingRate());
        }
    }

    /** Actino 1.0.0 wrote this file. It must never be regenerated. */
    @Test
    void aResultOfTheFirstFormatAlwaysOpens() throws Exception {
        Path path = Path.of(getClass().getResource("format-1.nc").toURI());
        Provenance provenance = ResultFiles.provenance(path).orElseThrow();
        assertThat(provenance.actinoVersion()).isEqualTo("1.0.0");
        assertThat(provenance.configuration()).contains("scheme = sw6", "scheme = g00");
        try (ColumnSource input = StandardAtmospheres.open(provenance.inputs());
                FluxSource source = FluxSource.open(List.of(path), input)) {
            Fluxes fluxes = source.read(0, Samples.readAll(input));
            assertThat(fluxes.quantities())
                    .containsExactly(SW.up(), Outputs.LONGWAVE.down(), Outputs.LONGWAVE.heatingRate());
            assertThat(fluxes.surface(Outputs.LONGWAVE.down(), 0)).isBetween(385.0, 405.0);
        }
    }

    @Test
    void theBytesDoNotDependOnTheBlocks() {
        assertThat(result("a.nc", 5000, 7, false, List.of()))
                .hasSameBinaryContentAs(result("b.nc", 5000, 4096, false, List.of()));
    }

    @Test
    void anyAmountOfNoticesFits() {
        List<String> notices = Collections.nCopies(3001, "Something happened.");
        try (NetcdfFile wordy = NetcdfFile.open(result("a.nc", 5000, 128, false, notices));
                NetcdfFile silent = NetcdfFile.open(result("b.nc", 5000, 128, false, List.of()))) {
            assertThat(wordy.attributes().text("actino_notices")).contains(String.join("\n", notices));
            for (String name : List.of("pressure_hl", "spectral_flux_up_sw", "band_wavelength_sw")) {
                assertThat(wordy.variable(name).read())
                        .isEqualTo(silent.variable(name).read());
            }
        }
    }

    @Test
    void boundariesKeepTheTopAndTheSurface() {
        try (NetcdfFile file = NetcdfFile.open(result("out.nc", 2, 2, true, List.of()))) {
            assertThat(file.variable("flux_up_sw").read()).containsExactly(0, 2, 10, 12);
            assertThat(file.variable("spectral_flux_up_sw").read()).containsExactly(0, 1, 4, 5, 10, 11, 14, 15);
            assertThat(file.has("heating_rate_sw")).isFalse();
        }
        assertThat(result("out.csv", 1, 1, true, List.of()))
                .content()
                .hasLineCount(3)
                .contains("\n0,2,")
                .endsWith(",100000.0,2.0,,4.0,5.0\n");
    }

    @Test
    void csvIsTidyAndItsTextStaysText() throws IOException {
        String labels = ",1970-01-02T00:00:00Z,\"'=1+1, \"\"x\"\"\",";
        assertThat(Files.readAllLines(result("OUT.CSV", 2, 1, false, List.of())))
                .hasSize(7)
                .startsWith(
                        "column,half_level,time (UTC),experiment,pressure_hl (Pa),flux_up_sw (W m-2),heating_rate_sw (K d-1),"
                                + "cloud_cover_sw (1),spectral_flux_up_sw_band0 (W m-2),spectral_flux_up_sw_band1 (W m-2)")
                .endsWith(
                        "1,1" + labels + "50000.5,11.0,11.0,,12.0,13.0", "1,2" + labels + "100001.0,12.0,,,14.0,15.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.nc", "out.csv"})
    void anUnfinishedRunLeavesTheEarlierResultAndNothingElse(String name) throws IOException {
        Path target = Files.writeString(folder.resolve(name), "earlier");
        try (ResultWriter writer = ResultWriter.create(target, layout(9000, false))) {
            write(writer, 0, 5000);
            assertThatThrownBy(() -> write(writer, 6000, 1)).isInstanceOf(IllegalArgumentException.class);
            assertThatThrownBy(() -> writer.commit(List.of())).isInstanceOf(IllegalStateException.class);
        }
        assertThat(target).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly(name);
    }

    @Test
    void refusesAnImpossibleTargetAtOnce() throws IOException {
        Files.createDirectory(folder.resolve("folder.nc"));
        Map.of("out.txt", ".nc (NetCDF) or .csv", "absent/out.nc", "no folder", "folder.nc", "a folder")
                .forEach((name, reason) -> assertThatThrownBy(
                                () -> ResultWriter.create(folder.resolve(name), layout(1, false))
                                        .close())
                        .isInstanceOf(ConfigurationException.class)
                        .hasMessageContaining(reason));
    }

    @Test
    void onlyOurResultsHaveAProvenanceAndANewerFormatIsRefused() throws IOException {
        assertThat(ResultFiles.provenance(Files.writeString(folder.resolve("run.conf"), "a = 1")))
                .isEmpty();
        assertThat(ResultFiles.provenance(Samples.ecrad(1, 1).write(folder.resolve("in.nc"))))
                .isEmpty();
        Path newer = new NetcdfWriter()
                .attribute("actino_format_version", NetcdfType.INT, 2)
                .attribute("actino_version", "9.0")
                .write(folder.resolve("newer.nc"));
        assertThatThrownBy(() -> ResultFiles.provenance(newer))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("9.0", "format 2", "newer Actino");
    }
}
