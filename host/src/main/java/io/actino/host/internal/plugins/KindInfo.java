package io.actino.host.internal.plugins;

import io.actino.api.Kind;
import io.actino.api.Part;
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

    /** Returns the keys of the kinds to which a part of this kind is fitted. */
    public List<String> fittedTo() {
        return List.of(type.getAnnotation(Kind.class).fittedTo());
    }
}
