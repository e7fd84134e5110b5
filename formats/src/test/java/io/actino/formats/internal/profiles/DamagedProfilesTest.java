package io.actino.formats.internal.profiles;

import static org.assertj.core.api.Assertions.assertThat;

import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Quantity;
import io.actino.formats.internal.netcdf.NetcdfWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Damage gives a clear refusal or sound columns: never another exception, a hang or a silent misreading. */
@Timeout(120)
class DamagedProfilesTest {
    private static final String NOISE = "0123456789.,;-+eE \t\n\r\"*#![]()/:x°\u0000";

    @TempDir
    Path folder;

    static Stream<String> examples() {
        return Stream.of(
                Examples.TABLE,
                Examples.WYOMING,
                Examples.LIBRADTRAN,
                Examples.RFM,
                "site;time;lat;lon;p;T;RH;ql\n;;;;hPa;°C;%;g/kg\na;2020-01-02 03:04;1,5;2;1000;15;80;0\na;2020-01-02 03:04;1,5;2;500;-20;40;0,1\nb;3 Jan 2020 03:04;1;2;900;10;70;0\nb;3 Jan 2020 03:04;1;2;300;-40;30;0\n");
    }

    private static String damaged(String text, SplittableRandom random) {
        StringBuilder result = new StringBuilder(text);
        for (int edits = random.nextInt(1, 4); edits > 0 && result.length() > 1; edits--) {
            int at = random.nextInt(result.length());
            int end = Math.min(result.length(), at + random.nextInt(1, 90));
            char noise = NOISE.charAt(random.nextInt(NOISE.length()));
            switch (random.nextInt(6)) {
                case 0 -> result.setLength(at);
                case 1 -> result.delete(at, end);
                case 2 -> result.insert(random.nextInt(result.length()), result.substring(at, end));
                case 3 -> result.insert(at, String.valueOf(noise).repeat(random.nextInt(20) == 0 ? 5000 : 1));
                default -> result.setCharAt(at, noise);
            }
        }
        return result.toString();
    }

    private static void isSoundOrRefused(Supplier<Read> reading, String damage) {
        Read read;
        try {
            read = reading.get();
        } catch (InputException e) {
            assertThat(e.getMessage())
                    .as(damage)
                    .contains("input")
                    .doesNotContain("Exception", "null")
                    .hasSizeLessThan(2000);
            return;
        } catch (RuntimeException e) {
            throw new AssertionError(damage, e);
        }
        for (int column = 0; column < read.columns().size(); column++) {
            if (read.faults().get(column).isEmpty()) {
                assertThat(read.columns().get(Inputs.PRESSURE)[column])
                        .as(damage)
                        .isSorted()
                        .doesNotHaveDuplicates();
                for (Quantity quantity : read.columns().quantities()) {
                    assertThat(Arrays.stream(read.columns().get(quantity)[column])
                                    .allMatch(quantity.range()::contains))
                            .as("%s in %s", quantity, damage)
                            .isTrue();
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void damagedTextIsReadSoundlyOrRefused(String example) {
        SplittableRandom random = new SplittableRandom(example.length());
        for (int trial = 0; trial < Integer.getInteger("actino.trials", 200); trial++) {
            String text = damaged(example, random);
            isSoundOrRefused(() -> Read.text(folder, text), text);
        }
    }

    /** A letter in a number must not lose its row or shift its neighbours. */
    @ParameterizedTest
    @MethodSource("examples")
    void aSpoiltDigitIsRefusedOrHarmless(String example) {
        Read whole = Read.text(folder, example);
        Matcher digits = Pattern.compile("(?<![A-Za-z])\\d(?=[\\d.,])").matcher(example);
        while (digits.find()) {
            String text = example.substring(0, digits.start()) + "x" + example.substring(digits.end());
            Read read;
            try {
                read = Read.text(folder, text);
            } catch (InputException e) {
                continue;
            }
            assertThat(read.profile(Inputs.TEMPERATURE)).as(text).isEqualTo(whole.profile(Inputs.TEMPERATURE));
            read.isSameAs(whole);
        }
    }

    @Test
    void damagedNetcdfIsReadSoundlyOrRefused() throws IOException {
        SplittableRandom random = new SplittableRandom(3);
        for (NetcdfWriter example : List.of(NetcdfProfileTest.sonde(8), NetcdfProfileTest.grid())) {
            byte[] whole = Files.readAllBytes(example.write(folder.resolve("whole.nc")));
            for (int trial = 0; trial < Integer.getInteger("actino.trials", 300); trial++) {
                byte[] bytes = whole.clone();
                int at = random.nextInt(bytes.length);
                bytes[at] = (byte) (random.nextBoolean() ? random.nextInt(256) : bytes[at] ^ (1 << random.nextInt(8)));
                isSoundOrRefused(() -> Read.bytes(folder, bytes), "byte " + at + " set to " + bytes[at]);
            }
        }
    }
}
