package io.actino.api;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The CSV tables of one plugin: the resources beside its {@link Plugin} class, or the files in its folder. */
@FunctionalInterface
public interface Tables {
    /** Returns the table with a file name such as {@code sw-pade.csv}, if the plugin has it. */
    Optional<Table> find(String fileName);

    /** Returns a table that must exist. */
    default Table get(String fileName) {
        return find(fileName).orElseThrow(() -> new ConfigurationException("The table " + fileName + " is missing"));
    }

    /** Returns the names of an outside plugin's tables that end in a suffix, in any case. */
    default List<String> endingIn(String suffix) {
        return List.of();
    }

    /** Returns where one of the files named by {@link #endingIn} lies, for a table that is not text. */
    default Optional<Path> path(String fileName) {
        return Optional.empty();
    }

    /** Returns the tables that are resources in the package of a class. */
    static Tables beside(Class<?> neighbour) {
        return fileName -> {
            try (InputStream in = neighbour.getResourceAsStream(fileName)) {
                return in == null
                        ? Optional.empty()
                        : Optional.of(Table.parse(fileName, new String(in.readAllBytes(), StandardCharsets.UTF_8)));
            } catch (IOException e) {
                throw new ActinoException("Cannot read the table " + fileName + ": " + e.getMessage(), e);
            }
        };
    }
}
