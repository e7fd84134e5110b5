package io.actino.formats.internal.columns;

import io.actino.api.InputException;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.formats.NetcdfFile;
import io.actino.formats.NetcdfVariable;
import io.actino.formats.Units;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;

/**
 * A NetCDF file whose variables are profiles along a dimension of columns, as those of ecRad, CKDMIP and RFMIP are.
 * Its pressure at the interfaces fixes the columns, the layers and their order; every other variable must fit that.
 */
public final class ColumnFile {
    /** The most layers in a column. Forecast models have 137, and large-eddy models some hundreds. */
    static final int MAX_LAYERS = 5000;

    private static final int COLUMNS_SEARCHED_FOR_ORDER = 1000;

    private final NetcdfFile file;
    private final Axis columns;
    private final int layerCount;
    private final boolean surfaceFirst;

    /** Takes the file's layout from the variable that holds its pressure, by column and interface. */
    public ColumnFile(NetcdfFile file, String pressureName) {
        this.file = file;
        NetcdfVariable pressure = file.variable(pressureName);
        int[] shape = pressure.shape();
        if (shape.length != 2
                || Set.of("column", "site").contains(pressure.dimensions().get(1))) {
            throw refusal(pressure
                    + " has the wrong shape; expected two dimensions: the columns, then the interfaces between layers");
        }
        if (shape[1] < 2 || shape[1] > MAX_LAYERS + 1) {
            throw refusal(pressure + " makes " + Math.max(0, shape[1] - 1) + " layers; expected 1 to " + MAX_LAYERS);
        }
        columns = new Axis(Axis.Role.COLUMN, pressure.dimensions().get(0), shape[0]);
        layerCount = shape[1] - 1;
        surfaceFirst = startsAtSurface(pressure);
    }

    private boolean startsAtSurface(NetcdfVariable pressure) {
        for (int column = 0; column < Math.min(columns.length(), COLUMNS_SEARCHED_FOR_ORDER); column++) {
            double[] profile = pressure.read(new int[] {column, 0}, new int[] {1, layerCount + 1});
            int falls = 0;
            for (int layer = 0; layer < layerCount; layer++) {
                falls += profile[layer + 1] < profile[layer] ? 1 : profile[layer + 1] > profile[layer] ? -1 : 0;
            }
            if (falls != 0) {
                return falls > 0;
            }
        }
        return false;
    }

    /** Returns the file. */
    public NetcdfFile netcdf() {
        return file;
    }

    /** Returns the dimension of the columns. */
    public Axis columns() {
        return columns;
    }

    /** Returns the number of layers. */
    public int layerCount() {
        return layerCount;
    }

    /** Returns whether the file's profiles start at the surface. */
    public boolean surfaceFirst() {
        return surfaceFirst;
    }

    /** Returns the dimension along the profile of a quantity, which must have one. */
    public Axis levels(Place place) {
        String label = switch (place) {
            case LAYER -> "layers";
            case INNER_INTERFACE -> "pairs of layers";
            default -> "interfaces";
        };
        return new Axis(Axis.Role.VALUE, label, place.size(layerCount, 1));
    }

    /** Returns the dimensions that a quantity has unless its format says otherwise. */
    public List<Axis> usualAxes(Quantity quantity) {
        Place place = quantity.place();
        return place == Place.COLUMN || place == Place.SURFACE_BAND
                ? List.of(columns)
                : List.of(columns, levels(place));
    }

    /** Returns whether a variable holds numbers along these dimensions. */
    public boolean fits(NetcdfVariable variable, List<Axis> axes) {
        int[] shape = variable.shape();
        boolean fits = variable.isNumeric() && shape.length == axes.size();
        for (int axis = 0; fits && axis < shape.length; axis++) {
            fits = shape[axis] == axes.get(axis).length();
        }
        // Dimensions count by their length. Names only settle the case of two with the same length, swapped.
        int named = variable.dimensions().indexOf(columns.label());
        return fits
                && (named < 0
                        || !axes.contains(columns)
                        || variable.dimensions().get(axes.indexOf(columns)).equals(columns.label()));
    }

    /** Views a variable as a quantity, converting it from the unit that it states. */
    public Field field(Quantity quantity, NetcdfVariable variable, List<Axis> axes) {
        return field(quantity, variable, axes, conversion(variable, quantity.unit()));
    }

    Field field(Quantity quantity, NetcdfVariable variable, List<Axis> axes, Optional<DoubleUnaryOperator> conversion) {
        if (!fits(variable, axes)) {
            String expected = axes.stream().map(Axis::toString).collect(Collectors.joining(", ", "(", ")"));
            throw refusal(variable
                    + (variable.isNumeric() ? " has the wrong shape; expected " + expected : " does not hold numbers"));
        }
        Place place = quantity.place();
        boolean banded = (place == Place.SURFACE_BAND || place == Place.INTERFACE_BAND)
                && !axes.isEmpty()
                && axes.get(axes.size() - 1).role() == Axis.Role.VALUE;
        int bands = banded ? axes.get(axes.size() - 1).length() : 1;
        Field field = new Field(quantity, variable, axes, place.size(layerCount, bands), conversion);
        return surfaceFirst && place != Place.SURFACE_BAND ? field.reversed(bands) : field;
    }

    /** Returns the conversion from a variable's stated unit, unless it states none or needs none. */
    Optional<DoubleUnaryOperator> conversion(NetcdfVariable variable, String unit) {
        String stated = variable.attributes().text("units").orElse("").strip();
        if (stated.isEmpty()
                || stated.equals(unit)
                || (stated.equals("1") && (unit.equals("kg kg-1") || unit.equals("mol mol-1")))) {
            return Optional.empty();
        }
        try {
            DoubleUnaryOperator converter = Units.converter(stated, unit);
            return converter.applyAsDouble(0) == 0 && converter.applyAsDouble(1) == 1
                    ? Optional.empty()
                    : Optional.of(converter);
        } catch (InputException e) {
            throw new InputException(
                    file.name() + ": " + variable.name() + " has units '" + stated + "', which do not convert to "
                            + unit + " (" + e.getMessage()
                            + "). Correct the attribute, or remove it if the values are in " + unit,
                    e);
        }
    }

    /** Returns an exception to throw, which names the file. */
    public InputException refusal(String reason) {
        return new InputException(file.name() + ": " + reason);
    }
}
