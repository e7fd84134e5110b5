package io.actino.formats.internal.netcdf;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import io.jhdf.object.datatype.StringData;
import io.jhdf.object.datatype.VariableLength;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the NetCDF-4 dimensions, variables and attributes of an HDF5 file. Those in groups are named by their path. */
final class Hdf5Header {
    private static final String DIMENSION_ONLY = "This is a netCDF dimension but not a netCDF variable";
    private static final String RENAMED = "_nc4_non_coord_";
    static final long UNDEFINED_ADDRESS = -1;

    /** The attributes in which NetCDF-4 keeps its own books. */
    private static final Set<String> HIDDEN = Set.of(
            "CLASS",
            "NAME",
            "DIMENSION_LIST",
            "REFERENCE_LIST",
            "_Netcdf4Dimid",
            "_Netcdf4Coordinates",
            "_NCProperties",
            "_nc3_strict");

    private final Hdf5Access access;
    private final Map<Long, String> scalesByAddress = new HashMap<>();
    private final Map<Integer, String> scalesById = new HashMap<>();
    private final Map<String, Integer> dimensions = new LinkedHashMap<>();

    private final Map<Long, Map<String, io.jhdf.api.Attribute>> storedByAddress = new HashMap<>();

    private Hdf5Header(Hdf5Access access) {
        this.access = access;
    }

    static Container read(ByteSource bytes, long superblockPosition) {
        Hdf5Access access = Hdf5Access.guarded(bytes, "the header", () -> new Hdf5Access(bytes, superblockPosition));
        long end = access.getSuperblock().getEndOfFileAddress();
        if (end > bytes.size()) {
            throw bytes.refusal("the file is cut short: it has " + bytes.size() + " bytes of " + end
                    + ". Copy or download it again");
        }
        return access.step("the header", () -> new Hdf5Header(access).read(access.root()));
    }

    private Container read(HdfFile file) {
        List<Dataset> datasets = new ArrayList<>();
        collect(file, new HashSet<>(), datasets);
        List<Dataset> variables = new ArrayList<>();
        for (Dataset dataset : datasets) {
            if (access.step(path(dataset), () -> noteScale(dataset))) {
                variables.add(dataset);
            }
        }
        List<StoredVariable> stored = new ArrayList<>();
        for (Dataset dataset : variables) {
            stored.add(access.step(path(dataset), () -> variable(dataset)));
        }
        return new Container(dimensions, attributes(file), stored, () -> {
            ChunkCache.forget(access);
            access.spill().close();
            access.bytes().close();
        });
    }

    /** Adds a group's datasets in the order of their making, and then those of the groups within it. */
    private static void collect(Group group, Set<Long> visited, List<Dataset> datasets) {
        // A link may lead to another file, so none is followed.
        List<Node> children = group.getChildren().values().stream()
                .filter(node -> !node.isLink())
                .sorted(Comparator.comparingLong(Node::getAddress))
                .toList();
        for (Node node : children) {
            if (node instanceof Dataset dataset) {
                datasets.add(dataset);
            }
        }
        for (Node node : children) {
            if (node instanceof Group inner && visited.add(inner.getAddress())) {
                collect(inner, visited, datasets);
            }
        }
    }

    /** Returns a dataset's path from the root group, as in {@code T} or {@code atmosphere/T}. */
    static String path(Dataset dataset) {
        return dataset.getPath().replaceFirst("^/", "").replace(RENAMED, "");
    }

    /** Records a dataset that stands for a dimension, and returns whether it is a variable too. */
    private boolean noteScale(Dataset dataset) {
        if (!text(dataset, "CLASS").equals("DIMENSION_SCALE") || dataset.isScalar()) {
            return true;
        }
        scalesByAddress.put(dataset.getAddress(), path(dataset));
        for (double id : numbers(dataset, "_Netcdf4Dimid")) {
            scalesById.put((int) id, path(dataset));
        }
        dimensions.put(path(dataset), dataset.getDimensions()[0]);
        return !text(dataset, "NAME").startsWith(DIMENSION_ONLY);
    }

    private StoredVariable variable(Dataset dataset) {
        int[] extent = dataset.getDimensions();
        if (extent.length > Container.MAX_RANK || Arrays.stream(extent).anyMatch(length -> length < 0)) {
            throw access.bytes().refusal("the file is damaged: " + path(dataset) + " has an impossible shape");
        }
        List<String> names = new ArrayList<>();
        for (int axis = 0; axis < extent.length; axis++) {
            String name = dimensionName(dataset, axis).orElse("phony_dim_" + extent[axis]);
            // An unlimited dimension is as long as its longest variable.
            dimensions.merge(name, extent[axis], Math::max);
            names.add(name);
        }
        NetcdfType type = type(dataset.getDataType());
        return new StoredVariable(path(dataset), type, List.copyOf(names), attributes(dataset), storage(dataset, type));
    }

    private Optional<String> dimensionName(Dataset dataset, int axis) {
        if (axis == 0 && scalesByAddress.containsKey(dataset.getAddress())) {
            return Optional.of(path(dataset));
        }
        double[] ids = numbers(dataset, "_Netcdf4Coordinates");
        if (axis < ids.length && scalesById.containsKey((int) ids[axis])) {
            return Optional.ofNullable(scalesById.get((int) ids[axis]));
        }
        io.jhdf.api.Attribute list = stored(dataset).get("DIMENSION_LIST");
        if (list != null
                && list.getData() instanceof Object[] axes
                && axis < axes.length
                && axes[axis] instanceof long[] addresses
                && addresses.length > 0) {
            return Optional.ofNullable(scalesByAddress.get(addresses[0]));
        }
        return Optional.empty();
    }

