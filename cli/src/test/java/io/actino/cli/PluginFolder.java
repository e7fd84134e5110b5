package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.actino.api.Plugin;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** Writes plugins for tests. */
record PluginFolder(Path path) {
    static final String SERVICES = "META-INF/services/io.actino.api.Plugin";

    /** Returns a source whose one class is both a plugin and an overlap rule. */
    static String overlap(String type, String name, String cover) {
        return """
                import io.actino.api.*;
                public class %s implements Plugin, Overlap.Simple {
                    public void register(Catalog catalog) { catalog.add(Overlap.class, "%s", %1$s.class, "A test"); }
                    public double jointCover(double upper, double lower) { return %s; }
                }
                """.formatted(type, name, cover);
    }

    Path write(String name, String text) throws IOException {
        Path file = path.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** Builds a jar from texts by name; those of Java are compiled, and the classes named {@code Gone} left out. */
    Path jar(String name, Map<String, String> files) throws IOException {
        PluginFolder build = new PluginFolder(Files.createTempDirectory(path, ".build"));
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-cp", apiHome()));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path written = build.write(file.getKey(), file.getValue());
            if (file.getKey().endsWith(".java")) {
                arguments.add(written.toString());
            }
        }
        if (arguments.size() > 3) {
            assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                    .isZero();
        }
        Path jar = path.resolve(name);
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar));
                Stream<Path> built = Files.walk(build.path())) {
            for (Path file : built.filter(Files::isRegularFile).toList()) {
                if (!file.toString().endsWith(".java") && !file.endsWith("Gone.class")) {
                    out.putNextEntry(new ZipEntry(build.path().relativize(file).toString()));
                    Files.copy(file, out);
                }
            }
        }
        return jar;
    }

    private static String apiHome() {
        return Path.of(URI.create(Plugin.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toString()))
                .toString();
    }
}
