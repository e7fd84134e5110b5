package io.actino.formats;

import io.actino.api.InputException;
import io.actino.formats.internal.netcdf.Container;
import io.actino.formats.internal.netcdf.Decoding;
import io.actino.formats.internal.netcdf.NetcdfType;
import io.actino.formats.internal.netcdf.StoredVariable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A variable of a {@link NetcdfFile}. Any thread may read it while the file is open.
 *
 * <p>Numbers come as doubles with the last dimension varying fastest, unpacked by {@code scale_factor},
 * {@code add_offset} and {@code _Unsigned}. A value is NaN if it was never written, equals {@code _FillValue},
 * {@code missing_value} or its type's default fill, or lies outside {@code valid_range}, {@code valid_min} or
 * {@code valid_max}.
 */
public final class NetcdfVariable {
    /** One read may fill half of the heap, or a Java array. */
    private static final long MAX_VALUES = Math.min(Runtime.getRuntime().maxMemory() / 16, Integer.MAX_VALUE - 8);

    private final String file;
    private final Container container;
    private final StoredVariable stored;
    private final int[] shape;
    private @Nullable Decoding decoding;

    NetcdfVariable(String file, Container container, StoredVariable stored) {
        this.file = file;
        this.container = container;
        this.stored = stored;
        this.shape = new int[stored.dimensions().size()];
        for (int axis = 0; axis < shape.length; axis++) {
            shape[axis] =
                    container.dimensions().getOrDefault(stored.dimensions().get(axis), 0);
        }
    }

    /** Returns its name, which within a group is its path, as in {@code atmosphere/T}. */
    public String name() {
        return stored.name();
    }

    /** Returns its name without that of its group. */
    public String localName() {
        return name().substring(name().lastIndexOf('/') + 1);
    }

    /** Returns the path of its group, which is empty for the root. */
    public String group() {
        return name().substring(0, Math.max(0, name().lastIndexOf('/')));
    }

    /** Returns the names of its dimensions, slowest first; a scalar has none. */
    public List<String> dimensions() {
        return stored.dimensions();
    }

    /** Returns the lengths of its dimensions, slowest first. */
    public int[] shape() {
        return shape.clone();
    }

    /** Returns its attributes. */
    public NetcdfAttributes attributes() {
        return new NetcdfAttributes(stored.attributes());
    }

    /** Returns whether it holds numbers. */
    public boolean isNumeric() {
        return stored.type().isNumeric();
    }

    /** Returns whether it holds characters or strings. */
    public boolean isText() {
        return stored.type().isText();
    }

    /** Reads all its numbers. */
    public double[] read() {
        return read(new int[shape.length], shape);
    }

    /** Reads a hyperslab: along each dimension, {@code count} numbers from index {@code start}. */
    public double[] read(int[] start, int[] count) {
        if (!isNumeric()) {
            throw new InputException(file + ": " + this + " does not hold numbers");
        }
        synchronized (container) {
            if (decoding == null) {
                decoding = new Decoding(stored);
            }
            double[] values = readStored(start, count);
            decoding.apply(values);
            return values;
        }
    }

    /** Reads all its texts. The last dimension of an array of characters runs along each text. */
    public List<String> readStrings() {
        if (!isText()) {
            throw new InputException(file + ": " + this + " does not hold text");
        }
        synchronized (container) {
            if (stored.type() == NetcdfType.STRING) {
                return List.copyOf(stored.storage().strings());
            }
            double[] characters = readStored(new int[shape.length], shape);
            int width = shape.length == 0 ? 1 : shape[shape.length - 1];
            List<String> texts = new ArrayList<>();
            for (int first = 0; first < characters.length; first += width) {
                byte[] text = new byte[width];
                int length = 0;
                while (length < width && characters[first + length] > 0) {
                    text[length] = (byte) (int) characters[first + length];
                    length++;
                }
                texts.add(new String(text, 0, length, StandardCharsets.UTF_8).stripTrailing());
            }
            return List.copyOf(texts);
        }
    }

    private double[] readStored(int[] start, int[] count) {
        boolean inside = start.length == shape.length && count.length == shape.length;
        double size = 1;
        for (int axis = 0; inside && axis < shape.length; axis++) {
            inside = start[axis] >= 0 && count[axis] >= 0 && start[axis] <= shape[axis] - count[axis];
            size *= count[axis];
        }
        if (!inside) {
            throw new InputException(file + ": " + this + " has no " + Arrays.toString(count) + " values from "
                    + Arrays.toString(start));
        }
        if (size > (double) MAX_VALUES) {
            throw new InputException(file + ": " + this + " is too large to read " + Arrays.toString(count)
                    + " values at once; the memory allows " + MAX_VALUES + " (JAVA_OPTS=-Xmx4g gives 4 GB)");
        }
        double[] values = new double[(int) size];
        if (values.length > 0) {
            stored.storage().read(start, count, values);
        }
        return values;
    }

    /** Returns its name and shape, as in {@code q(column = 32, level = 137)}. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", name() + "(", ")").setEmptyValue(name());
        for (int axis = 0; axis < shape.length; axis++) {
            text.add(dimensions().get(axis) + " = " + shape[axis]);
        }
        return text.toString();
    }
}
