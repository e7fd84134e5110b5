package io.actino.host.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.actino.api.ConfigurationException;
import io.actino.api.Setting;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HoconFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void readsWhatEditorsSave(String charset, boolean mark) throws IOException {
        String text = (mark ? "\uFEFF" : "") + "a = 1\r\nradius = 10 µm\r\n";
        Path file = Files.write(folder.resolve("a.conf"), text.getBytes(Charset.forName(charset)));
        Entry entry = ConfigLayer.of(HoconFiles.read(file)).find("radius").orElseThrow();
        assertThat(entry.text()).isEqualTo("10 µm");
        assertThat(entry.place()).isEqualTo(file + ", line 2");
    }

    @Test
    void pathsStartFromTheFileThatNamesThem() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("inner")).resolve("b.conf"), "there = y.nc");
        ConfigLayer layer = ConfigLayer.of(
                HoconFiles.read(Files.writeString(folder.resolve("a.conf"), "include \"inner/b.conf\"\nhere = x.nc")));
        assertThat(layer.find("here").orElseThrow().as(Setting.path("here", "")))
                .isEqualTo(folder.resolve("x.nc"));
        assertThat(layer.find("there").orElseThrow().as(Setting.path("there", "")))
                .isEqualTo(folder.resolve("inner/y.nc"));
    }

    @Test
    void includesOnlyLocalFilesThatExist() throws IOException {
        // A URL is refused for being one, so the URL of a local file tests the guard without any network.
        String url =
                Files.writeString(folder.resolve("b.conf"), "b = 1").toUri().toString();
        for (String include : List.of("url(\"" + url + "\")", "\"" + url + "\"", "classpath(\"reference.conf\")")) {
            assertThatThrownBy(() -> HoconFiles.parse("include " + include, "test"))
                    .hasMessageContaining("only local files");
        }
        assertThatThrownBy(() -> HoconFiles.parse("include \"absent.conf\"", "test"))
                .hasMessageContaining("does not exist");
        Path loop = Files.writeString(folder.resolve("loop.conf"), "include \"loop.conf\"");
        assertThatThrownBy(() -> HoconFiles.read(loop)).isInstanceOf(ConfigurationException.class);
    }

    @Test
    void refusesPastItsLimits() throws IOException {
        assertThatThrownBy(() -> HoconFiles.parse("a{".repeat(10_000), "test")).hasMessageContaining("32 deep");
        assertThatThrownBy(() -> HoconFiles.parse("a.".repeat(10_000) + "a = 1", "test"))
                .hasMessageContaining("32 deep");
        Path large = Files.writeString(folder.resolve("large.conf"), "\n".repeat(2 << 20));
        assertThatThrownBy(() -> HoconFiles.read(large)).hasMessageContaining("1 MB");
    }

    @Test
    void damageGivesAValueOrAClearRefusal() {
        String sound =
                "input = \"a b.nc\"\nshortwave { scheme = sw6, liquid-optics = slingo }\nx = ${input}\nsweep { atmosphere.co2 = [280 ppm, 560 ppm] }\n";
        String junk = "{}[]\"$=:,.\\\n#?+ \0";
        SplittableRandom random = new SplittableRandom(3);
        int refused = 0;
        for (int trial = 0; trial < 1000; trial++) {
            StringBuilder text = new StringBuilder(sound);
            for (int i = random.nextInt(1, 4); i > 0; i--) {
                text.setCharAt(random.nextInt(text.length()), junk.charAt(random.nextInt(junk.length())));
            }
            try {
                assertThat(ConfigLayer.of(HoconFiles.parse(text.toString(), "test.conf"))
                                .entries())
                        .allMatch(entry -> entry.place().contains("test.conf"));
            } catch (ConfigurationException e) {
                assertThat(e).hasMessageContaining("test.conf");
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 990);
    }

    @Test
    void runsKeepTheOrderOfReadingAcrossIncludes(@TempDir Path files) throws IOException {
        Files.writeString(files.resolve("inner.conf"), "\n\n\n\n\n\nruns { z {}, y {} }");
        Files.writeString(files.resolve("base.conf"), "\n\n\n\ninclude \"inner.conf\"\nruns.x {}");
        Path file = Files.writeString(
                files.resolve("main.conf"),
                "runs.first {}\ninclude \"base.conf\"\nruns { added {}, y.overlap = random }");

        assertThat(RunOrder.members(ConfigLayer.of(HoconFiles.read(file))
                                .find("runs")
                                .orElseThrow())
                        .keySet())
                .containsExactly("first", "z", "y", "x", "added");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a0 = [1, 1]|a%2$d = ${a%1$d} ${a%1$d}",
                "a0 = x|a%2$d = ${a%1$d}${a%1$d}",
                "a = [1]|a = ${a} ${a}",
                "a0 { x = 1 }|a%2$d { l = ${a%1$d}, r = ${a%1$d} }"
            })
    void substitutionsThatMultiplyAreRefusedBeforeTheyAreMade(String startAndStep) {
        String[] lines = startAndStep.split("\\|", 2);
        String text = lines[0]
                + IntStream.range(0, 40)
                        .mapToObj(i -> "\n" + lines[1].formatted(i, i + 1))
                        .collect(Collectors.joining());

        assertThatThrownBy(() -> HoconFiles.parse(text, "the test"))
                .hasMessageContaining("once its substitutions are made");
    }

    @Test
    void manyOrdinarySubstitutionsAreMade() {
        String text = "base { x = 1 }, input = []"
                + IntStream.range(0, 60)
                        .mapToObj(i -> "\ninput += f%d\nr%1$d = ${base} { y = ${base.x} }".formatted(i))
                        .collect(Collectors.joining());

        assertThat(HoconFiles.parse(text, "the test").getStringList("input")).hasSize(60);
    }
}
