package io.actino.host.internal.files;

import io.actino.api.InputException;
import io.actino.api.Settings;
import io.actino.formats.internal.profiles.netcdf.SurfaceFolder;
import io.actino.host.internal.engine.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Keeps every output from destroying a file that the work reads, under any name or through any link. */
public final class OverwriteGuard {
    private final InputList inputs;
    private final Settings settings;
    private final Map<Object, Path> read = new HashMap<>();
    private final Set<Path> surfaceFolders = new HashSet<>();

    /**
     * Guards some inputs with their surface files, and the tables that the settings of some engines name.
     *
     * @param others any further files that are read
     */
    public OverwriteGuard(InputList inputs, Settings settings, List<Engine> engines, List<Path> others) {
        this.inputs = inputs;
        this.settings = settings;
        List<Path> surfaces = inputs.surfaceFiles(settings);
        surfaces.forEach(file -> surfaceFolders.add(folderOf(file)));
        Stream.of(
                        inputs.files().stream(),
                        surfaces.stream(),
                        others.stream(),
                        engines.stream().flatMap(ResultTarget::tables))
                .flatMap(Function.identity())
                .forEach(file -> read.put(identity(file), file));
    }

    private static Path folderOf(Path file) {
        return file.toAbsolutePath().normalize().resolveSibling("");
    }

    private static Object identity(Path file) {
        try {
            Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
            return key != null ? key : file.toRealPath();
        } catch (IOException absent) {
            return file.toAbsolutePath().normalize();
        }
    }

    /** Returns whether the work reads a file. */
    boolean reads(Path file) {
        return read.containsKey(identity(file));
    }

    /** Refuses an output that would replace a file that is read, or that would later be taken for one. */
    public void check(Path output) {
        if (reads(output)) {
            throw new InputException("The output " + output + " is the input " + read.get(identity(output))
                    + ", which it would destroy; choose another name or folder");
        }
        if (surfaceFolders.contains(folderOf(output))) {
            inputs.files().forEach(input -> SurfaceFolder.checkIsNoRival(output, input, settings));
        }
    }

    /** Refuses an output that replaces a whole folder in which a file that is read lies. */
    public void checkFolder(Path folder) {
        for (Path file : read.values()) {
            if (file.toAbsolutePath().normalize().startsWith(folder)) {
                throw new InputException(
                        "The experiment reads " + file + ", which its output would destroy; choose another output");
            }
        }
    }
}
