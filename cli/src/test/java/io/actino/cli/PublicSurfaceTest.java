package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the public types, commands, keys and names to {@code compatibility/surface.txt}. */
class PublicSurfaceTest {
    private static final Path RECORD = Path.of(System.getProperty("actino.root"), "compatibility", "surface.txt");
    private static final NavigableSet<String> PRESENT = PublicSurface.lines();

    /** Recording only ever adds lines. */
    @BeforeAll
    static void recordIfAsked() throws IOException {
        if (Boolean.getBoolean("actino.record")) {
            NavigableSet<String> all = new TreeSet<>(PRESENT);
            all.addAll(Files.readAllLines(RECORD));
            Files.writeString(RECORD, String.join("\n", all) + "\n");
        }
    }

    @Test
    void nothingThatWasReleasedHasGoneOrChanged() throws IOException {
        List<String> gone = Files.readAllLines(RECORD).stream()
                .filter(line -> !PRESENT.contains(line))
                .toList();

        assertThat(gone).as("what users' programs and files may rely on").isEmpty();
    }

    @Test
    void nothingBecomesPublicByAccident() throws IOException {
        NavigableSet<String> added = new TreeSet<>(PRESENT);
        Files.readAllLines(RECORD).forEach(added::remove);

        assertThat(added)
                .as("what is newly public: hide it, or keep it for good with -Dactino.record=true")
                .isEmpty();
    }

    @Test
    void noPublicSignatureNamesAnInternalTypeOrAHostLibrary() {
        assertThat(PRESENT).noneMatch(line -> line.matches(".*(\\.internal\\.|com\\.google|com\\.typesafe|picocli).*"));
    }
}
