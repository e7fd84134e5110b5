package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.actino.formats.NetcdfFile;
import io.actino.formats.NetcdfVariable;
import io.actino.formats.internal.netcdf.NetcdfWriter;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several input files as one experiment, and {@code compare --resume}. */
class ResumedComparisonTest {
    private static final List<String> RESULTS =
            List.of("summary.csv", "attribution.csv", "report.html", "old.nc", "new.nc");

    @TempDir
    Path folder;

    @BeforeEach
    void writeExperiment() throws IOException {
        Files.writeString(folder.resolve("experiment.conf"), """
                input = "hour-*.nc"
                timing = false
                output.brightness-temperature = true
                runs { old { shortwave.scheme = sw4 }, new { overlap = random } }
                """);
    }

    /** Writes twenty columns that no other hour has; with an impossible temperature in one if it is to be bad. */
    private void writeHour(int hour, boolean bad) {
        double[] pressure = new double[20 * 4];
        double[] temperature = new double[20 * 4];
        for (int i = 0; i < pressure.length; i++) {
            pressure[i] = 100 + 33_000 * (i % 4);
            temperature[i] = 220 + 20 * (i % 4) + 8 * Math.sin(0.37 * i + hour);
        }
        temperature[30] = bad ? -5 : temperature[30];
        NetcdfWriter file = new NetcdfWriter()
                .dimension("column", 20)
                .dimension("half_level", 4)
                .dimension("level", 3);
        file.variable("pressure_hl", "column", "half_level")
                .attribute("units", "Pa")
                .values(pressure);
        file.variable("temperature_hl", "column", "half_level")
                .attribute("units", "K")
                .values(temperature);
        file.variable("q", "column", "level")
                .values(IntStream.range(0, 60)
                        .mapToDouble(i -> 1e-3 * (1.1 + Math.cos(i * hour)))
                        .toArray());
        file.variable("o3_mmr", "column", "level").values(new double[60]);
        file.write(folder.resolve("hour-" + hour + ".nc"));
    }

    private Outcome compare(String output, String... more) {
        return Outcome.of(Stream.concat(
                        Stream.of("compare", folder.resolve("experiment.conf"), "-o", folder.resolve(output)),
                        Stream.of(more))
                .toArray());
    }

    /** Resumes, expects so many inputs to be skipped, and holds every result to that of a fresh comparison. */
    private Outcome resumes(String skipped, String... more) {
        Outcome resumed = compare(
                "out", Stream.concat(Stream.of("--resume"), Stream.of(more)).toArray(String[]::new));
        assertThat(resumed.status()).as(resumed.err()).isZero();
        assertThat(resumed.err()
                        .lines()
                        .filter(line -> line.contains("already done"))
                        .collect(Collectors.joining()))
                .isEqualTo(skipped.isEmpty() ? "" : "note: " + skipped + " inputs were already done");
        Outcome fresh = compare("fresh", more);
        assertThat(resumed.out()).as(fresh.err()).isEqualTo(fresh.out());
        for (String name : RESULTS) {
            assertThat(folder.resolve("out").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("fresh").resolve(name));
        }
        return resumed;
    }

    private List<Path> hidden(String ending) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("out/.actino-resume"))) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void joinedResultsAreThoseOfOneRunOnAllTheFiles() throws IOException {
        List.of(1, 2, 3).forEach(hour -> writeHour(hour, false));
        assertThat(compare("out").status()).isZero();
        Outcome.ok("run", folder + "/hour-*.nc", "--shortwave", "sw4", "-o", folder.resolve("run.nc"));

        try (NetcdfFile joined = NetcdfFile.open(folder.resolve("out/old.nc"));
                NetcdfFile plain = NetcdfFile.open(folder.resolve("run.nc"))) {
            assertThat(joined.dimensions()).containsEntry("column", 60);
            for (NetcdfVariable variable : plain.variables()) {
                assertThat(joined.variable(variable.name()).read()).containsExactly(variable.read());
            }
        }
        assertThat(hidden(".nc")).isEmpty();
    }

    @Test
    void aComparisonThatFailedGoesOnFromTheFileAtFault() {
        List.of(1, 2, 3).forEach(hour -> writeHour(hour, hour == 3));
        assertThat(compare("out").err()).contains("hour-3.nc, column 7");
        assertThat(folder.resolve("out/old.nc")).doesNotExist();

        writeHour(3, false);
        resumes("2 of 3");
        resumes("3 of 3");
    }

    @Test
    void filesMayBeAddedAnywhereOrRemoved() throws IOException {
        writeHour(2, false);
        resumes("");
        resumes("1 of 1");
        List.of(1, 3, 4).forEach(hour -> writeHour(hour, false));
        resumes("1 of 4");
        Files.delete(folder.resolve("hour-1.nc"));
        resumes("3 of 3");
    }

    @Test
    void aChangedInputConfigurationOrResultIsComputedAgain() throws IOException {
        List.of(1, 2).forEach(hour -> writeHour(hour, false));
        assertThat(compare("out").status()).isZero();

        Files.setLastModifiedTime(folder.resolve("hour-2.nc"), FileTime.fromMillis(1_000_000));
        resumes("1 of 2");
        resumes("", "--set", "atmosphere.co2=560 ppm");
        resumes("");
        Files.copy(folder.resolve("out/old.nc"), folder.resolve("out/new.nc"), StandardCopyOption.REPLACE_EXISTING);
        resumes("");
    }

    @Test
    void skippedColumnsAreListedAgain() {
        List.of(1, 2).forEach(hour -> writeHour(hour, hour == 2));
        assertThat(compare("out", "--skip-bad-columns").status()).isZero();

        assertThat(resumes("2 of 2", "--skip-bad-columns").err()).contains("Skipped", "hour-2.nc, column 7");
    }

    /** Stands for any class that is no part of a tally. */
    private static final class Stranger implements Serializable {
        private static final long serialVersionUID = 1;
        private static final AtomicBoolean READ = new AtomicBoolean();

        @SuppressWarnings("UnusedVariable")
        private void readObject(ObjectInputStream in) {
            READ.set(true);
        }
    }

    @Test
    void aStoredTallyThatIsDamagedOrForeignIsNotBelieved() throws IOException {
        List.of(1, 2, 3, 4).forEach(hour -> writeHour(hour, false));
        assertThat(compare("out").status()).isZero();
        List<Path> tallies = new ArrayList<>(hidden(".tally"));
        // The tally of the whole keeps the most columns, and would serve for all the others.
        tallies.sort(Comparator.comparingLong(tally -> tally.toFile().length()));
        Files.delete(tallies.remove(4));

        byte[] bytes = Files.readAllBytes(tallies.get(0));
        bytes[bytes.length - 6] ^= 1;
        Files.write(tallies.get(0), bytes);
        Files.copy(tallies.get(3), tallies.get(1), StandardCopyOption.REPLACE_EXISTING);
        try (ObjectOutputStream out =
                new ObjectOutputStream(new GZIPOutputStream(Files.newOutputStream(tallies.get(2))))) {
            out.writeObject(new Stranger());
        }

        resumes("1 of 4");
        assertThat(Stranger.READ).isFalse();
    }
}
