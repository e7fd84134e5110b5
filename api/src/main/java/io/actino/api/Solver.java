package io.actino.api;

import java.util.List;
import java.util.Set;

/** Turns a block of columns into fluxes, by asking its parts. It names no other part's class. */
public interface Solver extends Part {
    /**
     * Computes the fluxes. A column's results must not depend on the other columns of the block.
     *
     * @param columns checked and completed by the host; see {@link Inputs}
     * @param fluxes zero on entry. It holds the region's {@link Outputs} (the fluxes by band only when they are wanted,
     *     the heating rate never), in the shortwave the direct beam, and this solver's {@link #outputs}
     * @throws InputException for a column that the method cannot treat
     */
    void solve(Columns columns, Fluxes fluxes);

    /** Returns the bands in which the solver gives its fluxes by band. */
    Spectrum spectrum();

    /** Returns the further outputs that this solver fills in. They are written and summarised like any other. */
    default List<Quantity> outputs() {
        return List.of();
    }

    /**
     * Returns the standard outputs that this solver does not compute, such as the direct beam or the clear-sky fluxes.
     * They are missing (NaN) in the results, never zero. The all-sky upward and downward fluxes cannot be omitted.
     */
    default Set<Quantity> omitted() {
        return Set.of();
    }
}
