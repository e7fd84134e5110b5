package io.actino.host.internal.plugins;

import com.typesafe.config.ConfigFactory;
import io.actino.api.ActinoException;
import io.actino.api.Plugin;
import io.actino.api.Tables;
import io.actino.host.internal.config.HoconFiles;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Finds the plugins on a class path, one bundle for each jar or folder. They share the class path's loader. */
public final class ClassPathPlugins {
    private ClassPathPlugins() {}

    /** Returns the bundles in order of name, and adds a fault for each plugin that does not load. */
    public static List<PluginBundle> find(ClassLoader loader, List<PluginFault> faults) {
        Map<String, String> services = textsByHome(loader, Providers.SERVICES);
        Map<String, String> references = textsByHome(loader, PluginBundle.REFERENCE);
        // Other libraries have a reference.conf too.
        references.values().removeIf(text -> !text.contains("actino"));
        Set<String> homes = new LinkedHashSet<>(services.keySet());
        homes.addAll(references.keySet());
        List<PluginBundle> bundles = new ArrayList<>();
        for (String home : homes) {
            try {
                List<Plugin> providers = Providers.make(Providers.listedIn(services.getOrDefault(home, "")), loader);
                bundles.add(bundle(home, providers, references.getOrDefault(home, "")));
            } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
                faults.add(PluginFault.of(new PluginInfo(name(home, ""), ""), e));
            }
        }
        bundles.sort(Comparator.comparing(bundle -> bundle.info().name()));
        return bundles;
    }

    private static PluginBundle bundle(String home, List<Plugin> providers, String reference) {
        String version = providers.isEmpty()
                ? ""
                : Objects.requireNonNullElse(
                        providers.get(0).getClass().getPackage().getImplementationVersion(), "");
        PluginInfo info = new PluginInfo(name(home, version), version);
        Map<String, Tables> tablesByPackage = new LinkedHashMap<>();
        for (Plugin provider : providers) {
            tablesByPackage.putIfAbsent(provider.getClass().getPackageName(), tablesOf(provider.getClass(), home));
        }
        return new PluginBundle(
                info,
                providers,
                List.copyOf(tablesByPackage.values()),
                reference.isEmpty()
                        ? ConfigFactory.empty()
                        : HoconFiles.parse(reference, info.name() + "/" + PluginBundle.REFERENCE));
    }

    /**
     * Every plugin is asked for every kind of table, and a class loader is slow to find that a resource is nowhere. The
     * tables of a built-in plugin are in its own jar, which knows at once.
     */
    private static Tables tablesOf(Class<?> plugin, String home) {
        Tables beside = Tables.beside(plugin);
        try {
            if (plugin.getName().startsWith("io.actino.")
                    && URI.create(home).toURL().openConnection() instanceof JarURLConnection connection
                    && connection.getEntryName() == null) {
                JarFile jar = connection.getJarFile();
                String folder = plugin.getPackageName().replace('.', '/') + "/";
                Set<String> names = new HashSet<>();
                for (JarEntry entry : Collections.list(jar.entries())) {
                    if (entry.getName().startsWith(folder)) {
                        names.add(entry.getName().substring(folder.length()));
                    }
                }
                return fileName -> names.contains(fileName) ? beside.find(fileName) : Optional.empty();
            }
            return beside;
        } catch (IOException | IllegalArgumentException unlisted) {
            return beside;
        }
    }

    /** Names a jar without its version, and a Maven module's classes after the module. */
    private static String name(String home, String version) {
        String path = home.replaceFirst("(/target/(test-)?classes|\\.jar!)?/$", "");
        String name = URLDecoder.decode(
                path.substring(path.lastIndexOf('/') + 1).replace("+", "%2B"), StandardCharsets.UTF_8);
        return version.isEmpty() ? name : name.replace("-" + version, "");
    }

    private static Map<String, String> textsByHome(ClassLoader loader, String resource) {
        Map<String, String> texts = new LinkedHashMap<>();
        try {
            for (URL url : Collections.list(loader.getResources(resource))) {
                try (InputStream in = url.openStream()) {
                    String address = url.toString();
                    texts.put(
                            address.substring(0, address.length() - resource.length()),
                            new String(in.readAllBytes(), StandardCharsets.UTF_8));
                }
            }
        } catch (IOException e) {
            throw new ActinoException("Cannot read " + resource + " on the class path: " + e.getMessage(), e);
        }
        return texts;
    }
}
