package io.actino.spark.internal.job;

import io.actino.api.ConfigurationException;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The driver's files that executors need copies of: outside plugins, and the tables that parts read. */
final class ShippedFiles implements Serializable {
    private static final long serialVersionUID = 1;
    private static final long MOST_BYTES = 256 << 20;

    /** The files by their places in a folder for the copies. */
    private final TreeMap<String, byte[]> contents = new TreeMap<>();

    /** A copy keeps its time, by which a result says what it was made from. */
    private final TreeMap<String, Instant> times = new TreeMap<>();

    private final ArrayList<String> plugins = new ArrayList<>();
    private final TreeMap<String, String> tables = new TreeMap<>();
    private long bytes;

    /** Packs what {@code --plugins} names. A source file takes the sources and tables that lie beside it. */
    void addPlugin(Path given) throws IOException {
        Path path = given.toAbsolutePath().normalize();
        Path folder = path.resolveSibling("");
        String place = "plugin-" + plugins.size() + "/";
        plugins.add(place + path.getFileName());
        boolean source = path.toString().endsWith(".java");
        try (Stream<Path> all = source
                ? Files.list(folder).filter(file -> file.toString().matches(".*\\.(java|csv)"))
                : Files.walk(path, java.nio.file.FileVisitOption.FOLLOW_LINKS)
                        .filter(file -> !isLeftOut(path.relativize(file)))) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                add(place + folder.relativize(file), file);
            }
        }
    }

    /** Leaves out hidden files, and what a build of the plugin made. */
    private static boolean isLeftOut(Path within) {
        return within.toString().matches("(.*/)?(\\.|target/).*");
    }

    /** Packs a file that executors are to find under the driver's path. */
    void addTable(String path) throws IOException {
        String place = "table-" + tables.size();
        tables.put(path, place);
        add(place, Path.of(path));
    }

    private void add(String place, Path file) throws IOException {
        bytes += Files.size(file);
        if (bytes > MOST_BYTES) {
            throw new ConfigurationException("With " + file + ", the plugins and tables to send to the executors pass "
                    + (MOST_BYTES >> 20) + " MB, which is the limit. Name large tables by a URI, such as hdfs://…,"
                    + " and keep only the plugin in a plugin's folder");
        }
        contents.put(place, Files.readAllBytes(file));
        times.put(place, Files.getLastModifiedTime(file).toInstant());
    }

    /** Writes the copies into a folder. */
    void unpack(Path folder) throws IOException {
        for (Map.Entry<String, byte[]> content : contents.entrySet()) {
            Path file = folder.resolve(content.getKey());
            Files.createDirectories(file.resolveSibling(""));
            Files.write(file, content.getValue());
            Files.setLastModifiedTime(file, FileTime.from(Objects.requireNonNull(times.get(content.getKey()))));
        }
    }

    /** Returns the copies of the plugins in that folder. */
    List<Path> plugins(Path folder) {
        return plugins.stream().map(folder::resolve).toList();
    }

    /** Returns the copies of the tables there, by the driver's paths. */
    Map<String, Path> tables(Path folder) {
        Map<String, Path> copies = new HashMap<>();
        tables.forEach((path, place) -> copies.put(path, folder.resolve(place)));
        return copies;
    }
}
