package io.actino.host.internal.plugins;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A constructor parameter that a part's registration supplies. It is made once, and shared by all threads. */
public final class Given<T> {
    private final Class<T> type;
    private final Supplier<? extends T> maker;
    private @Nullable T value;

    Given(Class<T> type, Supplier<? extends T> maker) {
        this.type = type;
        this.maker = maker;
    }

    public Class<T> type() {
        return type;
    }

    public synchronized T value() {
        if (value == null) {
            value = maker.get();
        }
        return value;
    }
}
