package io.actino.formats.internal.netcdf;

import io.actino.api.InputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the header of a classic file, and believes none of its numbers until they fit the file. */
final class ClassicHeader {
    private static final int READ_AHEAD_BYTES = 32 << 10;

    private final ByteSource bytes;
    private final ClassicFormat format;
    private final List<String> dimensionNames = new ArrayList<>();
    private final Map<String, Integer> dimensions = new LinkedHashMap<>();
    private @Nullable String recordDimension;
    private long position;

    /** A variable's entry; its size is that of one record if it has records. */
    private record Entry(
            String name,
            NetcdfType type,
            List<String> dimensions,
            Map<String, Attribute> attributes,
            boolean hasRecords,
            long begin,
            long size) {}

    ClassicHeader(ByteSource bytes) {
        this.bytes = bytes;
        this.format = ClassicFormat.ofMagic(next(4).getInt()).orElseThrow();
    }

    Container read() {
        try {
            long records = integer(format.countBytes);
            readDimensions();
            Map<String, Attribute> attributes = readAttributes();
            List<Entry> entries = readEntries();
            return new Container(dimensions, attributes, locate(entries, records), bytes::close);
        } catch (ArithmeticException e) {
            throw damaged("it describes a variable larger than any file");
        }
    }

    private void readDimensions() {
        for (int left = listLength(ClassicFormat.DIMENSION_TAG); left > 0; left--) {
            String name = name();
            int length = count();
            if (length == 0) {
                if (recordDimension != null) {
                    throw damaged("both " + recordDimension + " and " + name + " are unlimited");
                }
                recordDimension = name;
            }
            if (dimensions.put(name, length) != null) {
                throw damaged("two dimensions are called " + name);
            }
            dimensionNames.add(name);
        }
    }

    private Map<String, Attribute> readAttributes() {
        Map<String, Attribute> attributes = new LinkedHashMap<>();
        for (int left = listLength(ClassicFormat.ATTRIBUTE_TAG); left > 0; left--) {
            String name = name();
            NetcdfType type = type();
            int count = count();
            if (type == NetcdfType.CHAR) {
                attributes.put(name, Attribute.of(text(count)));
            } else {
                ByteBuffer stored = next(ClassicFormat.padded((long) count * type.size()));
                double[] numbers = new double[count];
                type.decode(stored, 0, numbers, 0, count);
                attributes.put(name, Attribute.of(type, numbers));
            }
        }
        return attributes;
    }

    private List<Entry> readEntries() {
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (int left = listLength(ClassicFormat.VARIABLE_TAG); left > 0; left--) {
            Entry entry = readEntry();
            if (entries.put(entry.name(), entry) != null) {
                throw damaged("two variables are called " + entry.name());
            }
        }
        return List.copyOf(entries.values());
    }

    private Entry readEntry() {
        String name = name();
        int rank = count();
        if (rank > Container.MAX_RANK) {
            throw damaged(name + " has " + rank + " dimensions, and the limit is " + Container.MAX_RANK);
        }
        List<String> names = new ArrayList<>();
        long size = 1;
        for (int axis = 0; axis < rank; axis++) {
            int id = count();
            if (id >= dimensionNames.size()
                    || (axis > 0 && dimensionNames.get(id).equals(recordDimension))) {
                throw damaged(name + " has a dimension that it cannot have");
            }
            names.add(dimensionNames.get(id));
            size = Math.multiplyExact(size, Math.max(1, length(dimensionNames.get(id))));
        }
        Map<String, Attribute> attributes = readAttributes();
        NetcdfType type = type();
        size = Math.multiplyExact(size, type.size());
        long statedSize = integer(format.countBytes);
        // The stated size is redundant, and meaningless past 32 bits; where it can be checked it exposes damage.
        if (size < Integer.MAX_VALUE - 3
                && statedSize != 0
                && statedSize != size
                && statedSize != ClassicFormat.padded(size)) {
            throw damaged(name + " is said to take " + statedSize + " bytes, but its shape takes " + size);
        }
        boolean hasRecords = rank > 0 && names.get(0).equals(recordDimension);
        return new Entry(name, type, List.copyOf(names), attributes, hasRecords, integer(format.offsetBytes), size);
    }

