package io.actino.api;

/** How a part tells the user that it changed or assumed something. Parts never print. */
@FunctionalInterface
public interface Notices {
    /** Reports one sentence. Repeats are merged, so keep values that vary from column to column out of it. */
    void add(String notice);
}
