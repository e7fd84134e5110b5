package io.actino.host.internal.plugins;

import io.actino.api.ActinoException;
import io.actino.api.Plugin;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/** Makes a plugin's instances of {@link Plugin}. */
final class Providers {
    /** Where a jar lists them, as for {@link java.util.ServiceLoader}, which could not say which jar is at fault. */
    static final String SERVICES = "META-INF/services/" + Plugin.class.getName();

    private Providers() {}

    /** Returns the classes that a services file lists. */
    static List<String> listedIn(String services) {
        List<String> names = new ArrayList<>();
        for (String line : services.replace("\uFEFF", "").split("[\r\n]", -1)) {
            String name = (line.contains("#") ? line.substring(0, line.indexOf('#')) : line).strip();
            if (!name.isEmpty() && !names.contains(name)) {
                names.add(name);
            }
        }
        return names;
    }

    /** Returns whether a class can serve as a provider. */
    static boolean isProvider(Class<?> type) {
        return Plugin.class.isAssignableFrom(type)
                && !Modifier.isAbstract(type.getModifiers())
                && !type.isAnonymousClass();
    }

    /** Returns an instance of each class. */
    static List<Plugin> make(List<String> names, ClassLoader loader) throws ReflectiveOperationException {
        List<Plugin> providers = new ArrayList<>();
        for (String name : names) {
            try {
                Class<?> type = Class.forName(name, false, loader);
                if (!isProvider(type)) {
                    throw new ActinoException("its provider " + name + " is not a class that implements Plugin");
                }
                Constructor<?> constructor = type.getDeclaredConstructor();
                constructor.setAccessible(true);
                providers.add((Plugin) constructor.newInstance());
            } catch (ClassNotFoundException e) {
                throw new ActinoException("the class " + name + ", which " + SERVICES + " lists, is missing", e);
            } catch (NoSuchMethodException e) {
                throw new ActinoException(
                        name + " implements Plugin, so it needs a constructor without parameters; a part whose"
                                + " constructor has some must be a class of its own",
                        e);
            }
        }
        return providers;
    }
}
