package io.actino.host.internal.plugins;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Keeps compiled plugins as jars, named by a digest of everything that the compiler saw. */
final class CompiledCache {
    private static final int DIGITS = 32;
    private static final Duration KEPT = Duration.ofDays(30);

    private CompiledCache() {}

    /** Returns the classes of some sources, compiling them only if they or their class path have changed. */
    static Contents classesOf(Contents sources, List<Path> classPath) throws IOException {
        Digest digest = new Digest();
        digest.add(Runtime.version().toString());
        digest.add(sources);
        for (Path entry : classPath) {
            digest.addStamps(entry);
        }
        Path jar = folder("compiled").resolve(digest.hex(DIGITS) + ".jar");
        try {
            return Contents.of(jar);
        } catch (IOException absentOrDamaged) {
            return Contents.of(store(SourceCompiler.compile(sources, classPath), jar));
        }
    }

    /** The launcher keeps its own archive of classes in the same place. */
    static Path folder(String name) {
        return variable("ACTINO_CACHE")
                .or(() -> variable("XDG_CACHE_HOME").map(path -> path.resolve("actino")))
                .orElseGet(() -> variable("HOME")
                        .orElse(Path.of(System.getProperty("user.home")))
                        .resolve(".cache/actino"))
                .resolve(name);
    }

    static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }

    private static Path store(Map<String, ByteArrayOutputStream> classes, Path jar) throws IOException {
        try {
            Path folder = Files.createDirectories(jar.resolveSibling(""));
            forgetOld(folder);
            // Another Actino may be looking, so the jar appears whole or not at all.
            return Files.move(
                    write(classes, Files.createTempFile(folder, "compiling-", ".jar")),
                    jar,
                    StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException readOnly) {
            Path temporary = Files.createTempFile("actino-plugin-", ".jar");
            temporary.toFile().deleteOnExit();
            return write(classes, temporary);
        }
    }

    private static Path write(Map<String, ByteArrayOutputStream> classes, Path jar) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, ByteArrayOutputStream> file : classes.entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                file.getValue().writeTo(out);
            }
        }
        return jar;
    }

    private static void forgetOld(Path folder) throws IOException {
        Instant oldest = Instant.now().minus(KEPT);
        Contents cached = Contents.of(folder);
        for (String name : cached.endingIn(".jar")) {
            if (Files.getLastModifiedTime(folder.resolve(name)).toInstant().isBefore(oldest)) {
                Files.deleteIfExists(folder.resolve(name));
            }
        }
    }
}
