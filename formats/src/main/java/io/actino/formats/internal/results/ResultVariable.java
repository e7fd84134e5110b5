package io.actino.formats.internal.results;

import io.actino.api.ActinoException;
import io.actino.api.Columns;
import io.actino.api.ConfigurationException;
import io.actino.api.Fluxes;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.api.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One variable as it is written.
 *
 * @param quantity what it holds
 * @param levels the levels that are kept; one for a quantity of the whole column
 * @param bands the values at each level
 * @param region whose bands those are, if it is given by band
 * @param sourceWidth the values that the run has in each column
 */
public record ResultVariable(Quantity quantity, int levels, int bands, Optional<Region> region, int sourceWidth) {
    /** Returns the variables of a layout that have any values to write. */
    public static List<ResultVariable> of(ResultLayout layout) {
        List<ResultVariable> variables = new ArrayList<>();
        for (Quantity quantity : layout.variables()) {
            Place place = quantity.place();
            Optional<Region> region =
                    place == Place.INTERFACE_BAND ? Optional.of(region(quantity, layout)) : Optional.empty();
            int bands = region.map(layout.spectra()::get).map(Spectrum::size).orElse(1);
            int levels = switch (place) {
                case COLUMN, SURFACE_BAND -> 1;
                case LAYER, INNER_INTERFACE -> layout.boundariesOnly() ? 0 : place.size(layout.layerCount(), 1);
                case INTERFACE, INTERFACE_BAND -> layout.boundariesOnly() ? 2 : layout.layerCount() + 1;
            };
            if (levels > 0) {
                variables.add(
                        new ResultVariable(quantity, levels, bands, region, place.size(layout.layerCount(), bands)));
            }
        }
        return variables;
    }

    /** A plugin built before quantities had regions can say so only by the mark in the name. */
    private static Region region(Quantity quantity, ResultLayout layout) {
        return quantity.region()
                .or(() -> Stream.of(Region.values())
                        .filter(region -> (quantity.name() + "_").contains("_" + region.abbreviation() + "_"))
                        .findFirst())
                .filter(layout.spectra()::containsKey)
                .orElseThrow(
                        () -> new ConfigurationException(
                                quantity
                                        + " is given by band, so it must be declared in a region that the run computes, as with Quantity.in(Region.SHORTWAVE)"));
    }

    int width() {
        return levels * bands;
    }

    /** Returns a block's values as {@code [column][level * bands + band]}. */
    public double[][] rows(Columns columns, Fluxes fluxes) {
        double[][] rows = fluxes.has(quantity) ? fluxes.get(quantity) : columns.get(quantity);
        double[][] kept = new double[rows.length][];
        for (int column = 0; column < rows.length; column++) {
            double[] row = rows[column];
            if (row.length != sourceWidth) {
                throw new ActinoException(quantity + " has " + row.length
                        + " values in a column, but the output has room for " + sourceWidth);
            }
            kept[column] = width() == sourceWidth ? row : boundaries(row);
        }
        return kept;
    }

    private double[] boundaries(double[] row) {
        double[] ends = Arrays.copyOf(row, 2 * bands);
        System.arraycopy(row, row.length - bands, ends, bands, bands);
        return ends;
    }
}
