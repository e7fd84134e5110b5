package io.actino.formats.internal.results;

import io.actino.api.ActinoException;
import io.actino.api.ConfigurationException;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes the folders that results go into. */
public final class Folders {
    private Folders() {}

    /** Makes a folder, with its parents, unless it is there. */
    public static void create(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (FileAlreadyExistsException e) {
            throw new ConfigurationException(e.getFile() + " is a file, but the output needs a folder", e);
        } catch (IOException e) {
            throw new ActinoException("Cannot make the folder " + folder + ": " + e, e);
        }
    }
}
