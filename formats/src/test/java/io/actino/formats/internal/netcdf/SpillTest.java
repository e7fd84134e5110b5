package io.actino.formats.internal.netcdf;

import static org.assertj.core.api.Assertions.assertThat;

import io.actino.formats.NetcdfFile;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpillTest {
    /** Forgetting the cache stands for a heap that is too small to hold the chunks. */
    @Test
    void chunksThatAreNeededAgainComeBackFromTheDisk() throws Exception {
        Path path = Path.of(Objects.requireNonNull(NetcdfFile.class.getResource("containers/netcdf4.nc"))
                .toURI());
        try (NetcdfFile file = NetcdfFile.open(path)) {
            for (int pass = 0; pass < 3; pass++) {
                assertThat(file.variable("cube").read())
                        .containsExactly(
                                IntStream.range(0, 140).asDoubleStream().toArray());
                assertThat(file.variable("cube").read(new int[] {3, 1, 3}, new int[] {1, 2, 2}))
                        .containsExactly(115, 116, 122, 123);
                ChunkCache.clear();
            }
        }
    }
}
