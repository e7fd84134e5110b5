package io.actino.host.internal.plugins;

import io.actino.api.Kind;
import io.actino.api.Plugin;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One outside plugin's class loader. It sees, in this order: the JDK; Actino's public packages; the plugin's own
 * classes and libraries; and the kinds that other plugins declare. It sees none of the host's libraries.
 */
final class PluginLoader extends URLClassLoader {
    /** Starts the loader's name, by which a stack trace shows whose code it passes through. */
    static final String NAME_PREFIX = "plugin ";

    private static final List<String> SHARED = List.of(
            "io.actino.api.",
            "io.actino.kernels.",
            "io.actino.physics.",
            "io.actino.particles.",
            "io.actino.formats.",
            "io.actino.schemes.",
            "jakarta.inject.",
            "org.jspecify.");

    private static final ClassLoader HOST = Plugin.class.getClassLoader();

    static {
        registerAsParallelCapable();
    }

    private final Contents classes;
    private final List<PluginLoader> peers;
    private final Map<String, Boolean> holdsKind = new ConcurrentHashMap<>();

    /**
     * Makes a loader.
     *
     * @param classes the plugin's own classes
     * @param further its resources and libraries
     * @param peers the loaders of all the outside plugins, which may still grow
     */
    PluginLoader(String plugin, Contents classes, List<Path> further, List<PluginLoader> peers)
            throws MalformedURLException {
        super(NAME_PREFIX + plugin, new URL[0], getPlatformClassLoader());
        this.classes = classes;
        this.peers = peers;
        addURL(classes.root().toUri().toURL());
        for (Path path : further) {
            addURL(path.toUri().toURL());
        }
    }

    Contents classes() {
        return classes;
    }

    /** Returns whether other plugins can see any of this one's classes. */
    boolean declaresKind() {
        return classes.endingIn(".class").stream().anyMatch(this::exports);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        boolean shared = SHARED.stream().anyMatch(name::startsWith) && !name.contains(".internal.");
        Optional<Class<?>> found = shared ? ofHost(name) : Optional.empty();
        if (found.isPresent()) {
            return found.get();
        }
        try {
            return super.loadClass(name, resolve);
        } catch (ClassNotFoundException missing) {
            for (PluginLoader peer : peers) {
                if (!peer.equals(this) && peer.exports(name.replace('.', '/') + ".class")) {
                    return peer.loadClass(name);
                }
            }
            return ofHost(name)
                    .filter(type -> Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getEnclosingClass)
                            .anyMatch(outer -> outer.isAnnotationPresent(Kind.class)))
                    .orElseThrow(() -> missing);
        }
    }

    /** A single source file has no folders for its package, so its tables lie at the top. */
    @Override
    public @Nullable URL findResource(String name) {
        URL url = super.findResource(name);
        return url == null && name.endsWith(".csv")
                ? super.findResource(name.substring(name.lastIndexOf('/') + 1))
                : url;
    }

    /** A kind is shared with its whole package, which holds the types that its methods take. */
    private boolean exports(String classFile) {
        return classes.names().contains(classFile)
                && holdsKind.computeIfAbsent(
                        Contents.folderOf(classFile),
                        folder -> classes.endingIn(".class").stream()
                                .anyMatch(other -> Contents.folderOf(other).equals(folder)
                                        && classes.mentions(other, Kind.class)));
    }

    private static Optional<Class<?>> ofHost(String name) {
        try {
            return Optional.of(Class.forName(name, false, HOST));
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
    }
}
