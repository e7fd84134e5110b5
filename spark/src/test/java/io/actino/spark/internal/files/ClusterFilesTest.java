package io.actino.spark.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.actino.api.InputException;
import io.actino.formats.NetcdfFile;
import io.actino.formats.NetcdfVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Actino's readers work on Hadoop's files as on local ones. */
class ClusterFilesTest {
    private static final Path CONTAINERS =
            Path.of(System.getProperty("actino.root"), "formats/src/test/resources/io/actino/formats/containers");

    private final ClusterFiles files = new ClusterFiles(new Configuration(), Map.of());

    @ParameterizedTest
    @ValueSource(strings = {"classic.nc", "netcdf4.nc"})
    void netcdfReadsTheSameThroughHadoop(String name) {
        try (NetcdfFile local = NetcdfFile.open(CONTAINERS.resolve(name));
                NetcdfFile remote = NetcdfFile.open(files.getPath("file://" + CONTAINERS, name))) {
            assertThat(local.variables())
                    .filteredOn(NetcdfVariable::isNumeric)
                    .isNotEmpty()
                    .allSatisfy(variable -> assertThat(Arrays.equals(
                                    remote.variable(variable.name()).read(), variable.read()))
                            .as(variable.name())
                            .isTrue());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "hdfs://name:8020/study, ../era5/a b.nc, hdfs://name:8020/era5/a b.nc",
        "hdfs://name/study, /era5/a.nc, hdfs://name/era5/a.nc",
        "/study, hdfs:///era5/a.nc, hdfs:///era5/a.nc",
        "hdfs://name/study, file:///data/a.nc, file:///data/a.nc",
        "/study, 12:00.nc, /study/12:00.nc"
    })
    void pathsStartFromTheirFolderUnlessTheyNameAFileSystem(String folder, String path, String expected) {
        assertThat(files.getPath(folder).resolve(path).normalize().toString()).isEqualTo(expected);
    }

    @Test
    void anUnknownSchemeIsNotTakenForAMissingFile() {
        assertThatThrownBy(() -> Files.exists(files.getPath("nowhere:///a.nc")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("No FileSystem for scheme");
    }
}
