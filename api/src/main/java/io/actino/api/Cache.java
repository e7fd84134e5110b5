package io.actino.api;

import java.util.function.Supplier;

/** Immutable values, such as tables read from large files, that the parts of all threads and runs share. */
public interface Cache {
    /** Returns the value of a type for a key, making it if this is the first request. Requests may be nested. */
    <T> T get(Class<T> type, Object key, Supplier<? extends T> maker);
}
