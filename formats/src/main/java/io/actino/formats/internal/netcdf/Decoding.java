package io.actino.formats.internal.netcdf;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Turns a variable's stored numbers into what they mean, by the NetCDF and CF conventions: {@code _Unsigned}, the
 * marks of missing values, and then {@code scale_factor} and {@code add_offset}. Missing values become NaN.
 */
public final class Decoding {
    private final NetcdfType type;
    private final Map<String, Attribute> attributes;
    private final double wrap;
    private final double scale;
    private final double offset;
    private final boolean packed;
    private final double[] missing;
    private final double[] storedRange = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
    private final double[] unpackedRange = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};

    /** Reads a variable's attributes. */
    public Decoding(StoredVariable variable) {
        type = variable.type();
        attributes = variable.attributes();
        Attribute unsigned = attributes.get("_Unsigned");
        wrap = unsigned != null && unsigned.text().equalsIgnoreCase("true") && !type.isFloating()
                ? Math.scalb(1.0, 8 * type.size())
                : 0;
        scale = first("scale_factor", 1);
        offset = first("add_offset", 0);
        packed = scale != 1 || offset != 0;
        missing = missingValues();
        limit("valid_range", 0, 0);
        limit("valid_range", 1, 1);
        limit("valid_min", 0, 0);
        limit("valid_max", 0, 1);
    }

    private double[] numbers(String name) {
        Attribute attribute = attributes.get(name);
        return attribute == null ? new double[0] : attribute.numbers();
    }

    /** An attribute that is there but is no number makes every value missing, rather than wrong. */
    private double first(String name, double otherwise) {
        double[] numbers = numbers(name);
        return numbers.length > 0 ? numbers[0] : attributes.containsKey(name) ? Double.NaN : otherwise;
    }

    private double[] missingValues() {
        Set<Double> marks = new LinkedHashSet<>();
        if (type.isFloating() || (!attributes.containsKey("_FillValue") && wrap == 0)) {
            marks.add(type.defaultFill());
        }
        for (String name : List.of("_FillValue", "missing_value", "FillValue")) {
            for (double mark : numbers(name)) {
                marks.add(asStored(mark));
                if (type == NetcdfType.DOUBLE) {
                    // A single-precision attribute on doubles: 1e20f stands for 1e20.
                    marks.add(mark == (float) mark ? Double.parseDouble(Float.toString((float) mark)) : mark);
                }
            }
        }
        marks.remove(Double.NaN);
        double[] values = new double[marks.size()];
        int next = 0;
        for (double mark : marks) {
            values[next++] = mark;
        }
        return values;
    }

    /** Limits are meant to be packed like the values, but those of a floating type on packed integers are not. */
    private void limit(String name, int index, int side) {
        Attribute attribute = attributes.get(name);
        double[] numbers = numbers(name);
        if (attribute == null || index >= numbers.length || (name.equals("valid_range") && numbers.length != 2)) {
            return;
        }
        if (packed && !type.isFloating() && attribute.type().isFloating()) {
            unpackedRange[side] = numbers[index] + (side - 0.5) * Math.abs(scale);
        } else {
            storedRange[side] = asStored(numbers[index]);
        }
    }

    private double asStored(double value) {
        return type == NetcdfType.FLOAT ? (double) (float) value : value < 0 ? value + wrap : value;
    }

    /** Decodes values in place. */
    public void apply(double[] values) {
        if (wrap != 0) {
            for (int i = 0; i < values.length; i++) {
                values[i] = asStored(values[i]);
            }
        }
        for (double mark : missing) {
            for (int i = 0; i < values.length; i++) {
                if (values[i] == mark) {
                    values[i] = Double.NaN;
                }
            }
        }
        maskOutside(storedRange, values);
        if (packed) {
            for (int i = 0; i < values.length; i++) {
                values[i] = values[i] * scale + offset;
            }
            maskOutside(unpackedRange, values);
        }
    }

    private static void maskOutside(double[] range, double[] values) {
        if (Double.isFinite(range[0]) || Double.isFinite(range[1])) {
            for (int i = 0; i < values.length; i++) {
                if (values[i] < range[0] || values[i] > range[1]) {
                    values[i] = Double.NaN;
                }
            }
        }
    }
}
