package io.actino.formats.internal.results;

import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.api.Spectrum;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/**
 * What a result file will hold.
 *
 * @param columnCount the number of columns
 * @param layerCount the number of layers in each
 * @param variables what to write, in order: each from the fluxes if they hold it, and otherwise from the columns
 * @param boundariesOnly whether profiles keep only the top and the surface; quantities of the layers are then left out
 * @param spectra the bands of each region, for the variables by band
 * @param experimentNames the names that {@link io.actino.api.Inputs#EXPERIMENT} indexes, if the input has any
 * @param provenance how the results were made
 */
public record ResultLayout(
        long columnCount,
        int layerCount,
        List<Quantity> variables,
        boolean boundariesOnly,
        Map<Region, Spectrum> spectra,
        List<String> experimentNames,
        Provenance provenance) {

    /** Copies the collections. */
    public ResultLayout {
        variables = List.copyOf(new LinkedHashSet<>(variables));
        spectra = Map.copyOf(spectra);
        experimentNames = List.copyOf(experimentNames);
    }
}