    private List<StoredVariable> locate(List<Entry> entries, long statedRecords) {
        List<Entry> interleaved = new ArrayList<>();
        long end = position;
        for (Entry entry : entries) {
            if (entry.hasRecords()) {
                interleaved.add(entry);
            } else {
                end = follow(end, entry);
                requireComplete(end, entry);
            }
        }
        long recordsBegin = interleaved.isEmpty() ? end : interleaved.get(0).begin();
        long recordSize = 0;
        for (Entry entry : interleaved) {
            end = follow(end, entry);
            // A lone record variable is the one thing that the format does not pad.
            recordSize = Math.addExact(
                    recordSize, interleaved.size() == 1 ? entry.size() : ClassicFormat.padded(entry.size()));
        }
        int records = recordCount(statedRecords, recordsBegin, recordSize);
        if (records > 0 && !interleaved.isEmpty()) {
            if (end - recordsBegin > recordSize) {
                throw damaged("its variables do not fit in their records");
            }
            requireComplete(
                    Math.addExact(end, Math.multiplyExact(records - 1L, recordSize)),
                    interleaved.get(interleaved.size() - 1));
        }
        if (recordDimension != null) {
            dimensions.put(recordDimension, records);
        }
        List<StoredVariable> variables = new ArrayList<>();
        for (Entry entry : entries) {
            variables.add(variable(entry, recordsBegin, recordSize));
        }
        return variables;
    }

    private int recordCount(long stated, long recordsBegin, long recordSize) {
        boolean streamed = stated == (format.countBytes == 4 ? 0xFFFFFFFFL : -1);
        long records = streamed ? Math.max(0, bytes.size() - recordsBegin) / Math.max(1, recordSize) : stated;
        if (records < 0 || records > Integer.MAX_VALUE) {
            throw damaged("it has " + records + " records, and the limit is " + Integer.MAX_VALUE);
        }
        return (int) records;
    }

    private StoredVariable variable(Entry entry, long recordsBegin, long recordSize) {
        int[] shape = new int[entry.dimensions().size()];
        for (int axis = 0; axis < shape.length; axis++) {
            shape[axis] = length(entry.dimensions().get(axis));
        }
        long[] strides = Hyperslabs.strides(shape, entry.type().size());
        if (entry.hasRecords()) {
            strides[0] = recordSize;
        }
        StridedStorage storage = new StridedStorage(
                bytes,
                entry.type(),
                ByteOrder.BIG_ENDIAN,
                entry.begin(),
                strides,
                entry.hasRecords() ? recordsBegin : -1);
        return new StoredVariable(entry.name(), entry.type(), entry.dimensions(), entry.attributes(), storage);
    }

    /** Returns where a variable ends, having checked that it starts after whatever precedes it. */
    private long follow(long previousEnd, Entry entry) {
        if (entry.begin() < previousEnd) {
            throw damaged(entry.name() + " overlaps what comes before it");
        }
        return Math.addExact(entry.begin(), entry.size());
    }

    private void requireComplete(long end, Entry entry) {
        if (end > bytes.size()) {
            throw bytes.refusal("the file is cut short: it has " + bytes.size() + " bytes, but " + entry.name()
                    + " ends at byte " + end + ". Copy or download it again");
        }
    }

    private int length(String dimension) {
        return Objects.requireNonNull(dimensions.get(dimension));
    }

    private int listLength(int tag) {
        int found = next(4).getInt();
        int length = count();
        if (found != tag && (found != 0 || length != 0)) {
            throw damaged("a list near byte " + position + " has the wrong tag");
        }
        return length;
    }

    private NetcdfType type() {
        int code = next(4).getInt();
        Optional<NetcdfType> type = NetcdfType.ofCode(code);
        if (type.isEmpty()) {
            throw damaged("there is no type " + code);
        }
        return type.get();
    }

    private String name() {
        String name = text(count());
        boolean printable = !name.isEmpty() && name.length() <= 1024;
        for (int i = 0; printable && i < name.length(); i++) {
            printable = !Character.isISOControl(name.charAt(i));
        }
        if (!printable) {
            throw damaged("a name near byte " + position + " is not text");
        }
        return name;
    }

    private String text(int length) {
        ByteBuffer stored = next(ClassicFormat.padded(length));
        int end = length;
        while (end > 0 && stored.get(end - 1) == 0) {
            end--;
        }
        return StandardCharsets.UTF_8.decode(stored.limit(end)).toString();
    }

    private int count() {
        long count = integer(format.countBytes);
        if (count < 0 || count > Integer.MAX_VALUE) {
            throw damaged("a count near byte " + position + " is " + count + ", and the limit is " + Integer.MAX_VALUE);
        }
        return (int) count;
    }

    private long integer(int size) {
        return size == 4 ? Integer.toUnsignedLong(next(4).getInt()) : next(8).getLong();
    }

    private ByteBuffer next(long length) {
        bytes.requireInside(position, length);
        if (position + length > Container.MAX_HEADER_BYTES) {
            throw damaged("it is longer than the limit of " + (Container.MAX_HEADER_BYTES >> 20) + " MB");
        }
        if (!bytes.holds(position, (int) length)) {
            bytes.load(position, (int) Math.min(Math.max(length, READ_AHEAD_BYTES), bytes.size() - position));
        }
        ByteBuffer slice = bytes.window().slice(bytes.indexInWindow(position), (int) length);
        position += length;
        return slice;
    }

    private InputException damaged(String reason) {
        return bytes.refusal("the NetCDF header is damaged: " + reason);
    }
}
