package io.actino.host.internal.plugins;

import io.actino.api.ActinoException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Some of the files in a jar or a folder.
 *
 * @param root the jar or folder
 * @param names the files' paths within it, with slashes, in order
 */
record Contents(Path root, List<String> names) {
    /** Lists all the files of a jar or folder, but hidden ones. */
    static Contents of(Path root) throws IOException {
        if (Files.isDirectory(root)) {
            try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
                return visible(
                        root,
                        files.filter(Files::isRegularFile)
                                .map(file -> root.relativize(file).toString().replace(File.separatorChar, '/')));
            }
        }
        try (ZipFile jar = new ZipFile(root.toFile())) {
            return visible(
                    root, jar.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName));
        }
    }

    private static Contents visible(Path root, Stream<String> names) {
        return new Contents(
                root,
                names.filter(name -> !("/" + name).contains("/.")).sorted().toList());
    }

    /** Returns the names that end in a suffix. */
    List<String> endingIn(String suffix) {
        return names.stream().filter(name -> name.endsWith(suffix)).toList();
    }

    byte[] read(String name) {
        try {
            if (Files.isDirectory(root)) {
                return Files.readAllBytes(root.resolve(name));
            }
            try (ZipFile jar = new ZipFile(root.toFile());
                    InputStream in = jar.getInputStream(jar.getEntry(name))) {
                return in.readAllBytes();
            }
        } catch (IOException e) {
            throw new ActinoException("cannot read " + name + " in " + root + ": " + e, e);
        }
    }

    String text(String name) {
        return new String(read(name), StandardCharsets.UTF_8);
    }

    /** Returns whether a class file refers to a type, without loading it. */
    boolean mentions(String classFile, Class<?> type) {
        return new String(read(classFile), StandardCharsets.ISO_8859_1)
                .contains(type.getName().replace('.', '/'));
    }

    /** Returns the folder of a name, with its slash, or an empty string at the top. */
    static String folderOf(String name) {
        return name.substring(0, name.lastIndexOf('/') + 1);
    }
}
