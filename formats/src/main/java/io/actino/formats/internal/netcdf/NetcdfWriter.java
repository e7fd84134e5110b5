package io.actino.formats.internal.netcdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Describes a file in a classic format and encodes it: whole, with {@link #write}, or as a {@link #preamble} to which
 * the caller appends records.
 *
 * <pre>{@code
 * NetcdfWriter file = new NetcdfWriter().dimension("column", 1).dimension("half_level", 2);
 * file.variable("pressure_hl", "column", "half_level").attribute("units", "Pa").values(0, 1e5);
 * file.write(path);
 * }</pre>
 */
public final class NetcdfWriter {
    private final ClassicFormat format;
    private final Map<String, Integer> dimensions = new LinkedHashMap<>();
    private final Map<String, Attribute> attributes = new LinkedHashMap<>();
    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private @Nullable String recordDimension;

    /** Starts a file in the 64-bit offset format. */
    public NetcdfWriter() {
        this(ClassicFormat.OFFSET_64);
    }

    /** Starts a file in the given format. */
    public NetcdfWriter(ClassicFormat format) {
        this.format = format;
    }

    /** Adds a dimension. One of length zero has to be the record dimension, and becomes it. */
    public NetcdfWriter dimension(String name, int length) {
        if (length == 0) {
            return recordDimension(name, 0);
        }
        dimensions.put(name, length);
        return this;
    }

    /** Adds the unlimited dimension, with its number of records. */
    public NetcdfWriter recordDimension(String name, int records) {
        if (recordDimension != null && !recordDimension.equals(name)) {
            throw new IllegalArgumentException(
                    "Only one of " + recordDimension + " and " + name + " can be unlimited or empty");
        }
        recordDimension = name;
        dimensions.put(name, records);
        return this;
    }

    /** Adds or replaces a global attribute. */
    public NetcdfWriter attribute(String name, String text) {
        attributes.put(name, Attribute.of(text));
        return this;
    }

    /** Adds or replaces a global attribute. */
    public NetcdfWriter attribute(String name, NetcdfType type, double... numbers) {
        attributes.put(name, Attribute.of(type, numbers.clone()));
        return this;
    }

    /** Adds or replaces a variable of doubles. */
    public Variable variable(String name, String... dimensionNames) {
        return variable(name, NetcdfType.DOUBLE, dimensionNames);
    }

    /** Adds or replaces a variable. Until it is given values it holds its type's default fill. */
    public Variable variable(String name, NetcdfType type, String... dimensionNames) {
        Variable variable = new Variable(name, type, List.of(dimensionNames));
        variables.put(name, variable);
        return variable;
    }

    /** Takes a variable out again. */
    public NetcdfWriter remove(String variable) {
        variables.remove(variable);
        return this;
    }

    /** Writes the whole file, and returns its path. */
    public Path write(Path path) {
        ByteBuffer preamble = preamble(0);
        int records = recordDimension == null ? 0 : length(recordDimension);
        ByteBuffer all = ByteBuffer.allocate(Math.toIntExact(preamble.remaining() + records * recordSize()));
        all.put(preamble);
        for (int record = 0; record < records; record++) {
            for (Variable variable : variables(true)) {
                variable.encode(all, record);
            }
        }
        try {
            return Files.write(path, all.array());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Returns everything before the first record: the header and the variables that have no records.
     *
     * @param leastHeaderSize the room to leave for the header, so that it can be written again with more attributes
     */
    public ByteBuffer preamble(int leastHeaderSize) {
        int headerSize = Math.max(headerSize(), (int) ClassicFormat.padded(leastHeaderSize));
        long size = headerSize;
        for (Variable variable : variables(false)) {
            size += variable.storedSize();
        }
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(size));
        bytes.put(new Header(headerSize).toByteArray()).position(headerSize);
        for (Variable variable : variables(false)) {
            variable.encode(bytes, 0);
        }
        return bytes.flip();
    }

    /** Returns the bytes that the header now needs. */
    public int headerSize() {
        return new Header(0).size();
    }

    /** Returns the bytes in a record, which holds the record variables in the order in which they were added. */
    public long recordSize() {
        long size = 0;
        for (Variable variable : variables(true)) {
            size += variable.storedSize();
        }
        return size;
    }

    private List<Variable> variables(boolean withRecords) {
        List<Variable> chosen = new ArrayList<>();
        for (Variable variable : variables.values()) {
            if (variable.hasRecords() == withRecords) {
                chosen.add(variable);
            }
        }
        return chosen;
    }

    private int length(String dimension) {
        return Objects.requireNonNull(dimensions.get(dimension), dimension);
    }

    /** A variable of the file being described. */
    public final class Variable {
        private final String name;
        private final NetcdfType type;
        private final List<String> dimensionNames;
        private final Map<String, Attribute> ownAttributes = new LinkedHashMap<>();
        private double[] values;

        private Variable(String name, NetcdfType type, List<String> dimensionNames) {
            this.name = name;
            this.type = type;
            this.dimensionNames = dimensionNames;
            this.values = new double[] {type.defaultFill()};
        }

        /** Adds an attribute. */
        public Variable attribute(String attribute, String text) {
            ownAttributes.put(attribute, Attribute.of(text));
            return this;
        }

        /** Adds an attribute. */
        public Variable attribute(String attribute, NetcdfType attributeType, double... numbers) {
            ownAttributes.put(attribute, Attribute.of(attributeType, numbers.clone()));
            return this;
        }

        /** Gives the numbers to store, last dimension fastest. Fewer than the variable holds are repeated. */
        public Variable values(double... stored) {
            long total = count() * (hasRecords() ? length(dimensionNames.get(0)) : 1);
            if (total > 0 && (stored.length == 0 || total % stored.length != 0)) {
                throw new IllegalArgumentException(name + " holds " + total + " values, not " + stored.length);
            }
            values = stored.clone();
            return this;
        }

        /** Gives the texts of a variable of characters, whose last dimension is their greatest length in UTF-8. */
        public Variable strings(List<String> texts) {
            int width = length(dimensionNames.get(dimensionNames.size() - 1));
            double[] characters = new double[texts.size() * width];
            for (int row = 0; row < texts.size(); row++) {
                byte[] text = texts.get(row).getBytes(StandardCharsets.UTF_8);
                for (int i = 0; i < Math.min(width, text.length); i++) {
                    characters[row * width + i] = text[i];
                }
            }
            return values(characters);
        }

        private boolean hasRecords() {
            return !dimensionNames.isEmpty() && dimensionNames.get(0).equals(recordDimension);
        }

        /** Returns the number of values in one record, or in all if there are no records. */
        private long count() {
            long count = 1;
            for (int axis = hasRecords() ? 1 : 0; axis < dimensionNames.size(); axis++) {
                count *= length(dimensionNames.get(axis));
            }
            return count;
        }

        private long storedSize() {
            long size = count() * type.size();
            return hasRecords() && variables(true).size() == 1 ? size : ClassicFormat.padded(size);
        }

        private void encode(ByteBuffer bytes, int record) {
            int end = (int) (bytes.position() + storedSize());
            long count = count();
            for (long i = record * count; i < (record + 1) * count; i++) {
                type.encode(bytes, values[(int) (i % values.length)]);
            }
            bytes.position(end);
        }
    }

    /** The header's bytes, given where the data start. */
    private final class Header extends ByteArrayOutputStream {
        Header(long dataBegin) {
            integer(format.magic, 4);
            integer(recordDimension == null ? 0 : length(recordDimension), format.countBytes);
            list(ClassicFormat.DIMENSION_TAG, dimensions.size());
            for (String name : dimensions.keySet()) {
                text(name);
                integer(name.equals(recordDimension) ? 0 : length(name), format.countBytes);
            }
            attributes(attributes);
            Map<String, Long> begins = new HashMap<>();
            long begin = dataBegin;
            for (boolean withRecords : new boolean[] {false, true}) {
                for (Variable variable : variables(withRecords)) {
                    begins.put(variable.name, begin);
                    begin += variable.storedSize();
                }
            }
            list(ClassicFormat.VARIABLE_TAG, variables.size());
            for (Variable variable : variables.values()) {
                entry(variable, Objects.requireNonNull(begins.get(variable.name)));
            }
        }

        private void entry(Variable variable, long begin) {
            text(variable.name);
            integer(variable.dimensionNames.size(), format.countBytes);
            for (String dimension : variable.dimensionNames) {
                integer(List.copyOf(dimensions.keySet()).indexOf(dimension), format.countBytes);
            }
            attributes(variable.ownAttributes);
            integer(variable.type.code(), 4);
            integer(ClassicFormat.padded(variable.storedSize()), format.countBytes);
            integer(begin, format.offsetBytes);
        }

        private void attributes(Map<String, Attribute> all) {
            list(ClassicFormat.ATTRIBUTE_TAG, all.size());
            for (Map.Entry<String, Attribute> entry : all.entrySet()) {
                NetcdfType type = entry.getValue().type();
                text(entry.getKey());
                integer(type.code(), 4);
                if (type.isText()) {
                    text(entry.getValue().text());
                } else {
                    double[] numbers = entry.getValue().numbers();
                    ByteBuffer stored = ByteBuffer.allocate(numbers.length * type.size());
                    for (double number : numbers) {
                        type.encode(stored, number);
                    }
                    counted(numbers.length, stored.array());
                }
            }
        }

        private void list(int tag, int length) {
            integer(length == 0 ? 0 : tag, 4);
            integer(length, format.countBytes);
        }

        private void text(String text) {
            byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
            counted(encoded.length, encoded);
        }

        private void counted(int items, byte[] stored) {
            integer(items, format.countBytes);
            writeBytes(Arrays.copyOf(stored, (int) ClassicFormat.padded(stored.length)));
        }

        private void integer(long value, int bytes) {
            for (int shift = 8 * (bytes - 1); shift >= 0; shift -= 8) {
                this.write((int) (value >>> shift));
            }
        }
    }
}
