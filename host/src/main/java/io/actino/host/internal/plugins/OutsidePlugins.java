package io.actino.host.internal.plugins;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import io.actino.api.ActinoException;
import io.actino.api.Plugin;
import io.actino.api.Tables;
import io.actino.formats.InputFiles;
import io.actino.host.internal.config.HoconFiles;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the files of outside plugins into bundles: compiles them, gives each a loader, and makes their providers. */
final class OutsidePlugins {
    /** The attribute of a manifest that states the Actino against which a jar was built. */
    private static final String BUILT_FOR = "Actino-Version";

    private static final String CLASS = ".class";

    /** A plugin whose classes are ready to be loaded. */
    private record Ready(PluginFiles files, PluginInfo info, PluginLoader loader) {}

    private final List<Path> shared;
    private final List<PluginLoader> loaders = new CopyOnWriteArrayList<>();
    private final List<Ready> ready = new ArrayList<>();

    private OutsidePlugins(List<PluginBundle> builtIn) {
        Stream<Class<?>> libraries = Stream.of(Plugin.class, InputFiles.class, Inject.class, Nullable.class);
        Stream<Class<?>> providers =
                builtIn.stream().flatMap(bundle -> bundle.providers().stream()).map(Object::getClass);
        shared = Stream.concat(libraries, providers)
                .flatMap(type -> homeOf(type).stream())
                .distinct()
                .toList();
    }

    /** Returns the bundles that load, and adds a fault for each plugin that does not. */
    static List<PluginBundle> load(List<PluginFiles> found, List<PluginBundle> builtIn, List<PluginFault> faults) {
        OutsidePlugins plugins = new OutsidePlugins(builtIn);
        faults.addAll(plugins.prepareAll(found));
        List<PluginBundle> bundles = new ArrayList<>();
        for (Ready plugin : plugins.ready) {
            try {
                bundles.add(bundle(plugin));
            } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
                faults.add(PluginFault.of(plugin.info(), e));
            }
        }
        return bundles;
    }

    /** A source may implement another plugin's kind, so declarers go first, and a failure waits for later ones. */
    private List<PluginFault> prepareAll(List<PluginFiles> found) {
        List<PluginFiles> waiting = new ArrayList<>(found);
        waiting.sort(Comparator.comparing(OutsidePlugins::turn));
        List<PluginFault> faults = new ArrayList<>();
        for (boolean again = true; again; ) {
            again = false;
            faults.clear();
            for (PluginFiles files : List.copyOf(waiting)) {
                try {
                    PluginLoader loader = prepare(files);
                    waiting.remove(files);
                    again |= !faults.isEmpty() && loader.declaresKind();
                } catch (IOException | RuntimeException e) {
                    faults.add(PluginFault.of(
                            new PluginInfo(files.name(), "", files.location().toString()), e));
                }
            }
        }
        return faults;
    }

    private static int turn(PluginFiles files) {
        Contents sources = files.sources();
        if (sources.names().isEmpty()) {
            return 0;
        }
        return sources.names().stream()
                        .filter(name -> Files.isReadable(sources.root().resolve(name)))
                        .anyMatch(name -> sources.text(name).contains("@Kind"))
                ? 1
                : 2;
    }

    private PluginLoader prepare(PluginFiles files) throws IOException {
        files.manifest(BUILT_FOR).ifPresent(OutsidePlugins::refuseIfNewer);
        PluginInfo info = files.info();
        Contents classes = files.resources();
        if (!files.sources().names().isEmpty()) {
            List<Path> classPath = new ArrayList<>(shared);
            classPath.addAll(files.libraries());
            loaders.stream()
                    .filter(PluginLoader::declaresKind)
                    .forEach(peer -> classPath.add(peer.classes().root()));
            classes = CompiledCache.classesOf(files.sources(), classPath);
        }
        PluginLoader loader = new PluginLoader(info.name(), classes, files.classPath(), loaders);
        loaders.add(loader);
        ready.add(new Ready(files, info, loader));
        return loader;
    }

    /** The API only grows, and only with the first two numbers of a version. */
    private static void refuseIfNewer(String builtFor) {
        // Only a jar knows its version, and classes outside one are at least the first.
        String host = Objects.requireNonNullElse(Plugin.class.getPackage().getImplementationVersion(), "1.0");
        if (Arrays.compare(apiLevel(builtFor), apiLevel(host)) > 0) {
            throw new ActinoException("it was built for Actino " + builtFor + ", whose API is newer than that of this"
                    + " one, " + host + "; upgrade Actino, or build the plugin against this version");
        }
    }

    private static int[] apiLevel(String version) {
        return Pattern.compile("\\d{1,9}")
                .matcher(version + ".0")
                .results()
                .limit(2)
                .mapToInt(number -> Integer.parseInt(number.group()))
                .toArray();
    }

    private static PluginBundle bundle(Ready plugin) throws ReflectiveOperationException {
        Contents resources = plugin.files().resources();
        List<Plugin> providers = Providers.make(providerNames(plugin), plugin.loader());
        List<Tables> tables = resources.names().stream()
                .filter(FolderTables::isTable)
                .map(Contents::folderOf)
                .distinct()
                .<Tables>map(folder -> new FolderTables(resources, folder))
                .toList();
        boolean hasReference = resources.names().contains(PluginBundle.REFERENCE);
        boolean hasCode = !plugin.loader().classes().endingIn(CLASS).isEmpty();
        if (providers.isEmpty() && (hasCode || (tables.isEmpty() && !hasReference))) {
            throw new ActinoException(
                    plugin.files().sources().names().isEmpty()
                            ? "it has no provider: " + Providers.SERVICES + " must name a class that implements Plugin"
                            : "it has no provider: one of its classes must implement " + Plugin.class.getName());
        }
        return new PluginBundle(
                plugin.info(), providers, tables, hasReference ? reference(resources) : ConfigFactory.empty());
    }

    /** A jar lists its providers, as it must on a class path; those of a source are found. */
    private static List<String> providerNames(Ready plugin) throws ClassNotFoundException {
        Contents resources = plugin.files().resources();
        if (plugin.files().sources().names().isEmpty()) {
            return resources.names().contains(Providers.SERVICES)
                    ? Providers.listedIn(resources.text(Providers.SERVICES))
                    : List.of();
        }
        List<String> names = new ArrayList<>();
        for (String file : plugin.loader().classes().endingIn(CLASS)) {
            String name = file.substring(0, file.length() - CLASS.length()).replace('/', '.');
            if (Providers.isProvider(Class.forName(name, false, plugin.loader()))) {
                names.add(name);
            }
        }
        return names;
    }

    /** A preset's relative paths start from its own folder. */
    private static Config reference(Contents resources) {
        Path file = resources.root().resolve(PluginBundle.REFERENCE);
        return Files.isDirectory(resources.root())
                ? HoconFiles.read(file)
                : HoconFiles.parse(resources.text(PluginBundle.REFERENCE), file.toString());
    }

    private static Optional<Path> homeOf(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        try {
            return source == null || !source.getLocation().getProtocol().equals("file")
                    ? Optional.empty()
                    : Optional.of(Path.of(source.getLocation().toURI()));
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }
}
