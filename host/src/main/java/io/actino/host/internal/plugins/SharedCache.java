package io.actino.host.internal.plugins;

import io.actino.api.Cache;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Makes each value once. One re-entrant lock lets makers nest, and it is taken only while parts are built. */
final class SharedCache implements Cache {
    private record Key(Class<?> type, Object key) {}

    private final Map<Key, Object> values = new HashMap<>();

    @Override
    public synchronized <T> T get(Class<T> type, Object key, Supplier<? extends T> maker) {
        Object value = values.get(new Key(type, key));
        if (value == null) {
            value = maker.get();
            values.put(new Key(type, key), value);
        }
        return type.cast(value);
    }

    @Override
    public double[] stored(String key, Supplier<double[]> maker) {
        return get(double[].class, key, () -> StoredNumbers.get(CompiledCache.folder("numbers"), key, maker));
    }
}
