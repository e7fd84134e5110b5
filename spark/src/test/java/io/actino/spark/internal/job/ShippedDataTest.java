package io.actino.spark.internal.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.actino.host.internal.slices.PortableExperiment;
import io.actino.host.internal.slices.Slice;
import io.actino.host.internal.slices.SlicedExperiment;
import io.actino.spark.internal.files.ClusterFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShippedDataTest {
    @Test
    void anExecutorNeedsNoDataFolder(@TempDir Path folder) throws IOException {
        Path shared = Path.of(System.getProperty("actino.shared"), "data");
        assumeTrue(Files.exists(shared), "Skipped for want of the outside data");
        Path data = Files.createSymbolicLink(folder.resolve("data"), shared.toAbsolutePath());
        Path file = Files.writeString(
                folder.resolve("e.conf"), "input = ckdmip, data.directory = data, runs.mcrad.scheme = mcrad");
        ClusterFiles driver = new ClusterFiles(new Configuration(), Map.of());
        PortableExperiment portable =
                new PortableExperiment(file.toString(), List.of(), List.of(), List.of(), driver, note -> {});
        ShippedFiles shipped = new ShippedFiles();
        for (String table : driver.opened()) {
            shipped.addTable(table);
        }
        assertThat(driver.opened()).as("only what the runs read").noneMatch(path -> path.contains("socrates"));
        List<Slice> expected = slices(portable.original());

        Files.delete(data);
        shipped.unpack(folder.resolve("copies"));
        ClusterFiles executor = new ClusterFiles(new Configuration(), shipped.tables(folder.resolve("copies")));
        SlicedExperiment rebuilt = portable.rebuild(List.of(), executor);

        assertThat(rebuilt.runFolders()).containsExactly("line-by-line", "mcrad");
        assertThat(slices(rebuilt)).hasSize(3).isEqualTo(expected);
    }

    private static List<Slice> slices(SlicedExperiment experiment) {
        return experiment.cut(List.of(experiment.survey(0)), 100).slices();
    }
}
