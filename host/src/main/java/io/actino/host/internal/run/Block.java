package io.actino.host.internal.run;

import io.actino.api.Columns;
import io.actino.host.internal.door.Naming;
import java.util.Optional;

/**
 * Consecutive columns of an input, as they were read.
 *
 * @param first the number of its first column in the whole input
 * @param columns the columns
 * @param naming how messages speak of the input's variables
 * @param origin where the columns came from
 */
public record Block(long first, Columns columns, Naming naming, Origin origin) {
    /** Returns some of the columns as a block whose messages still say where they lie in the input. */
    public Block select(int[] rows) {
        return new Block(first, columns.select(rows), naming, new Origin() {
            @Override
            public String name() {
                return origin.name();
            }

            @Override
            public String locate(int column) {
                return origin.locate(rows[column]);
            }

            @Override
            public Optional<String> label(int column) {
                return origin.label(rows[column]);
            }

            @Override
            public Optional<String> fault(int column) {
                return origin.fault(rows[column]);
            }
        });
    }

    /** What the input knows of a block's columns. */
    public interface Origin {
        /** Returns the input's name, for a fault of the whole block. */
        String name();

        /** Returns the words that lead a user to a column, given its place in the block. */
        String locate(int column);

        /** Returns a column's own name, if it has one. */
        default Optional<String> label(int column) {
            return Optional.empty();
        }

        /** Returns why the reader could not make a column, if it could not. */
        default Optional<String> fault(int column) {
            return Optional.empty();
        }
    }
}
