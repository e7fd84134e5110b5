package io.actino.host.internal.plugins;

import io.actino.api.ActinoException;
import io.actino.api.ConfigurationException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;

/** Finds the outside plugins. Only the user's own choice leads here: never a configuration or a result file. */
final class PluginSearch {
    private static final String VARIABLE = "ACTINO_PLUGINS";
    private static final String JAVA = ".java";
    private static final String JAR = ".jar";
    private static final Pattern PROVIDER = Pattern.compile("\\bimplements\\b[^{;]*\\bPlugin\\b");

    /** What a build leaves beside a plugin's jar. */
    private static final Set<String> BY_PRODUCTS = Set.of("target", "classes", "test-classes", "lib");

    private final List<PluginFiles> found = new ArrayList<>();
    private final Set<Path> seen = new HashSet<>();
    private final List<PluginFault> faults;
    private int repeats;

    private PluginSearch(List<PluginFault> faults) {
        this.faults = faults;
    }

    /**
     * Returns the plugins at some paths, in {@code ACTINO_PLUGINS} and in the installation's folder, each once.
     *
     * @throws ConfigurationException if one of the given paths does not exist
     */
    static List<PluginFiles> find(List<Path> given, List<PluginFault> faults) {
        PluginSearch search = of(given, faults);
        for (String path :
                Objects.requireNonNullElse(System.getenv(VARIABLE), "").split(File.pathSeparator, -1)) {
            if (!path.isBlank()) {
                search.named(Path.of(path));
            }
        }
        String home = System.getProperty("actino.home");
        if (home != null && Files.isDirectory(Path.of(home, "plugins"))) {
            search.add(Path.of(home, "plugins"), true);
        }
        return search.found;
    }

    /** Returns the plugins at some paths alone. */
    static List<PluginFiles> findOnly(List<Path> given, List<PluginFault> faults) {
        return of(given, faults).found;
    }

    private static PluginSearch of(List<Path> given, List<PluginFault> faults) {
        PluginSearch search = new PluginSearch(faults);
        for (Path path : given) {
            if (!Files.exists(path)) {
                throw new ConfigurationException("The plugin " + path + " does not exist");
            }
            search.named(path);
        }
        return search;
    }

    private void named(Path path) {
        if (!Files.exists(path)) {
            fault(path, new ActinoException(VARIABLE + " names it, but it does not exist"));
            return;
        }
        int before = found.size() + faults.size() + repeats;
        add(path, true);
        if (found.size() + faults.size() + repeats == before) {
            fault(path, new ActinoException("it holds no jar, .java file, table or " + PluginBundle.REFERENCE));
        }
    }

    private void add(Path path, boolean withSubfolders) {
        try {
            if (!seen.add(path.toRealPath())) {
                repeats++;
                return;
            }
            if (Files.isDirectory(path.resolve("src/main"))) {
                addProject(path);
            } else if (Files.exists(path.resolve(Providers.SERVICES))) {
                found.add(PluginFiles.built(nameOf(path), path));
            } else if (Files.isDirectory(path)) {
                addFolder(path, withSubfolders);
            } else if (path.toString().endsWith(JAVA)) {
                addSource(path);
            } else if (path.toString().endsWith(JAR)) {
                found.add(PluginFiles.built(nameOf(path), path));
            } else if (FolderTables.isScatteringTable(path.toString())) {
                addTable(path);
            } else {
                throw new ActinoException("it is neither a jar nor a .java file; for tables or a "
                        + PluginBundle.REFERENCE + ", name their folder");
            }
        } catch (ZipException e) {
            fault(path, new ActinoException("it is corrupt, or not a jar (" + e.getMessage() + ")", e));
        } catch (IOException | UncheckedIOException e) {
            fault(path, new ActinoException("it cannot be read (" + e + ")", e));
        } catch (ActinoException e) {
            fault(path, e);
        }
    }

