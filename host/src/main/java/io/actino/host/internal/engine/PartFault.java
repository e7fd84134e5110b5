package io.actino.host.internal.engine;

import io.actino.api.ActinoException;
import io.actino.host.internal.wiring.Plan;
import io.actino.host.internal.wiring.Wiring;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A part misbehaved, perhaps in one column of a block. */
public final class PartFault extends ActinoException {
    private final int column;
    private final String finding;

    PartFault(int column, Plan plan, String finding, @Nullable Throwable cause) {
        super(Wiring.blame(plan, finding), cause);
        this.finding = finding;
        this.column = column;
    }

    /** Returns what went wrong, without the list of parts that may be to blame. */
    public String finding() {
        return finding;
    }

    /** Returns the column's place in its block, if it is known. */
    public OptionalInt column() {
        return column < 0 ? OptionalInt.empty() : OptionalInt.of(column);
    }
}
