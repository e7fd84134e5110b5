package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.actino.api.Columns;
import io.actino.api.InputException;
import io.actino.formats.ColumnSource;
import io.actino.formats.InputFiles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A sounding that an editor or a spreadsheet has saved again gives the same column, or is refused. */
class ResavedSoundingsTest {
    private static final Map<String, UnaryOperator<String>> HARMLESS = Map.of(
            "Windows line ends", text -> text.replace("\n", "\r\n"),
            "old Mac line ends", text -> text.replace("\n", "\r"),
            "empty lines", text -> "\n" + text.replace("\n", "\n\n"),
            "no last line end", String::stripTrailing,
            "trailing spaces", text -> text.replace("\n", "  \n"),
            "indented", text -> text.indent(3),
            "upper case", text -> text.toUpperCase(Locale.ROOT),
            "lower case", text -> text.toLowerCase(Locale.ROOT));
    private static final Map<String, UnaryOperator<String>> RISKY = Map.of(
            "single spaces", text -> text.replaceAll(" +", " "),
            "double spaces", text -> text.replace(" ", "  "),
            "tabs for spaces", text -> text.replaceAll(" +", "\t"),
            "tabs for commas", text -> text.replace(',', '\t'),
            "spaced commas", text -> text.replace(",", " , "),
            "semicolons and decimal commas", text -> text.replace(',', ';').replace('.', ','));

    @TempDir
    Path folder;

    private String read(String text, Charset charset) throws IOException {
        try (ColumnSource source = InputFiles.open(Files.writeString(folder.resolve("sounding"), text, charset))) {
            Columns columns = source.read(0, (int) source.columnCount());
            return columns.quantities().stream()
                    .map(quantity -> quantity + Arrays.deepToString(columns.get(quantity)))
                    .collect(Collectors.joining("\n"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "igra2/case.txt",
                "spc-sharppy/case.txt",
                "bufkit/case.buf",
                "shadoz/case.dat",
                "woudc/case.csv",
                "input-sounding/case.txt"
            })
    void isNeverMisread(String name) throws Exception {
        String text = Files.readString(SmallInputsTest.inputs().resolve(name));
        String expected = read(text, StandardCharsets.UTF_8);
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            assertThat(read("\uFEFF" + text, charset)).as(charset.name()).isEqualTo(expected);
        }
        for (Map.Entry<String, UnaryOperator<String>> change : HARMLESS.entrySet()) {
            assertThat(read(change.getValue().apply(text), StandardCharsets.UTF_8))
                    .as(change.getKey())
                    .isEqualTo(expected);
        }
        for (Map.Entry<String, UnaryOperator<String>> change : RISKY.entrySet()) {
            try {
                assertThat(read(change.getValue().apply(text), StandardCharsets.UTF_8))
                        .as(change.getKey())
                        .isEqualTo(expected);
            } catch (InputException refusal) {
                assertThat(refusal).as(change.getKey()).hasMessageContaining("sounding");
            }
        }
    }
}
