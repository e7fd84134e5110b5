package io.actino.spark.internal.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class SubmitCommandTest {
    @Test
    void theOptionsAreThoseThatWereReleased() throws IOException {
        Path record = Path.of(System.getProperty("actino.root"), "compatibility", "spark-options.txt");

        assertThat(new CommandLine(new SubmitCommand())
                        .getCommandSpec()
                        .optionsMap()
                        .keySet())
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(record));
    }
}