    /** A project in Maven's layout is compiled from its sources, so that no stale jar of it is ever used. */
    private void addProject(Path folder) throws IOException {
        Contents java = orEmpty(folder.resolve("src/main/java"));
        Contents libraries = orEmpty(folder.resolve("lib"));
        found.add(new PluginFiles(
                nameOf(folder),
                folder,
                new Contents(java.root(), java.endingIn(JAVA)),
                orEmpty(folder.resolve("src/main/resources")),
                libraries.endingIn(JAR).stream().map(libraries.root()::resolve).toList()));
    }

    private static Contents orEmpty(Path folder) throws IOException {
        return Files.isDirectory(folder) ? Contents.of(folder) : new Contents(folder, List.of());
    }

    private void addFolder(Path folder, boolean withSubfolders) throws IOException {
        Contents files = filesIn(folder);
        Map<String, String> sources = sourcesIn(files);
        for (String name : files.names()) {
            if (name.endsWith(JAR) || (name.endsWith(JAVA) && !isHelper(name, sources))) {
                add(folder.resolve(name), false);
            }
        }
        Contents data = dataIn(files);
        if (!data.names().isEmpty()) {
            found.add(new PluginFiles(nameOf(folder), folder, new Contents(folder, List.of()), data, List.of()));
        }
        if (withSubfolders) {
            for (String name : namesIn(folder, Files::isDirectory)) {
                if (!BY_PRODUCTS.contains(name)) {
                    add(folder.resolve(name), false);
                }
            }
        }
    }

    private void addTable(Path file) {
        Path folder = file.toAbsolutePath().resolveSibling("");
        Contents table = new Contents(folder, List.of(String.valueOf(file.getFileName())));
        found.add(new PluginFiles(nameOf(file), file, new Contents(folder, List.of()), table, List.of()));
    }

    /** A source file brings the helpers that it names from its folder, and may read the tables there. */
    private void addSource(Path file) throws IOException {
        Path folder = file.resolveSibling("");
        Map<String, String> sources = sourcesIn(filesIn(folder));
        List<String> needed = new ArrayList<>(List.of(String.valueOf(file.getFileName())));
        for (int i = 0; i < needed.size(); i++) {
            String text = sources.getOrDefault(needed.get(i), "");
            for (String other : sources.keySet()) {
                if (!needed.contains(other) && isHelper(other, sources) && names(text, other)) {
                    needed.add(other);
                }
            }
        }
        Contents own = new Contents(folder, needed);
        found.add(new PluginFiles(nameOf(file), file, own, new Contents(folder, List.of()), List.of()));
    }

    private static boolean isHelper(String name, Map<String, String> sources) {
        return !PROVIDER.matcher(sources.getOrDefault(name, "")).find()
                && sources.entrySet().stream()
                        .anyMatch(other -> !other.getKey().equals(name) && names(other.getValue(), name));
    }

    private static boolean names(String text, String sourceFile) {
        String type = sourceFile.substring(0, sourceFile.length() - JAVA.length());
        return Pattern.compile("\\b" + Pattern.quote(type) + "\\b")
                .matcher(text)
                .find();
    }

    private static Map<String, String> sourcesIn(Contents files) {
        Map<String, String> sources = new TreeMap<>();
        files.endingIn(JAVA).forEach(name -> sources.put(name, files.text(name)));
        return sources;
    }

    private static Contents dataIn(Contents files) {
        return new Contents(
                files.root(),
                files.names().stream()
                        .filter(name -> FolderTables.isTable(name) || name.equals(PluginBundle.REFERENCE))
                        .toList());
    }

    private static Contents filesIn(Path folder) throws IOException {
        return new Contents(folder, namesIn(folder, Files::isRegularFile));
    }

    private static List<String> namesIn(Path folder, Predicate<Path> wanted) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(wanted)
                    .map(entry -> String.valueOf(entry.getFileName()))
                    .filter(name -> !name.startsWith("."))
                    .sorted()
                    .toList();
        }
    }

    private static String nameOf(Path path) {
        return String.valueOf(path.toAbsolutePath().normalize().getFileName()).replaceFirst("\\.(jar|java)$", "");
    }

    private void fault(Path path, ActinoException reason) {
        faults.add(PluginFault.of(new PluginInfo(nameOf(path), "", path.toString()), reason));
    }
}
