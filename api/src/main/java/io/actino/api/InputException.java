package io.actino.api;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The input cannot be read, or holds something impossible. */
public final class InputException extends ActinoException {
    private final int column;

    /** Refuses the input as a whole. */
    public InputException(String message) {
        this(message, null);
    }

    /** Refuses the input as a whole, keeping the cause for debugging. */
    public InputException(String message, @Nullable Throwable cause) {
        super(message, cause);
        this.column = -1;
    }

    /**
     * Refuses one column. The host puts the file and the column's number before the message.
     *
     * @param column the column's place in its block, from 0
     */
    public InputException(int column, String message) {
        super(message);
        this.column = column;
    }

    /** Returns the refused column's place in its block, if the fault lies in one column. */
    public OptionalInt column() {
        return column < 0 ? OptionalInt.empty() : OptionalInt.of(column);
    }
}
