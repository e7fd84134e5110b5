package io.actino.formats.internal.results;

import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.InputException;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import io.actino.formats.ColumnSource;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** The fluxes that another code, or an earlier run, gave for an input. It is for one thread at a time. */
public interface FluxSource extends AutoCloseable {
    /**
     * Opens the files that together hold one set of results: ecRad's output, Actino's own, CKDMIP's flux files or
     * RFMIP's.
     *
     * @throws InputException if a file holds no fluxes, two hold the same, or one's shape is not the input's
     */
    static FluxSource open(List<Path> files, ColumnSource input) {
        return new FluxFiles(files, input);
    }

    /** Returns the quantities of {@link Outputs} that the files hold. Fluxes by band are not read. */
    Set<Quantity> quantities();

    /**
     * Returns the results for the block of the input that starts at column {@code first}, top first. A value that a
     * file marks as missing is NaN.
     *
     * @throws InputException if a file's pressures are not the block's, or it has no fluxes for a column's sun
     */
    Fluxes read(long first, Columns block);

    @Override
    void close();
}
