package io.actino.host.internal.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredNumbersTest {
    @TempDir
    private Path folder;

    private static double[] get(Path folder, String key, double... made) {
        return StoredNumbers.get(folder, key, () -> made);
    }

    @Test
    void computesEachKeyOnce() {
        assertThat(get(folder, "one", 1, 2)).containsExactly(1, 2);
        assertThat(get(folder, "one", 3)).containsExactly(1, 2);
        assertThat(get(folder, "two", 3)).containsExactly(3);
    }

    @Test
    void computesAgainWhatIsDamagedOrCannotBeStored() throws IOException {
        get(folder, "one", 1, 2);
        Path file;
        try (Stream<Path> files = Files.list(folder)) {
            file = files.findFirst().orElseThrow();
        }
        byte[] bytes = Files.readAllBytes(file);
        bytes[12] ^= 1;
        Files.write(file, bytes);
        assertThat(get(folder, "one", 3)).containsExactly(3);
        assertThat(get(file.resolve("under-a-file"), "one", 4)).containsExactly(4);
    }
}
