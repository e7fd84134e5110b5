package io.actino.formats;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.actino.api.InputException;
import io.actino.formats.internal.netcdf.ClassicFormat;
import io.actino.formats.internal.netcdf.NetcdfType;
import io.actino.formats.internal.netcdf.NetcdfWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetcdfFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"classic", "offset64", "cdf5", "netcdf4"})
    void readsWhatUnidatasLibraryWrote(String kind) throws Exception {
        try (NetcdfFile file = NetcdfFile.open(Samples.container(kind))) {
            assertThat(file.dimensions()).containsAllEntriesOf(Map.of("time", 4, "y", 5, "x", 7, "three", 3));
            assertThat(file.attributes().names()).containsExactlyInAnyOrder("title", "limits");
            assertThat(file.attributes().text("title")).contains("Sample at 20 °C");
            assertThat(file.attributes().numbers("limits")).containsExactly(1.5, 2.5);
            assertThat(file.has("y")).isFalse();
            assertThat(file.variable("cube").dimensions()).containsExactly("time", "y", "x");
            assertThat(file.variable("x").attributes().text("units")).contains("m");
            assertThat(file.variable("x").read()).containsExactly(-3, -2, -1, 0, 1, 2, 3);
            assertThat(file.variable("scalar").read()).containsExactly(1361.5);
            assertThat(file.variable("odd").read()).containsExactly(-1, 2, -3, 4);
            assertThat(file.variable("plane").read(new int[] {1, 2}, new int[] {2, 2}))
                    .containsExactly(9, 10, 16, 17);
            assertThat(Arrays.stream(file.variable("unwritten").read()))
                    .hasSize(5)
                    .allMatch(value -> value.isNaN());
            assertThat(file.variable("label").readStrings()).containsExactly("a", "bc", "def", "g");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"classic", "offset64", "cdf5", "netcdf4"})
    void readsAnyHyperslab(String kind) throws Exception {
        SplittableRandom random = new SplittableRandom(1);
        int[] shape = {4, 5, 7};
        try (NetcdfFile file = NetcdfFile.open(Samples.container(kind))) {
            for (int trial = 0; trial < 300; trial++) {
                int[] start = Arrays.stream(shape)
                        .map(length -> random.nextBoolean() ? 0 : random.nextInt(length))
                        .toArray();
                int[] count = IntStream.range(0, 3)
                        .map(axis -> random.nextInt(shape[axis] - start[axis] + 1))
                        .toArray();
                double[] expected = IntStream.range(0, 140)
                        .filter(i -> inside(i / 35, start[0], count[0])
                                && inside(i / 7 % 5, start[1], count[1])
                                && inside(i % 7, start[2], count[2]))
                        .asDoubleStream()
                        .toArray();
                assertThat(file.variable(trial % 2 == 0 ? "cube" : "packed").read(start, count))
                        .isEqualTo(expected);
            }
            assertThatThrownBy(() -> file.variable("cube").read(new int[] {3, 0, 0}, new int[] {2, 1, 1}))
                    .isInstanceOf(InputException.class);
        }
    }

    @Test
    void namesWhatIsInGroupsByItsPath() throws Exception {
        try (NetcdfFile file = NetcdfFile.open(Samples.container("groups"))) {
            assertThat(file.variables()).map(NetcdfVariable::name).containsExactly("x");
            assertThat(file.allVariables())
                    .map(NetcdfVariable::name)
                    .containsExactly("x", "air/t", "air/inner/t", "sea/t");
            NetcdfVariable inner = file.variable("air/inner/t");
            assertThat(inner.group()).isEqualTo("air/inner");
            assertThat(inner.localName()).isEqualTo("t");
            assertThat(inner.dimensions()).containsExactly("air/inner/y", "x");
            assertThat(file.variable("air/t").read()).containsExactly(10, 11, 12);
            assertThat(inner.read()).containsExactly(20, 21, 22, 23, 24, 25);
        }
    }

    private static boolean inside(int index, int start, int count) {
        return index >= start && index < start + count;
    }

    @ParameterizedTest
    @ValueSource(strings = {"cdf5", "netcdf4"})
    void readsTheWiderIntegers(String kind) throws Exception {
        try (NetcdfFile file = NetcdfFile.open(Samples.container(kind))) {
            assertThat(file.variable("wide").read()).containsExactly(-0x1p40, 0, 0x1p40);
            assertThat(file.variable("unsigned").read()).isEqualTo(new double[] {0, 0x1p31, NaN});
        }
    }

    @Test
    void whatNetcdf4NeverWroteIsMissingNotZero() throws Exception {
        try (NetcdfFile file = NetcdfFile.open(Samples.container("netcdf4"))) {
            assertThat(file.variable("patchy").read(new int[] {0, 1}, new int[] {5, 1}))
                    .isEqualTo(new double[] {NaN, NaN, 15, NaN, NaN});
            assertThat(file.variable("no_chunks").read(new int[] {4, 5}, new int[] {1, 2}))
                    .isEqualTo(new double[] {NaN, NaN});
            assertThat(file.variable("shorter").read()).isEqualTo(new double[] {1, 2, NaN, NaN});
            assertThat(file.variable("empty").read()).isEmpty();
            assertThat(file.variable("big_endian").read())
                    .isEqualTo(file.variable("plane").read());
            assertThat(file.variable("strings").readStrings()).containsExactly("one", "", "drei µ");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"classic", "netcdf4"})
    void readsFromAnotherFileSystem(String kind) throws Exception {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("files.zip"), Map.of("create", "true"));
                NetcdfFile file = NetcdfFile.open(Files.copy(Samples.container(kind), zip.getPath("sample")))) {
            assertThat(file.variable("cube").read())
                    .isEqualTo(IntStream.range(0, 140).asDoubleStream().toArray());
        }
    }

    @Test
    void checksumsAreChecked() throws Exception {
        try (NetcdfFile file = NetcdfFile.open(Samples.container("netcdf4"))) {
            assertThat(file.variable("checksummed").read())
                    .isEqualTo(file.variable("plane").read());
            assertThat(file.variable("checksummed_bytes").read())
                    .startsWith('A', 'c')
                    .hasSize(7);
        }
        String bytes = Files.readString(Samples.container("netcdf4"), StandardCharsets.ISO_8859_1);
        Path changed = Files.writeString(
                folder.resolve("changed.nc"), bytes.replace("Actino!", "Actino?"), StandardCharsets.ISO_8859_1);
        try (NetcdfFile file = NetcdfFile.open(changed)) {
            assertThatThrownBy(file.variable("checksummed_bytes")::read)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("checksum");
        }
    }

    @Test
    void everyMarkOfAMissingValueGivesNaN() {
        NetcdfWriter writer = new NetcdfWriter().dimension("n", 3);
        writer.variable("fill", NetcdfType.SHORT, "n")
                .attribute("_FillValue", NetcdfType.SHORT, -99)
                .attribute("scale_factor", NetcdfType.DOUBLE, 0.5)
                .values(2, -99, 6);
        writer.variable("wider_mark", NetcdfType.FLOAT, "n")
                .attribute("missing_value", NetcdfType.DOUBLE, 1e20)
                .values(1, 1e20, 3);
        writer.variable("narrower_mark", "n")
                .attribute("missing_value", NetcdfType.FLOAT, 1e20)
                .values(1, 1e20, 3);
        writer.variable("several_marks", "n")
                .attribute("missing_value", NetcdfType.DOUBLE, -888, -999)
                .values(1, -999, 3);
        writer.variable("mark_as_text", "n")
                .attribute("missing_value", "-9999.")
                .values(1, -9999, 3);
        writer.variable("default_fill", "n").values(1, 9.969209968386869e36, 3);
        writer.variable("range", "n")
                .attribute("valid_range", NetcdfType.DOUBLE, 1, 3)
                .values(1, 4, 3);
        writer.variable("least", "n")
                .attribute("valid_min", NetcdfType.DOUBLE, 1)
                .values(1, 0, 3);
        writer.variable("unpacked_range", NetcdfType.SHORT, "n")
                .attribute("valid_range", NetcdfType.FLOAT, 1, 3)
                .attribute("scale_factor", NetcdfType.DOUBLE, 0.125)
                .values(8, 40, 24);
        writer.variable("unsigned", NetcdfType.BYTE, "n")
                .attribute("_Unsigned", "true")
                .attribute("_FillValue", NetcdfType.BYTE, -1)
                .attribute("add_offset", NetcdfType.DOUBLE, -200)
                .values(201, 255, 203);
        try (NetcdfFile file = NetcdfFile.open(writer.write(folder.resolve("marks.nc")))) {
            assertThat(file.variables())
                    .hasSize(10)
                    .allSatisfy(variable ->
                            assertThat(variable.read()).as(variable.name()).isEqualTo(new double[] {1, NaN, 3}));
        }
    }

    @ParameterizedTest
    @EnumSource(ClassicFormat.class)
    void aLoneRecordVariableIsNotPadded(ClassicFormat format) throws IOException {
        NetcdfWriter writer = new NetcdfWriter(format).recordDimension("time", 3);
        writer.variable("short", NetcdfType.SHORT, "time").values(1, 2, 3);
        Path path = writer.write(folder.resolve("lone.nc"));
        assertThat(Files.readAllBytes(path)).endsWith(0, 1, 0, 2, 0, 3);
        try (NetcdfFile file = NetcdfFile.open(path)) {
            assertThat(file.variable("short").read()).containsExactly(1, 2, 3);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void readsMoreThanOneWindowOfBytes(boolean records) {
        NetcdfWriter writer =
                records ? new NetcdfWriter().recordDimension("row", 3) : new NetcdfWriter().dimension("row", 3);
        double[] values = IntStream.range(0, 3 * 50_000).asDoubleStream().toArray();
        writer.dimension("x", 50_000).variable("other", "row", "x");
        writer.variable("long", "row", "x").values(values);
        try (NetcdfFile file = NetcdfFile.open(writer.write(folder.resolve("long.nc")))) {
            assertThat(file.variable("long").read(new int[] {0, 49_999}, new int[] {3, 1}))
                    .containsExactly(49_999, 99_999, 149_999);
            assertThat(file.variable("long").read()).isEqualTo(values);
        }
    }

    @Test
    void readsTheLayoutsOfLaterHdf5() throws Exception {
        try (NetcdfFile file = NetcdfFile.open(Samples.container("hdf5-110"))) {
            for (String name : List.of("unlimited_middle", "unlimited_last", "with_room", "checksum_last")) {
                assertThat(file.variable(name).read())
                        .as(name)
                        .containsExactly(
                                IntStream.range(0, 105).asDoubleStream().toArray());
            }
            assertThat(Stream.of("note8", "note9", "note10", "note11")
                            .map(name ->
                                    file.attributes().text(name).orElseThrow().length()))
                    .containsExactly(9, 3000, 5000, 6000);
            assertThatThrownBy(() -> file.variable("patchy").read()).hasMessageContaining("written only in part");
        }
    }
}
