package io.actino.formats.internal.netcdf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The decompressed chunks that were used last. All open files share it, so that together they take at most a quarter
 * of the heap, or else one chunk.
 */
final class ChunkCache {
    private static final long CAPACITY = Math.min(Runtime.getRuntime().maxMemory() / 4, 1L << 30);
    private static final int BYTES_PER_ENTRY = 256;
    private static final Map<Key, byte[]> CHUNKS = new LinkedHashMap<>(64, 0.75f, true);
    private static long held;

    record Key(Object file, String variable, List<Integer> corner) {}

    private ChunkCache() {}

    static synchronized void clear() {
        List.copyOf(CHUNKS.keySet()).forEach(ChunkCache::drop);
    }

    static synchronized void forget(Object file) {
        for (Key key : List.copyOf(CHUNKS.keySet())) {
            if (key.file().equals(file)) {
                drop(key);
            }
        }
    }

    static synchronized byte @Nullable [] find(Key key) {
        return CHUNKS.get(key);
    }

    static synchronized void keep(Key key, byte[] chunk) {
        drop(key);
        held += chunk.length + BYTES_PER_ENTRY;
        while (held > CAPACITY && !CHUNKS.isEmpty()) {
            drop(CHUNKS.keySet().iterator().next());
        }
        CHUNKS.put(key, chunk);
    }

    private static void drop(Key key) {
        byte[] chunk = CHUNKS.remove(key);
        if (chunk != null) {
            held -= chunk.length + BYTES_PER_ENTRY;
        }
    }
}
