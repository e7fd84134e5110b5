package io.actino.formats;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.actino.api.Columns;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.formats.internal.netcdf.NetcdfWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/** Small inputs and settings for the tests of readers and writers. */
public final class Samples {
    private Samples() {}

    /** Returns the least that an ecRad file needs. Column c has a surface pressure of 100000 + c Pa. */
    public static NetcdfWriter ecrad(NetcdfWriter file, int columns, int layers) {
        file.dimension("column", columns).dimension("level", layers).dimension("half_level", layers + 1);
        double[] pressure = new double[columns * (layers + 1)];
        Arrays.setAll(pressure, i -> (1e5 + Math.floorDiv(i, layers + 1)) * (i % (layers + 1)) / layers);
        file.variable("pressure_hl", "column", "half_level")
                .attribute("units", "Pa")
                .values(pressure);
        file.variable("temperature_hl", "column", "half_level").values(250);
        file.variable("q", "column", "level").attribute("units", "1").values(1e-3);
        file.variable("o3_mmr", "column", "level").values(1e-7);
        return file;
    }

    public static NetcdfWriter ecrad(int columns, int layers) {
        return ecrad(new NetcdfWriter(), columns, layers);
    }

    /** Returns settings from their values, keyed without the {@code input-format} block. */
    public static Settings settings(Map<String, Object> values) {
        return new Settings() {
            @Override
            public <T> Optional<T> find(Setting<T> setting) {
                Object value = values.get(setting.key().replace("input-format.", ""));
                return value == null ? setting.defaultValue() : Optional.of(setting.cast(value));
            }
        };
    }

    /** Returns a file of the outside data, and skips the test if there is none. */
    public static Path shared(String name) {
        Path path = Path.of(System.getProperty("actino.shared", "absent")).resolve(name);
        assumeTrue(Files.exists(path), "Skipped for want of the outside data " + name);
        return path;
    }

    public static Columns readAll(ColumnSource source) {
        return source.read(0, (int) source.columnCount());
    }

    /** Returns the sample of one kind of container that Unidata's library wrote. */
    static Path container(String kind) throws URISyntaxException {
        return Path.of(Samples.class.getResource("containers/" + kind + ".nc").toURI());
    }
}