    private StoredVariable.Storage storage(Dataset dataset, NetcdfType type) {
        if (type == NetcdfType.STRING || type == NetcdfType.OTHER) {
            return new Strings(access, dataset);
        }
        ByteOrder order = order(dataset.getDataType());
        if (dataset instanceof ContiguousDataset contiguous) {
            if (contiguous.getDataAddress() == UNDEFINED_ADDRESS) {
                return (start, count, values) -> Arrays.fill(values, Double.NaN);
            }
            long begin = contiguous.getDataAddress() + access.getUserBlockSize();
            access.bytes().requireInside(begin, dataset.getSizeInBytes());
            long[] strides = Hyperslabs.strides(dataset.getDimensions(), type.size());
            return new StridedStorage(access.bytes(), type, order, begin, strides, -1);
        }
        return new ChunkedStorage(access, dataset, type, order);
    }

    private static NetcdfType type(DataType type) {
        if (type instanceof FloatingPoint) {
            return type.getSize() == 4 ? NetcdfType.FLOAT : type.getSize() == 8 ? NetcdfType.DOUBLE : NetcdfType.OTHER;
        }
        if (type instanceof FixedPoint integer) {
            return switch (type.getSize()) {
                case 1 -> integer.isSigned() ? NetcdfType.BYTE : NetcdfType.UBYTE;
                case 2 -> integer.isSigned() ? NetcdfType.SHORT : NetcdfType.USHORT;
                case 4 -> integer.isSigned() ? NetcdfType.INT : NetcdfType.UINT;
                case 8 -> integer.isSigned() ? NetcdfType.INT64 : NetcdfType.UINT64;
                default -> NetcdfType.OTHER;
            };
        }
        if (type instanceof StringData) {
            return type.getSize() == 1 ? NetcdfType.CHAR : NetcdfType.STRING;
        }
        return type instanceof VariableLength text && text.isVariableLengthString()
                ? NetcdfType.STRING
                : NetcdfType.OTHER;
    }

    private static ByteOrder order(DataType type) {
        return type instanceof OrderedDataType ordered ? ordered.getByteOrder() : ByteOrder.LITTLE_ENDIAN;
    }

    private Map<String, io.jhdf.api.Attribute> stored(Node node) {
        return storedByAddress.computeIfAbsent(node.getAddress(), unused -> Hdf5Attributes.of(node, access));
    }

    private Map<String, Attribute> attributes(Node node) {
        Map<String, Attribute> attributes = new LinkedHashMap<>();
        for (String name : stored(node).keySet()) {
            if (!HIDDEN.contains(name)) {
                attribute(node, name).ifPresent(value -> attributes.put(name, value));
            }
        }
        return attributes;
    }

    private Optional<Attribute> attribute(Node node, String name) {
        io.jhdf.api.Attribute stored = stored(node).get(name);
        NetcdfType type = stored == null ? NetcdfType.OTHER : type(stored.getDataType());
        if (stored == null || type == NetcdfType.OTHER) {
            return Optional.empty();
        }
        if (stored.isEmpty()) {
            return Optional.of(Attribute.of(""));
        }
        if (type == NetcdfType.CHAR || (stored.getDataType() instanceof StringData && stored.getSize() == 1)) {
            // NetCDF marks its text as ASCII but writes UTF-8.
            String text = StandardCharsets.UTF_8
                    .decode(stored.getBuffer().slice().limit((int) stored.getSizeInBytes()))
                    .toString();
            return Optional.of(Attribute.of(text.indexOf(0) < 0 ? text : text.substring(0, text.indexOf(0))));
        }
        if (type == NetcdfType.STRING) {
            return Optional.of(Attribute.of(String.join("\n", flatten(stored.getData()))));
        }
        ByteBuffer buffer = stored.getBuffer().slice().order(order(stored.getDataType()));
        double[] numbers = new double[(int) Math.min(stored.getSize(), buffer.remaining() / type.size())];
        type.decode(buffer, 0, numbers, 0, numbers.length);
        return Optional.of(Attribute.of(type, numbers));
    }

    private String text(Node node, String name) {
        return attribute(node, name).map(Attribute::text).orElse("");
    }

    private double[] numbers(Node node, String name) {
        return attribute(node, name).map(Attribute::numbers).orElse(new double[0]);
    }

    private static List<String> flatten(@Nullable Object data) {
        if (data == null || !data.getClass().isArray()) {
            return List.of(Objects.toString(data, ""));
        }
        List<String> strings = new ArrayList<>();
        for (int i = 0; i < Array.getLength(data); i++) {
            strings.addAll(flatten(Array.get(data, i)));
        }
        return strings;
    }

    private record Strings(Hdf5Access access, Dataset dataset) implements StoredVariable.Storage {
        @Override
        public void read(int[] start, int[] count, double[] values) {
            throw new IllegalStateException(path(dataset) + " holds no numbers");
        }

        @Override
        public List<String> strings() {
            return access.step(path(dataset), () -> {
                if (dataset.getSizeInBytes() > Container.MAX_HEADER_BYTES) {
                    throw access.bytes()
                            .refusal(path(dataset) + " holds more text than the limit of "
                                    + (Container.MAX_HEADER_BYTES >> 20) + " MB");
                }
                return dataset.isEmpty()
                        ? Collections.nCopies((int) dataset.getSize(), "")
                        : flatten(dataset.getData());
            });
        }
    }
}
