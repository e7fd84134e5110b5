package io.actino.spark.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.actino.api.ConfigurationException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever attempts a task makes, a run's folder holds each slice once. */
class OutputFolderTest {
    private static final String FIRST = "part-000000000000-aa.nc";
    private static final String SECOND = "part-000000000005-bb.nc";

    @TempDir
    Path folder;

    private OutputFolder output;

    @BeforeEach
    void prepare() throws IOException {
        Configuration hadoop = new Configuration();
        output = new OutputFolder(new ClusterFiles(hadoop, Map.of()).getPath(folder + "/out"), hadoop);
        output.prepare(List.of("run"), false);
    }

    private void attempt(String part) throws IOException {
        output.addPart("run", part, Files.writeString(folder.resolve("local"), part));
    }

    private List<String> parts() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("out/run"))) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void repeatedAndLateAttemptsChangeNothing() throws IOException {
        attempt(FIRST);
        attempt(SECOND);
        attempt(FIRST);
        assertThat(folder.resolve("out/run")).doesNotExist();

        output.commit("run", Set.of(FIRST, SECOND));
        attempt(SECOND);

        assertThat(parts()).containsExactly(FIRST, SECOND);
        assertThat(folder.resolve("out/run").resolve(SECOND)).hasContent(SECOND);
    }

    @Test
    void partsOfAnotherExperimentNeverMixIn() throws IOException {
        attempt("part-000000000000-cc.nc");
        attempt(FIRST);
        output.commit("run", Set.of("part-000000000000-cc.nc", FIRST));
        attempt("part-000000000005-dd.nc");
        attempt(SECOND);

        output.commit("run", Set.of(FIRST, SECOND));

        assertThat(parts()).containsExactly(FIRST, SECOND);
    }

    @Test
    void aMissingPartLeavesTheEarlierResult() throws IOException {
        attempt(FIRST);
        output.commit("run", Set.of(FIRST));

        assertThatThrownBy(() -> output.commit("run", Set.of(SECOND))).hasMessageContaining(SECOND);
        assertThat(parts()).containsExactly(FIRST);
    }

    @Test
    void aFolderOfTheUsersOwnIsNotReplaced() throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("out/run")).resolve("thesis.tex"), "");

        assertThatThrownBy(() -> output.prepare(List.of("run"), false))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining("thesis.tex");
    }

    /** A local file system with the rule of S3A. */
    public static final class StrictRenames extends RawLocalFileSystem {
        @Override
        public boolean rename(org.apache.hadoop.fs.Path from, org.apache.hadoop.fs.Path to) throws IOException {
            if (exists(to) && getFileStatus(to).isFile()) {
                throw new org.apache.hadoop.fs.FileAlreadyExistsException(to.toString());
            }
            return super.rename(from, to);
        }
    }

    @Test
    void filesAreReplacedWhereARenameOntoOneThrows() throws IOException {
        Configuration hadoop = new Configuration();
        hadoop.set("fs.file.impl", StrictRenames.class.getName());
        hadoop.setBoolean("fs.file.impl.disable.cache", true);
        output = new OutputFolder(new ClusterFiles(hadoop, Map.of()).getPath(folder + "/out"), hadoop);

        for (String text : List.of("first", "second")) {
            output.prepare(List.of("run"), true);
            attempt(FIRST);
            attempt(FIRST);
            output.addTally(Files.writeString(folder.resolve("aa.tally"), text));
            output.commit("run", Set.of(FIRST));
            output.add(Files.writeString(folder.resolve("report.html"), text));
        }

        assertThat(parts()).containsExactly(FIRST);
        assertThat(folder.resolve("out/report.html")).hasContent("second");
        assertThat(folder.resolve("out/.actino-slices/tallies/aa.tally")).hasContent("second");
    }
}
