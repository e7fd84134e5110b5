package io.actino.api;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A configured radiation model, for code that computes the same columns again and again with small changes. It takes
 * them along the path that every run takes: {@link #complete} is the first step and {@link #compute} is the rest.
 *
 * <p>Any number of threads may use it at once. Only Actino implements this interface, and later versions may add to it.
 */
public interface Model {
    /** Returns what its parts read, besides pressure and temperature. */
    Set<Quantity> inputs();

    /** Returns what {@link #compute} gives, besides the pressure. */
    List<Quantity> outputs();

    /** Returns the bands of a region's solver, or nothing if the region is not computed. */
    Optional<Spectrum> spectrum(Region region);

    /**
     * Checks some columns, fills in what they lack, and applies the configuration's {@code atmosphere} block. Columns
     * from {@link Invocation#read} or from an earlier call are complete already, and would be changed twice.
     *
     * @throws InputException if a column is impossible
     */
    Columns complete(Columns given, Notices notices);

    /**
     * Runs the preparations, the solvers and the diagnostics on the calling thread, and warns of impossible results.
     *
     * @param complete columns from {@link #complete}. The caller may have changed them, within each input's range;
     *     whoever changes the temperature of the interfaces must change that of the layers too
     * @throws InputException for a column that a part cannot treat
     */
    Fluxes compute(Columns complete, Notices notices);

    /**
     * Returns the model with further configuration, such as {@code shortwave.scheme = none}, which beats its own.
     *
     * @throws ConfigurationException if that model cannot work
     */
    Model with(String hocon);

    /**
     * Returns a new instance of the part of some kind that the model uses in a region, for one thread.
     *
     * @throws ConfigurationException if it uses none
     */
    <P extends Part> P part(Region region, Class<P> kind);
}
