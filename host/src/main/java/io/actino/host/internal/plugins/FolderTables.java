package io.actino.host.internal.plugins;

import io.actino.api.ActinoException;
import io.actino.api.Table;
import io.actino.api.Tables;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The tables in one folder of an outside plugin. Their names may be in any case.
 *
 * @param folder its path within the plugin, with its slash, or an empty string for the top
 */
record FolderTables(Contents resources, String folder) implements Tables {
    /** Returns whether a file is a table. Of NetCDF files only ecRad's are, for others may be inputs or results. */
    static boolean isTable(String name) {
        return endsWith(name, ".csv") || isScatteringTable(name);
    }

    /** Returns whether a file is a table that needs no other beside it. */
    static boolean isScatteringTable(String name) {
        return endsWith(name, "_scattering.csv") || endsWith(name, "_scattering.nc");
    }

    private static boolean endsWith(String name, String suffix) {
        return name.toLowerCase(Locale.ROOT).endsWith(suffix.toLowerCase(Locale.ROOT));
    }

    @Override
    public Optional<Table> find(String fileName) {
        return locate(fileName).map(name -> Table.parse(name.substring(folder.length()), resources.text(name)));
    }

    @Override
    public List<String> endingIn(String suffix) {
        return resources.names().stream()
                .filter(name -> Contents.folderOf(name).equals(folder) && endsWith(name, suffix))
                .map(name -> name.substring(folder.length()))
                .toList();
    }

    @Override
    public Optional<Path> path(String fileName) {
        return locate(fileName).map(name -> root().resolve(name));
    }

    /** A jar stays open, as it does for its classes. */
    private Path root() {
        try {
            Path root = resources.root();
            return Files.isDirectory(root)
                    ? root
                    : FileSystems.newFileSystem(root).getPath("");
        } catch (IOException e) {
            throw new ActinoException("cannot read " + resources.root() + ": " + e, e);
        }
    }

    private Optional<String> locate(String fileName) {
        String wanted = folder + fileName;
        return resources.names().contains(wanted)
                ? Optional.of(wanted)
                : resources.names().stream().filter(wanted::equalsIgnoreCase).findFirst();
    }
}
