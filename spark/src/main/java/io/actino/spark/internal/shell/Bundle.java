package io.actino.spark.internal.shell;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Loads Actino from the jars within the bundle. They stay separate jars, because each scheme is found by its own
 * services file, {@code reference.conf} and tables.
 */
public final class Bundle extends URLClassLoader {
    private static final String JARS = "actino-lib/";
    private static final String INNER = "io.actino.spark.internal.job.";

    static {
        registerAsParallelCapable();
    }

    private static @Nullable ClassLoader loader;
    private static @Nullable Steps steps;

    private Bundle(List<URL> jars) {
        super("actino", jars.toArray(new URL[0]), Bundle.class.getClassLoader());
    }

    /** Runs the driver's command, and returns its exit status. */
    public static int drive(String[] arguments) {
        return make("SubmitCommand", Program.class).execute(arguments);
    }

    static synchronized Steps steps() {
        if (steps == null) {
            steps = make("Tasks", Steps.class);
        }
        return steps;
    }

    /** The driver's command. */
    public interface Program {
        /** Returns the exit status. */
        int execute(String[] arguments);
    }

    private static synchronized <T> T make(String name, Class<T> type) {
        try {
            if (loader == null) {
                loader = unpack();
            }
            return loader.loadClass(INNER + name)
                    .asSubclass(type)
                    .getConstructor()
                    .newInstance();
        } catch (IOException | URISyntaxException | ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot load Actino from its bundle: " + e, e);
        }
    }

    private static ClassLoader unpack() throws IOException, URISyntaxException {
        Path home = Path.of(
                Bundle.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        List<URL> jars = new ArrayList<>();
        try (ZipFile bundle = new ZipFile(home.toFile())) {
            Path folder = Scratch.folder();
            for (ZipEntry entry : Collections.list(bundle.entries())) {
                if (entry.getName().matches(JARS + "[^/\\\\]+\\.jar")) {
                    Path jar = folder.resolve(entry.getName().substring(JARS.length()));
                    try (InputStream in = bundle.getInputStream(entry)) {
                        Files.copy(in, jar);
                    }
                    jars.add(jar.toUri().toURL());
                }
            }
        }
        if (jars.isEmpty()) {
            throw new IOException(home + " holds no schemes; submit the jar whose name ends in -bundle.jar");
        }
        return new Bundle(jars);
    }

    /** Its own jars come before Spark's, except for the classes that both sides share. */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.startsWith(Bundle.class.getPackageName()) || findResource(name.replace('.', '/') + ".class") == null) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : findClass(name);
        }
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL own = findResource(name);
        return own != null ? own : super.getResource(name);
    }

    /** Nothing on a cluster's class path can pass for a plugin. */
    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        return findResources(name);
    }
}
