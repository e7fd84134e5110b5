package io.actino.host.internal.plugins;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * The files of one outside plugin.
 *
 * @param name what the plugin is called
 * @param location its jar, folder or source file
 * @param sources the Java to be compiled
 * @param resources its classes, tables and presets
 * @param libraries the further jars and folders on its class path
 */
record PluginFiles(String name, Path location, Contents sources, Contents resources, List<Path> libraries) {
    private static final int DIGITS = 8;

    /** Returns the files of a jar, or of a folder that is laid out like one. */
    static PluginFiles built(String name, Path root) throws IOException {
        return new PluginFiles(name, root, new Contents(root, List.of()), Contents.of(root), List.of());
    }

    /** Returns the plugin's own places for classes and resources, without what is compiled from its sources. */
    List<Path> classPath() {
        return Stream.concat(Stream.of(resources.root()).filter(Files::exists), libraries.stream())
                .toList();
    }

    /** Names the plugin, with the version that its manifest states and a digest of its files. */
    PluginInfo info() throws IOException {
        Digest digest = new Digest();
        digest.add(resources);
        if (!sources.names().isEmpty()) {
            digest.add(sources);
        }
        for (Path library : libraries) {
            digest.add(Contents.of(library));
        }
        String stated = manifest("Implementation-Version").orElse("");
        return new PluginInfo(
                stated.isEmpty() ? name : name.replace("-" + stated, ""),
                (stated.isEmpty() ? "" : stated + "+") + digest.hex(DIGITS),
                location.toString());
    }

    /** Returns an attribute of the plugin's manifest. */
    Optional<String> manifest(String attribute) throws IOException {
        if (!resources.names().contains(JarFile.MANIFEST_NAME)) {
            return Optional.empty();
        }
        Manifest manifest = new Manifest(new ByteArrayInputStream(resources.read(JarFile.MANIFEST_NAME)));
        return Optional.ofNullable(manifest.getMainAttributes().getValue(attribute));
    }
}
