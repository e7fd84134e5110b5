package io.actino.formats.internal.results;

import io.actino.api.Columns;
import io.actino.api.Fluxes;
import java.nio.file.Path;
import java.util.List;

/** What the result formats share: a file that appears whole or not at all, and blocks that come in order. */
abstract class BlockWriter implements ResultWriter {
    final ResultLayout layout;
    final List<ResultVariable> variables;
    final AtomicFile file;
    private long written;

    BlockWriter(Path target, ResultLayout layout, List<ResultVariable> variables) {
        this.layout = layout;
        this.variables = variables;
        this.file = AtomicFile.create(target);
    }

    /** Appends a block, given as {@code [variable][column][value]}. */
    abstract void append(long first, int count, double[][][] values);

    /** Completes the file's content. */
    abstract void finish(List<String> notices);

    @Override
    public final void write(long first, Columns columns, Fluxes fluxes) {
        if (first != written || fluxes.size() != columns.size() || first + columns.size() > layout.columnCount()) {
            throw new IllegalArgumentException(
                    "A block of " + columns.size() + " columns and " + fluxes.size() + " results from " + first
                            + " cannot follow " + written + " of " + layout.columnCount() + " columns");
        }
        double[][][] values = new double[variables.size()][][];
        for (int i = 0; i < values.length; i++) {
            values[i] = variables.get(i).rows(columns, fluxes);
        }
        append(first, columns.size(), values);
        written += columns.size();
    }

    /** Counts columns that reached the file other than as a block. */
    final void count(long columns) {
        written += columns;
    }

    @Override
    public final void commit(List<String> notices) {
        if (written != layout.columnCount()) {
            throw new IllegalStateException(
                    "Only " + written + " of " + layout.columnCount() + " columns have been written");
        }
        finish(notices);
        file.commit();
    }

    @Override
    public final void close() {
        file.close();
    }
}
