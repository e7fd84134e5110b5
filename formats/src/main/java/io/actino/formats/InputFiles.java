package io.actino.formats;

import io.actino.api.Quantity;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.formats.internal.Readers;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Opens an input in any format that Actino reads. The format is recognised by the file's content, not by its name. */
public final class InputFiles {
    private InputFiles() {}

    /** Opens a file with every setting at its default. */
    public static ColumnSource open(Path file) {
        Settings defaults = new Settings() {
            @Override
            public <T> Optional<T> find(Setting<T> setting) {
                return setting.defaultValue();
            }
        };
        return open(file, defaults, Set.of());
    }

    /**
     * Opens a file.
     *
     * @param settings the values of {@link #settings}
     * @param wanted the inputs that the chosen parts list; any that the format does not know are sought in the file by
     *     {@link Quantity#name}
     * @throws io.actino.api.InputException if the file is missing, damaged, ambiguous or in no known format
     */
    public static ColumnSource open(Path file, Settings settings, Set<Quantity> wanted) {
        return Readers.open(List.of(file), Map.of(), settings, wanted);
    }

    /** Returns the {@code input-format} keys of all the formats. */
    public static List<Setting<?>> settings() {
        return Readers.settings();
    }
}
