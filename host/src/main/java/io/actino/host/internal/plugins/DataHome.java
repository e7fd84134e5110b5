package io.actino.host.internal.plugins;

import com.typesafe.config.ConfigUtil;
import io.actino.api.DataSet;
import io.actino.host.internal.config.ConfigLayer;
import java.nio.file.Path;

/** Where data sets are kept unless the configuration says otherwise. */
final class DataHome {
    private static final String VARIABLE = "ACTINO_DATA";

    private DataHome() {}

    /** Returns the default of {@link DataSet#DIRECTORY}. */
    static ConfigLayer setting() {
        Path folder =
                CompiledCache.variable(VARIABLE).orElseGet(() -> usersData().resolve("actino"));
        return ConfigLayer.of(
                DataSet.DIRECTORY.key(),
                ConfigUtil.quoteString(folder.toAbsolutePath().toString()),
                VARIABLE);
    }

    private static Path usersData() {
        Path home = CompiledCache.variable("HOME").orElse(Path.of(System.getProperty("user.home")));
        boolean mac = System.getProperty("os.name", "").startsWith("Mac");
        return CompiledCache.variable("XDG_DATA_HOME")
                .or(() -> CompiledCache.variable("LOCALAPPDATA"))
                .orElse(home.resolve(mac ? "Library/Application Support" : ".local/share"));
    }
}
