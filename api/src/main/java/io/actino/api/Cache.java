package io.actino.api;

import java.util.function.Supplier;

/** Immutable values, such as tables read from large files, that the parts of all threads and runs share. */
public interface Cache {
    /** Returns the value of a type for a key, making it if this is the first request. Requests may be nested. */
    <T> T get(Class<T> type, Object key, Supplier<? extends T> maker);

    /**
     * Returns numbers that take long to compute. The host keeps them in the user's cache folder for later runs, if it
     * can write there. Nobody may change them.
     *
     * @param key a text of any length that states the method and everything on which the numbers depend
     */
    default double[] stored(String key, Supplier<double[]> maker) {
        return get(double[].class, key, maker);
    }
}
