package io.actino.formats.internal.netcdf;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** An open NetCDF file of any kind: what its header says, and the way to its values. */
public final class Container implements AutoCloseable {
    /** The most bytes in a header. Real ones have some kilobytes. */
    static final int MAX_HEADER_BYTES = 16 << 20;

    /** The most dimensions of one variable. */
    static final int MAX_RANK = 32;

    private static final long HDF5_SIGNATURE = 0x894844460d0a1a0aL;
    private static final int FIRST_USER_BLOCK_SIZE = 512;

    private final Map<String, Integer> dimensions;
    private final Map<String, Attribute> attributes;
    private final List<StoredVariable> variables;
    private final Runnable closer;

    Container(
            Map<String, Integer> dimensions,
            Map<String, Attribute> attributes,
            List<StoredVariable> variables,
            Runnable closer) {
        this.dimensions = Collections.unmodifiableMap(dimensions);
        this.attributes = attributes;
        this.variables = variables;
        this.closer = closer;
    }

    /** Returns whether a file begins as NetCDF does. */
    public static boolean recognises(Path path) {
        try (ByteSource bytes = ByteSource.open(path)) {
            return isClassic(bytes) || hdf5Signature(bytes) >= 0;
        }
    }

    /** Opens a file and reads its header. */
    public static Container open(Path path) {
        ByteSource bytes = ByteSource.open(path);
        try {
            if (isClassic(bytes)) {
                return new ClassicHeader(bytes).read();
            }
            long signature = hdf5Signature(bytes);
            if (signature >= 0) {
                // jhdf logs through SLF4J, which would print that it has no logger.
                System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
                return Hdf5Header.read(bytes, signature);
            }
            throw bytes.refusal(bytes.size() == 0 ? "the file is empty" : "this is not a NetCDF file");
        } catch (RuntimeException e) {
            bytes.close();
            throw e;
        }
    }

    private static boolean isClassic(ByteSource bytes) {
        if (bytes.size() < 4) {
            return false;
        }
        int magic = bytes.read(0, 4).getInt();
        return ClassicFormat.ofMagic(magic).isPresent();
    }

    /** Returns where HDF5's signature lies, or -1. A block of the user's own may come before it. */
    private static long hdf5Signature(ByteSource bytes) {
        for (long at = 0; at + 8 <= bytes.size(); at = Math.max(FIRST_USER_BLOCK_SIZE, 2 * at)) {
            if (bytes.read(at, 8).getLong() == HDF5_SIGNATURE) {
                return at;
            }
        }
        return -1;
    }

    /** Returns the length of each dimension, in the file's order. */
    public Map<String, Integer> dimensions() {
        return dimensions;
    }

    /** Returns the global attributes. */
    public Map<String, Attribute> attributes() {
        return attributes;
    }

    /** Returns the variables. */
    public List<StoredVariable> variables() {
        return variables;
    }

    @Override
    public void close() {
        closer.run();
    }
}
