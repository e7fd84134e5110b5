package io.actino.spark.internal.shell;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Temporary folders on this machine, which go when the program ends. */
public final class Scratch {
    private static @Nullable Path root;

    private Scratch() {}

    /** Makes an empty folder. */
    public static synchronized Path folder() throws IOException {
        if (root == null) {
            Path made = Files.createTempDirectory("actino-");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> remove(made), "actino-scratch"));
            root = made;
        }
        return Files.createTempDirectory(root, "");
    }

    /** Removes a folder sooner. */
    public static void remove(Path folder) {
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        } catch (IOException | UncheckedIOException e) {
            // What stays is in the system's temporary folder, and harms no result.
        }
    }
}
