package io.actino.host.internal.engine;

import io.actino.api.Notice;
import java.io.Serializable;

/**
 * An impossible column that was left out.
 *
 * @param column its number in the whole input, from 0
 * @param message where it lies and what is wrong with it
 */
public record SkippedColumn(long column, String message) implements Serializable {
    /** Returns what the user is told. */
    public Notice warning() {
        return Notice.warning("Skipped " + message);
    }
}
