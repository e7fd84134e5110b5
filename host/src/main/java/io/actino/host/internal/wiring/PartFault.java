package io.actino.host.internal.wiring;

import io.actino.api.ActinoException;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A part misbehaved, perhaps in one column of a block. */
public final class PartFault extends ActinoException {
    private final int column;

    PartFault(int column, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.column = column;
    }

    /** Returns the column's place in its block, if it is known. */
    public OptionalInt column() {
        return column < 0 ? OptionalInt.empty() : OptionalInt.of(column);
    }
}
