package io.actino.host.internal.plugins;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import io.actino.api.ActinoException;
import io.actino.api.Plugin;
import io.actino.api.Tables;
import io.actino.host.internal.config.HoconFiles;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;

/** Finds the plugins on a class path, one bundle for each jar or folder. */
public final class ClassPathPlugins {
    private static final String REFERENCE = "reference.conf";

    private ClassPathPlugins() {}

    /** Returns the bundles in order of name. */
    public static List<PluginBundle> find(ClassLoader loader) {
        Map<String, List<Plugin>> byHome = new LinkedHashMap<>();
        for (Plugin plugin : ServiceLoader.load(Plugin.class, loader)) {
            byHome.computeIfAbsent(home(plugin), unused -> new ArrayList<>()).add(plugin);
        }
        List<URL> references = references(loader);
        List<PluginBundle> bundles = new ArrayList<>();
        byHome.forEach((home, providers) -> bundles.add(bundle(home, providers, references)));
        bundles.sort(Comparator.comparing(bundle -> bundle.info().name()));
        return bundles;
    }

    private static PluginBundle bundle(String home, List<Plugin> providers, List<URL> references) {
        String version = Objects.requireNonNullElse(
                providers.get(0).getClass().getPackage().getImplementationVersion(), "");
        PluginInfo info = new PluginInfo(name(home, version), version);
        Map<String, Tables> tablesByPackage = new LinkedHashMap<>();
        for (Plugin provider : providers) {
            tablesByPackage.putIfAbsent(provider.getClass().getPackageName(), Tables.beside(provider.getClass()));
        }
        Config reference = ConfigFactory.empty();
        for (URL url : references) {
            if (url.toString().equals(home + REFERENCE) || url.toString().equals("jar:" + home + "!/" + REFERENCE)) {
                reference = read(url, info);
            }
        }
        return new PluginBundle(info, providers, List.copyOf(tablesByPackage.values()), reference);
    }

    private static String home(Plugin plugin) {
        CodeSource source = plugin.getClass().getProtectionDomain().getCodeSource();
        return source == null
                ? plugin.getClass().getName()
                : source.getLocation().toString();
    }

    /** Names a jar without its version, and a Maven module's classes after the module. */
    private static String name(String home, String version) {
        String path = home.replaceFirst("(/target/(test-)?classes)?/$", "");
        String name = path.substring(path.lastIndexOf('/') + 1).replace(".jar", "");
        return version.isEmpty() ? name : name.replace("-" + version, "");
    }

    private static List<URL> references(ClassLoader loader) {
        try {
            return Collections.list(loader.getResources(REFERENCE));
        } catch (IOException e) {
            throw new ActinoException("Cannot list the plugins' presets: " + e.getMessage(), e);
        }
    }

    private static Config read(URL url, PluginInfo info) {
        try (InputStream in = url.openStream()) {
            return HoconFiles.parse(
                    new String(in.readAllBytes(), StandardCharsets.UTF_8), info.name() + "/" + REFERENCE);
        } catch (IOException e) {
            throw new ActinoException("Cannot read the presets of the plugin " + info + ": " + e.getMessage(), e);
        }
    }
}
