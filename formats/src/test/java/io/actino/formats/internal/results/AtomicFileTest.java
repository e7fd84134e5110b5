package io.actino.formats.internal.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.actino.api.ActinoException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It needs POSIX signals and limits")
class AtomicFileTest {
    @TempDir
    Path folder;

    private Path target;

    /** A program that writes a megabyte, says how that went, and waits to be ended. */
    static final class Writer {
        private Writer() {}

        public static void main(String[] arguments) throws InterruptedException {
            try (AtomicFile file = AtomicFile.create(Path.of(arguments[0]))) {
                file.write(0, ByteBuffer.allocate(1 << 20));
                System.out.println("writing");
                Thread.sleep(120_000);
            } catch (ActinoException e) {
                System.out.println(e.getMessage());
            }
        }
    }

    @BeforeEach
    void writeEarlierResult() throws IOException {
        target = Files.writeString(folder.resolve("out.nc"), "earlier");
    }

    private Process start(String shellPrelude) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new ProcessBuilder(
                        "sh",
                        "-c",
                        shellPrelude + "exec \"$@\"",
                        "sh",
                        java,
                        "-XX:-UsePerfData",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Writer.class.getName(),
                        target.toString())
                .start();
    }

    private static String report(Process process) throws IOException {
        return process.inputReader(StandardCharsets.UTF_8).readLine();
    }

    @Test
    void aSignalToStopRemovesThePartialFile() throws Exception {
        Process process = start("");
        assertThat(report(process)).isEqualTo("writing");
        process.destroy();
        process.waitFor();
        assertThat(folder.toFile().list()).containsExactly("out.nc");
        assertThat(target).hasContent("earlier");
    }

    @Test
    void theNextWriteClearsAwayAKilledProgramsFileButNotALivingOnes() throws Exception {
        Process process = start("");
        try {
            assertThat(report(process)).isEqualTo("writing");
            AtomicFile.writeString(target, "second");
            assertThat(folder.toFile().list()).hasSize(2);
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertThat(folder.toFile().list()).hasSize(2);
        assertThat(target).hasContent("second");
        AtomicFile.writeString(target, "third");
        assertThat(folder.toFile().list()).containsExactly("out.nc");
    }

    @Test
    void runningOutOfRoomIsExplainedAndHarmsNothing() throws Exception {
        Process process = start("ulimit -f 64; ");
        assertThat(report(process)).contains("out.nc", "could not be written", "unchanged");
        process.waitFor();
        assertThat(folder.toFile().list()).containsExactly("out.nc");
        assertThat(target).hasContent("earlier");
    }

    @Test
    void aFileTooLargeForTheDiskFailsAtOnce() {
        try (AtomicFile file = AtomicFile.create(target)) {
            assertThatThrownBy(() -> file.requireSpace(Long.MAX_VALUE)).hasMessageContaining("MB free");
            assertThatThrownBy(file::commit).isInstanceOf(ActinoException.class);
        }
        assertThat(target).hasContent("earlier");
    }

    @Test
    void twoWritersOfOneTargetEachLeaveAWholeFile() {
        try (AtomicFile slow = AtomicFile.create(target)) {
            slow.write(0, StandardCharsets.UTF_8.encode("slow"));
            AtomicFile.writeString(target, "quick");
            assertThat(target).hasContent("quick");
            slow.commit();
        }
        assertThat(target).hasContent("slow");
    }
}
