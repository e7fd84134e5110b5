package io.actino.host.internal.wiring;

import io.actino.api.ActinoException;
import io.actino.host.internal.plugins.KindInfo;
import io.actino.host.internal.plugins.PartInfo;
import jakarta.inject.Inject;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the constructor through which a part is built, and the kinds that it asks for. */
final class Constructors {
    private Constructors() {}

    /** Returns the constructor marked {@code @Inject}, or else the only one. */
    static Constructor<?> of(PartInfo part) {
        Constructor<?>[] all = part.implementation().getDeclaredConstructors();
        return marked(part.implementation()).orElseGet(() -> {
            if (all.length != 1) {
                throw new ActinoException("The part " + part + " of the plugin " + part.plugin()
                        + " must be a class with one constructor, or with one marked @Inject");
            }
            return all[0];
        });
    }

    /** Returns the kinds among the parameters, and among those of any helper class that is injected in its turn. */
    static List<KindInfo> neededKinds(PartInfo part) {
        List<KindInfo> kinds = new ArrayList<>();
        Set<Class<?>> seen = new HashSet<>();
        part.givens().forEach(given -> seen.add(given.type()));
        collect(of(part), seen, kinds);
        return kinds;
    }

    private static void collect(Constructor<?> constructor, Set<Class<?>> seen, List<KindInfo> kinds) {
        for (Class<?> type : constructor.getParameterTypes()) {
            if (seen.add(type)) {
                KindInfo.of(type)
                        .ifPresentOrElse(
                                kinds::add, () -> marked(type).ifPresent(helper -> collect(helper, seen, kinds)));
            }
        }
    }

    private static Optional<Constructor<?>> marked(Class<?> type) {
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (constructor.isAnnotationPresent(Inject.class)) {
                return Optional.of(constructor);
            }
        }
        return Optional.empty();
    }
}
