package io.actino.host.internal.plugins;

import io.actino.api.ConfigurationException;
import io.actino.api.Diagnostic;
import io.actino.api.Kind;
import io.actino.api.Part;
import io.actino.api.Preparation;
import io.actino.api.Region;
import java.util.List;
import java.util.Optional;

/**
 * A kind of part.
 *
 * @param type its interface
 * @param key the configuration key that chooses a part
 * @param regions where it has a meaning
 */
public record KindInfo(Class<? extends Part> type, String key, List<Region> regions) {
    /** Returns the kind that an interface declares, if it declares one. */
    public static Optional<KindInfo> of(Class<?> type) {
        Kind kind = type.getAnnotation(Kind.class);
        return kind == null || !Part.class.isAssignableFrom(type)
                ? Optional.empty()
                : Optional.of(new KindInfo(type.asSubclass(Part.class), kind.value(), List.of(kind.regions())));
    }

    /** Returns the kind that an interface must declare. */
    public static KindInfo required(Class<?> type) {
        return of(type).orElseThrow(
                        () -> new ConfigurationException(type.getName() + " is not a kind of part: it lacks @Kind"));
    }

    /** Returns the keys of the kinds to which a part of this kind is fitted. */
    public List<String> fittedTo() {
        return List.of(type.getAnnotation(Kind.class).fittedTo());
    }

    /** Returns whether a scheme chooses one part of this kind for its region. Stages and commands stand apart. */
    public boolean isOfScheme() {
        return !regions.isEmpty() && !type.equals(Preparation.class) && !type.equals(Diagnostic.class);
    }
}
