package io.actino.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.actino.api.InputException;
import io.actino.formats.internal.netcdf.NetcdfWriter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever happens to a file's bytes, reading it ends soon, with values or with an error that names the file. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedNetcdfTest {
    private static final int TRIALS = Integer.getInteger("actino.trials", 400);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"classic", "offset64", "cdf5", "netcdf4"})
    void aFileCutAnywhereIsRefusedOnOpening(String kind) throws Exception {
        byte[] whole = Files.readAllBytes(Samples.container(kind));
        // The last byte of a classic sample is padding.
        for (int length = whole.length - 2; length >= 0; length -= 1 + whole.length / 200) {
            Path cut = Files.write(folder.resolve("cut.nc"), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> NetcdfFile.open(cut).close())
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("cut.nc")
                    .hasMessageContaining(length > 200 ? "cut short" : "");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"classic", "offset64", "cdf5", "netcdf4"})
    void damagedBytesGiveValuesOrAClearError(String kind) throws Exception {
        int refused = refusals(Files.readAllBytes(Samples.container(kind)), path -> {
            try (NetcdfFile file = NetcdfFile.open(path)) {
                for (NetcdfVariable variable : file.variables()) {
                    if (variable.isText()) {
                        assertThat(variable.readStrings()).isNotNull();
                    } else {
                        assertThat(variable.read()).hasSizeLessThan(100_000);
                    }
                }
            }
        });
        assertThat(refused).isBetween(TRIALS / 10, TRIALS - 1);
    }

    @Test
    void aDamagedEcradFileGivesColumnsOrAClearError() throws IOException {
        NetcdfWriter file = Samples.ecrad(2, 2).dimension("band", 6);
        file.variable("sw_albedo", "column", "band").attribute("units", "%").values(20);
        file.variable("time", "column")
                .attribute("units", "days since 2001-02-03 04:05")
                .values(1);
        int refused = refusals(Files.readAllBytes(file.write(folder.resolve("sound.nc"))), path -> {
            try (ColumnSource source = InputFiles.open(path)) {
                assertThat(Samples.readAll(source).size()).isEqualTo(2);
            }
        });
        assertThat(refused).isBetween(TRIALS / 10, TRIALS - 1);
    }

    @Test
    void aHeaderThatClaimsTooMuchIsRefusedBeforeAllocating() throws IOException {
        byte[] bytes =
                Files.readAllBytes(Samples.ecrad(new NetcdfWriter(), 0, 3).write(folder.resolve("claim.nc")));
        ByteBuffer.wrap(bytes).putInt(4, Integer.MAX_VALUE);
        Path path = Files.write(folder.resolve("claim.nc"), bytes);
        assertThatThrownBy(() -> NetcdfFile.open(path).close())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cut short");
    }

    @Test
    void saysWhatIsWrongWithAPathThatHoldsNoNetcdf() throws IOException {
        Path empty = Files.createFile(folder.resolve("empty.nc"));
        Path text = Files.writeString(folder.resolve("text.nc"), "<html>Not found</html>");
        assertThatThrownBy(() -> NetcdfFile.open(empty).close()).hasMessageContaining("is empty");
        assertThatThrownBy(() -> NetcdfFile.open(text).close()).hasMessageContaining("not a NetCDF file");
        assertThatThrownBy(() -> InputFiles.open(folder).close()).hasMessageContaining("a folder");
        assertThatThrownBy(() -> InputFiles.open(folder.resolve("absent")).close())
                .hasMessageContaining("no such file");
    }

    private int refusals(byte[] sound, Consumer<Path> reader) throws IOException {
        SplittableRandom random = new SplittableRandom(sound.length);
        byte[] extremes = {0, 1, 0x7f, (byte) 0x80, (byte) 0xff};
        int refused = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            byte[] bytes = sound.clone();
            for (int left = random.nextInt(1, 4); left > 0; left--) {
                bytes[random.nextInt(bytes.length)] =
                        random.nextBoolean() ? extremes[random.nextInt(extremes.length)] : (byte) random.nextInt();
            }
            try {
                reader.accept(Files.write(folder.resolve("damaged.nc"), bytes));
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("damaged.nc").hasMessageNotContaining("Exception");
                refused++;
            }
        }
        return refused;
    }
}
