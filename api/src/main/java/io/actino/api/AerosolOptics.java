package io.actino.api;

import io.actino.api.internal.AerosolOpticsContract;

/** The optical properties of all the aerosol in a layer. */
@Kind(value = "aerosol-optics", contract = AerosolOpticsContract.class)
public interface AerosolOptics extends Part {
    /**
     * Returns the model to use with a solver's bands; a solver asks once. The model may be in those bands or in any
     * others, from which it is then remapped.
     */
    OpticsModel<Layers> modelFor(Spectrum wanted);

    /** Returns whether a block may hold any aerosol that this part sees; if not, solvers skip the model. */
    default boolean isPresentIn(Columns columns) {
        return true;
    }
}
