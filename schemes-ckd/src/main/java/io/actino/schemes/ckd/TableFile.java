package io.actino.schemes.ckd;

import io.actino.api.ConfigurationException;
import io.actino.api.Range;
import io.actino.formats.NetcdfFile;
import io.actino.formats.NetcdfVariable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;

/** A NetCDF file of tables, read with checks that name the file, the variable and what was expected. */
final class TableFile {
    /** Nodes stored as 32-bit numbers may stray from even spacing by this share of a step. */
    private static final double UNEVENNESS = 1e-2;

    private final NetcdfFile file;

    private TableFile(NetcdfFile file) {
        this.file = file;
    }

    /** Returns what a reader makes of a file. */
    static <T> T read(Path path, Function<TableFile, T> reader) {
        try (NetcdfFile file = NetcdfFile.open(path)) {
            return reader.apply(new TableFile(file));
        }
    }

    boolean has(String variable) {
        return file.has(variable);
    }

    Optional<String> attribute(String name) {
        return file.attributes().text(name);
    }

    /** Returns the length of a variable's first dimension. */
    int length(String variable) {
        int[] shape = file.variable(variable).shape();
        return shape.length == 0 ? 1 : shape[0];
    }

    /** Returns the numbers of a variable that has one dimension. */
    double[] list(String variable) {
        return values(variable, length(variable));
    }

    /** Returns the numbers of a variable that must have the given shape. */
    double[] values(String variable, int... shape) {
        NetcdfVariable found = file.variable(variable);
        if (!Arrays.equals(found.shape(), shape)) {
            throw refusal(found + " has the wrong shape; expected " + Arrays.toString(shape));
        }
        double[] values = found.read();
        if (values.length == 0) {
            throw refusal(found + " is empty");
        }
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw refusal(variable + " is missing or not a number at index " + i);
            }
        }
        return values;
    }

    /** Returns the numbers of a variable that must have the given shape and lie in a range. */
    double[] values(String variable, Range range, int... shape) {
        double[] values = values(variable, shape);
        for (int i = 0; i < values.length; i++) {
            if (!range.contains(values[i])) {
                throw refusal(variable + " is " + values[i] + " at index " + i + "; expected at least " + range.min()
                        + (range.max() < Double.MAX_VALUE ? " and at most " + range.max() : ""));
            }
        }
        return values;
    }

    /** Returns a table as rows along its last dimension. */
    static double[][] rows(double[] values, int width) {
        double[][] rows = new double[values.length / width][];
        Arrays.setAll(rows, row -> Arrays.copyOfRange(values, row * width, (row + 1) * width));
        return rows;
    }

    /** Returns the axis whose step is that between the first two of some nodes, which must rise evenly. */
    Axis axis(String what, double[] nodes) {
        if (nodes.length < 2) {
            throw refusal(what + " needs at least two nodes");
        }
        double step = nodes[1] - nodes[0];
        for (int i = 1; i < nodes.length; i++) {
            if (!(Math.abs(nodes[i] - nodes[i - 1] - step) < UNEVENNESS * step)) {
                throw refusal(what + " must rise in even steps, and does not at index " + i);
            }
        }
        return new Axis(nodes[0], step, nodes.length);
    }

    /** Returns the numbers of a variable that has one dimension, and must be positive and rise. */
    double[] rising(String variable) {
        double[] values = list(variable);
        for (int i = 0; i < values.length; i++) {
            if (!(values[i] > (i == 0 ? 0 : values[i - 1]))) {
                throw refusal(variable + " must be positive and rise, and does not at index " + i);
            }
        }
        return values;
    }

    /** Returns the falling wavelengths, m, of the variable {@code wavenumber}. */
    double[] wavelengths() {
        return Arrays.stream(rising("wavenumber"))
                .map(wavenumber -> 0.01 / wavenumber)
                .toArray();
    }

    /** Returns the logarithms of a variable that has one dimension. */
    double[] logarithms(String variable) {
        return Arrays.stream(list(variable)).map(Math::log).toArray();
    }

    ConfigurationException refusal(String reason) {
        return new ConfigurationException(file.name() + ": " + reason);
    }
}
