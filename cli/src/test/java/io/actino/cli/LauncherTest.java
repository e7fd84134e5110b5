package io.actino.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the archive's launcher, in an installation whose one jar points at the classes under test. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    static Path home;

    @BeforeAll
    static void install() throws IOException {
        Files.createDirectories(home.resolve("bin"));
        for (String name : List.of("actino", "java.options")) {
            Files.copy(
                    Path.of("src/main/distribution/bin", name),
                    home.resolve("bin").resolve(name));
        }
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                                .map(entry -> Path.of(entry).toUri().toString())
                                .collect(Collectors.joining(" ")));
        new JarOutputStream(
                        Files.newOutputStream(
                                Files.createDirectories(home.resolve("lib")).resolve("all.jar")),
                        manifest)
                .close();

        Path echo = Files.writeString(
                Files.createDirectories(home.resolve("echo/bin")).resolve("java"), "#!/bin/sh\necho \"$@\"\n");
        assertThat(echo.toFile().setExecutable(true)).isTrue();
        Files.createDirectories(home.resolve("my data"));
        for (String name : List.of("a.nc", "b.nc")) {
            Files.write(home.resolve("my data").resolve(name), new byte[11 << 20]);
        }
        Files.writeString(home.resolve("my data/large.conf"), "input = [\"a.nc\", \"b.nc\"]\n");
        Files.writeString(home.resolve("small.conf"), "input = \"my data/a.nc\"\n");
    }

    /** Runs a script in which {@code $actino} is the launcher. It has no cache, and so makes no archive of classes. */
    private static String shell(String script) throws IOException, InterruptedException {
        Path file = Files.writeString(home.resolve("script"), script);
        ProcessBuilder builder = new ProcessBuilder("sh", file.toString())
                .directory(home.toFile())
                .redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of(
                        "actino",
                        "sh bin/actino",
                        "ACTINO_CACHE",
                        file + "/none",
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    @Test
    void startsWithTheUsersCollectorAndAnyFileNameAndRecordsItsKernels() throws Exception {
        assertThat(shell("""
                export LC_ALL=C JAVA_TOOL_OPTIONS=-XX:+UseParallelGC
                $actino run tropical -o Zürich.nc && grep -ac actino_kernels Zürich.nc && rm Zürich.nc""")).contains("tropical");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            $actino run                                        | true  | false
            JDK_JAVA_OPTIONS=-XX:+UseG1GC $actino run          | false | false
            JAVA_OPTS=@options $actino run                     | false | false
            ACTINO_VECTORS=yes $actino run                     | true  | true
            $actino run 'my data/a.nc' -o 'my data/b.nc'       | true  | false
            $actino run 'my data/a.nc' 'my data/b.nc'          | true  | true
            $actino run 'my data/*.nc'                         | true  | true
            $actino compare 'my data'                          | true  | true
            $actino compare 'my data/large.conf'               | true  | true
            $actino compare small.conf missing.conf            | true  | false
            $actino data get all --from 'my data'              | true  | false
            ACTINO_VECTORS=no $actino run 'my data'            | true  | false
            """)
    void choosesTheCollectorAndTheKernels(String command, boolean serial, boolean vectors) throws Exception {
        String options = shell("export JAVA_HOME=echo\n" + command);
        assertThat(options.contains("-XX:+UseSerialGC")).as(options).isEqualTo(serial);
        assertThat(options.contains("jdk.incubator.vector")).as(options).isEqualTo(vectors);
    }

    @Test
    void onlyTinyTasksGoWithoutTheOptimisingCompiler() throws Exception {
        String quickStart = "-XX:TieredStopAtLevel=1";
        assertThat(shell("JAVA_HOME=echo $actino run tropical")).contains(quickStart);
        for (String task : List.of("run 'my data/a.nc'", "run --set solver=mcica", "compare")) {
            assertThat(shell("JAVA_HOME=echo $actino " + task)).doesNotContain(quickStart);
        }
    }
}
