package io.actino.api;

import io.actino.api.internal.DiagnosticContract;
import java.util.List;

/**
 * A stage after the solvers, which adds outputs from the columns and their fluxes. The configuration lists those that
 * it wants, in order, as in {@code diagnose = [terrain]}.
 *
 * <p>It runs once for both regions, so its constructor can ask neither for a {@link Region} nor for another part. One
 * that is {@linkplain Registration#only confined to a region} is left out when that region is not computed.
 */
@Kind(value = "diagnose", contract = DiagnosticContract.class)
public interface Diagnostic extends Part {
    /** Returns what it fills in: quantities of a column, a layer or an interface. They are written like any other. */
    List<Quantity> outputs();

    /**
     * Fills in its outputs, and changes nothing else. A column's values must not depend on the other columns.
     *
     * @param columns as the solvers were given them
     * @param fluxes the outputs of the regions that are computed and of earlier diagnostics, and its own as zeros
     * @throws InputException for a column that it cannot treat
     */
    void diagnose(Columns columns, Fluxes fluxes);
}
