package io.actino.host.internal.engine;

import io.actino.api.Columns;
import io.actino.api.Quantity;
import io.actino.host.internal.door.Naming;
import java.util.Optional;
import java.util.function.IntFunction;

/** Some columns of an input, as they were read. */
public final class Block {
    /**
     * What the input knows of one column.
     *
     * @param number its place in the whole input, from 0
     * @param place the words that lead a user to it
     * @param label its own name, if it has one
     * @param fault why the reader could not make it, if it could not
     */
    public record Origin(long number, String place, Optional<String> label, Optional<String> fault) {}

    private final String input;
    private final long first;
    private final Columns columns;
    private final Naming naming;
    private final IntFunction<Origin> origins;

    /**
     * Makes a block.
     *
     * @param input the input's name, for a fault of the whole block
     * @param first the number of its first column in the whole input
     */
    public Block(String input, long first, Columns columns, Naming naming, IntFunction<Origin> origins) {
        this.input = input;
        this.first = first;
        this.columns = columns;
        this.naming = naming;
        this.origins = origins;
    }

    /** Returns a block of columns that were built in memory. */
    public static Block of(Columns columns, long first) {
        return of(columns, first, Naming.PLAIN);
    }

    /** Returns a block of columns to which the door has added, so that nothing in them counts as the user's own. */
    static Block admitted(Columns columns) {
        return of(columns, 0, new Naming(Quantity::name, false, columns.quantities()));
    }

    private static Block of(Columns columns, long first, Naming naming) {
        return new Block(
                "The columns",
                first,
                columns,
                naming,
                row -> new Origin(first + row, "Column " + (first + row), Optional.empty(), Optional.empty()));
    }

    /** Returns some of the columns as a block whose messages still say where they lie in the input. */
    public Block select(int... rows) {
        return new Block(input, first, columns.select(rows), naming, row -> origin(rows[row]));
    }

    public String input() {
        return input;
    }

    /** Returns the input's name without its folder. */
    public String fileName() {
        return fileName(input);
    }

    /** Returns any input's name without its folder. */
    public static String fileName(String input) {
        return input.replaceFirst("^.*[/\\\\]", "");
    }

    /** Returns the number, in the whole input, of the first column that was read. */
    public long first() {
        return first;
    }

    public Columns columns() {
        return columns;
    }

    public Naming naming() {
        return naming;
    }

    /** Returns what is known of the column in a row of the block. */
    public Origin origin(int row) {
        return origins.apply(row);
    }

    /** Returns whether the user's input itself gives a quantity. */
    boolean gives(Quantity quantity) {
        // A variable on levels gives both the layers and the interfaces, and is not ignored if either is used.
        return columns.has(quantity)
                && !naming.derived().contains(quantity)
                && columns.quantities().stream()
                                .map(naming.variable())
                                .filter(naming.variable().apply(quantity)::equals)
                                .count()
                        < 2;
    }
}
