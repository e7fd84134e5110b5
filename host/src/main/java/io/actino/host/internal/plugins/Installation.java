package io.actino.host.internal.plugins;

import io.actino.api.Cache;
import io.actino.api.ConfigurationException;
import io.actino.api.Plugin;
import io.actino.api.Region;
import io.actino.api.Tables;
import io.actino.host.internal.config.ConfigLayer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All the installed parts and schemes. It is immutable, but for the cache that its parts share. */
public final class Installation {
    private final List<PluginInfo> plugins = new ArrayList<>();
    private final List<PartInfo> parts = new ArrayList<>();
    private final List<Scheme> schemes = new ArrayList<>();
    private final List<ConfigLayer> defaults = new ArrayList<>();
    private final Cache cache = new SharedCache();

    /**
     * Registers the parts and schemes of some plugins.
     *
     * @throws ConfigurationException if two have the same name, kind and region
     */
    public Installation(List<PluginBundle> bundles) {
        List<Plugin> providers =
                bundles.stream().flatMap(bundle -> bundle.providers().stream()).toList();
        for (PluginBundle bundle : bundles) {
            PluginCatalog catalog = new PluginCatalog(bundle.info());
            bundle.providers().forEach(provider -> provider.register(catalog));
            for (Tables tables : bundle.tables()) {
                providers.forEach(provider -> provider.registerTables(tables, catalog));
            }
            plugins.add(bundle.info());
            catalog.parts().forEach(this::add);
            Scheme.in(bundle).forEach(this::add);
            if (bundle.reference().hasPath("actino.defaults")) {
                defaults.add(ConfigLayer.of(bundle.reference().getConfig("actino.defaults")));
            }
        }
    }

    /** Returns the plugins on the class path, which are found once. */
    public static Installation onClassPath() {
        return OnClassPath.get();
    }

    private void add(PartInfo part) {
        for (Region region : part.regions()) {
            part(region, part.kind().key(), part.name()).ifPresent(other -> {
                throw clash(region.key() + " part " + part, other.plugin(), part.plugin());
            });
        }
        parts.add(part);
    }

    private void add(Scheme scheme) {
        scheme(scheme.region(), scheme.name()).ifPresent(other -> {
            throw clash(scheme.region().key() + " scheme " + scheme.name(), other.plugin(), scheme.plugin());
        });
        schemes.add(scheme);
    }

    private static ConfigurationException clash(String what, PluginInfo first, PluginInfo second) {
        return new ConfigurationException("The " + what + " comes from both the plugin " + first + " and the plugin "
                + second + "; rename or remove one of them");
    }

    public List<PluginInfo> plugins() {
        return Collections.unmodifiableList(plugins);
    }

    public List<PartInfo> parts() {
        return Collections.unmodifiableList(parts);
    }

    /** Returns the parts that a key can choose in a region. */
    public List<PartInfo> parts(Region region, String key) {
        List<PartInfo> found = new ArrayList<>();
        for (PartInfo part : parts) {
            if (part.kind().key().equals(key) && part.regions().contains(region)) {
                found.add(part);
            }
        }
        return found;
    }

    public Optional<PartInfo> part(Region region, String key, String name) {
        for (PartInfo part : parts(region, key)) {
            if (part.name().equals(name)) {
                return Optional.of(part);
            }
        }
        return Optional.empty();
    }

    /** Returns the keys of all kinds that have a part. */
    public List<String> kindKeys() {
        return parts.stream().map(part -> part.kind().key()).distinct().sorted().toList();
    }

    public List<Scheme> schemes() {
        return Collections.unmodifiableList(schemes);
    }

    public Optional<Scheme> scheme(Region region, String name) {
        return schemes.stream()
                .filter(scheme -> scheme.region() == region && scheme.name().equals(name))
                .findFirst();
    }

    /** Returns the plugins' defaults for settings, which are weaker than any preset. */
    public List<ConfigLayer> defaults() {
        return Collections.unmodifiableList(defaults);
    }

    public Cache cache() {
        return cache;
    }

    private static final class OnClassPath {
        private static @Nullable Installation instance;

        // Not a static initialiser, which would turn a clear message into an ExceptionInInitializerError.
        static synchronized Installation get() {
            if (instance == null) {
                instance = new Installation(ClassPathPlugins.find(Installation.class.getClassLoader()));
            }
            return instance;
        }
    }
}
