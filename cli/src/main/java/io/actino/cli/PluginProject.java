package io.actino.cli;

import io.actino.api.ActinoException;
import io.actino.api.ConfigurationException;
import io.actino.api.Plugin;
import io.actino.api.Region;
import io.actino.host.internal.app.Setup;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files of a new plugin, made from templates. */
final class PluginProject {
    static final String EXPERIMENT = "experiment.conf";

    /** A file in the format of a new reader. */
    static final String SAMPLE = "sample.log";

    /** The experiment's run of the built-in part. */
    static final String REFERENCE_RUN = "built-in";

    private static final Pattern PLACEHOLDER = Pattern.compile("@([A-Z]+)@");

    private final Map<String, String> values = new HashMap<>();
    private final Map<String, String> files = new LinkedHashMap<>();

    /** Makes the files for a valid name of a part. */
    PluginProject(String name, Starter starter) {
        String stem = (Character.isDigit(name.charAt(0)) ? "My" : "")
                + Stream.of(name.split("-", -1))
                        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                        .collect(Collectors.joining());
        // With this ending, neither the class nor its package can be a keyword or a name in the API.
        String type = stem + "Plugin";
        String folder = type.toLowerCase(Locale.ROOT);
        values.putAll(Map.of("NAME", name, "PACKAGE", folder, "KIND", starter.simpleType(), "IMPORT", starter.type()));
        values.put("INSTALLATION", escaped(installation().toString()));
        values.put("VERSION", Setup.version());
        values.put("SETTINGS", settings(starter));
        values.put("THEIRS", starter.builtIn());
        values.put("OURS", choice(name, starter));

        List<String> providers = new ArrayList<>();
        BiConsumer<String, Starter> source = (className, part) -> {
            values.put("CLASS", className);
            add("src/main/java/" + folder + "/" + className + ".java", part.simpleType() + ".java");
            providers.add(folder + "." + className + "\n");
        };
        source.accept(type, starter);
        starter.companion().ifPresent(companion -> source.accept(stem + "GasesPlugin", companion));
        values.put("CLASS", type);
        if (starter.bringsScheme()) {
            add("src/main/resources/reference.conf", starter.regions().get(0).key() + "-preset.conf");
        }
        files.put("src/main/resources/META-INF/services/" + Plugin.class.getName(), String.join("", providers));
        add("src/test/java/" + folder + "/" + type + "Test.java", starter.isReader() ? "ReaderTest.java" : "Test.java");
        add("pom.xml", "pom.xml");
        String trial = starter.isReader() ? SAMPLE : EXPERIMENT;
        add(trial, trial);
    }

    /** Returns the files' names, the physics first. It writes nothing if any of them exists. */
    List<String> writeTo(Path folder) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new ConfigurationException(folder + " is a file; choose a folder with -o");
        }
        for (String name : files.keySet()) {
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                throw new ConfigurationException(folder.resolve(name)
                        + " already exists, so nothing was written; choose another folder with -o");
            }
        }
        try {
            for (Map.Entry<String, String> file : files.entrySet()) {
                Path path = folder.resolve(file.getKey());
                Files.createDirectories(path.toAbsolutePath().resolveSibling(""));
                Files.writeString(path, file.getValue(), StandardOpenOption.CREATE_NEW);
            }
        } catch (IOException e) {
            throw new ActinoException("Cannot write the plugin in " + folder + ": " + e, e);
        }
        return List.copyOf(files.keySet());
    }

    private void add(String file, String template) {
        try (InputStream in = PluginProject.class.getResourceAsStream("templates/" + template + ".txt")) {
            String text = new String(Objects.requireNonNull(in, template).readAllBytes(), StandardCharsets.UTF_8);
            files.put(
                    file,
                    PLACEHOLDER.matcher(text).replaceAll(key -> Matcher.quoteReplacement(values.get(key.group(1)))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String settings(Starter starter) {
        StringBuilder text = new StringBuilder();
        for (Region region : Region.values()) {
            if (!starter.regions().contains(region)) {
                text.append(region.key()).append(".scheme = none\n");
            }
        }
        return starter.atmosphere().isEmpty() ? text.toString() : text + "atmosphere." + starter.atmosphere() + "\n";
    }

    /** The name is quoted, because HOCON would read some as numbers or as null. */
    private static String choice(String name, Starter starter) {
        List<String> keys =
                starter.bringsScheme() ? List.of(starter.regions().get(0).key() + ".scheme") : starter.keys();
        return keys.stream()
                .map(key -> key + (starter.isStage() ? " = [\"%s\"]" : " = \"%s\"").formatted(name))
                .collect(Collectors.joining(", "));
    }

    /** Returns the folder that holds {@code lib} and {@code testkit}; a checkout's launcher keeps one too. */
    private static Path installation() {
        try {
            URI jar = Main.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI();
            return Path.of(jar).resolve("../..").normalize();
        } catch (URISyntaxException e) {
            throw new ActinoException("Cannot find Actino's own jars: " + e.getMessage(), e);
        }
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
