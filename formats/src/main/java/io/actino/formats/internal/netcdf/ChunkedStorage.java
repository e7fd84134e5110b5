package io.actino.formats.internal.netcdf;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.HdfException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * The values of an HDF5 dataset that is stored in chunks; a compact dataset counts as one chunk. Slabs are put together
 * here because jhdf's own slices decompress a chunk each time, and give zeros for chunks that were never written.
 */
final class ChunkedStorage implements StoredVariable.Storage {
    private static final long MAX_CHUNK_BYTES = 1 << 30;

    private static final int FLETCHER_MODULUS = 65_535;
    private static final byte[] UNWRITTEN = {};

    private final Hdf5Access access;
    private final Dataset dataset;
    private final String name;
    private final NetcdfType type;
    private final ByteOrder order;
    private final int[] extent;
    private final int[] chunkShape;

    ChunkedStorage(Hdf5Access access, Dataset dataset, NetcdfType type, ByteOrder order) {
        this.access = access;
        this.dataset = dataset;
        this.name = Hdf5Header.path(dataset);
        this.type = type;
        this.order = order;
        this.extent = dataset.getDimensions();
        this.chunkShape = dataset instanceof ChunkedDataset chunked ? chunked.getChunkDimensions() : extent;
    }

    @Override
    public void read(int[] start, int[] count, double[] values) {
        Arrays.fill(values, Double.NaN);
        int rank = extent.length;
        int[] end = new int[rank];
        int[] chunks = new int[rank];
        long chunkBytes = chunkBytes();
        for (int axis = 0; axis < rank; axis++) {
            // Along an unlimited dimension a variable may be shorter than its fellows.
            end[axis] = Math.min(start[axis] + count[axis], extent[axis]);
            if (end[axis] <= start[axis]) {
                return;
            }
            chunks[axis] = (end[axis] - 1) / chunkShape[axis] - start[axis] / chunkShape[axis] + 1;
        }
        long[] targetStrides = Hyperslabs.strides(count, 1);
        int[] index = new int[rank];
        do {
            int[] corner = new int[rank];
            Arrays.setAll(corner, axis -> (start[axis] / chunkShape[axis] + index[axis]) * chunkShape[axis]);
            byte[] chunk = ChunkCache.get(access, name, corner, () -> decompress(corner, chunkBytes));
            if (chunk.length > 0) {
                copy(ByteBuffer.wrap(chunk).order(order), corner, start, end, targetStrides, values);
            }
        } while (Hyperslabs.advance(index, chunks));
    }

    private void copy(ByteBuffer chunk, int[] corner, int[] start, int[] end, long[] targetStrides, double[] values) {
        long[] chunkStrides = Hyperslabs.strides(chunkShape, type.size());
        int[] shared = new int[corner.length];
        long source = 0;
        long target = 0;
        for (int axis = 0; axis < corner.length; axis++) {
            int first = Math.max(start[axis], corner[axis]);
            shared[axis] = (int) Math.min(end[axis], (long) corner[axis] + chunkShape[axis]) - first;
            source += (first - corner[axis]) * chunkStrides[axis];
            target += (first - start[axis]) * targetStrides[axis];
        }
        int sourceBase = (int) source;
        int targetBase = (int) target;
        Hyperslabs.walk(
                shared,
                type.size(),
                chunkStrides,
                targetStrides,
                (from, to, length) -> type.decode(chunk, sourceBase + (int) from, values, targetBase + to, length));
    }

    private long chunkBytes() {
        double size = type.size();
        for (int length : chunkShape) {
            size *= Math.max(0, length);
        }
        if (chunkShape.length != extent.length || size < 1 || size > (double) MAX_CHUNK_BYTES) {
            throw access.bytes()
                    .refusal(name + " has chunks of shape " + Arrays.toString(chunkShape)
                            + "; expected some values, and at most " + (MAX_CHUNK_BYTES >> 20) + " MB");
        }
        return (long) size;
    }

    private byte[] decompress(int[] corner, long expectedBytes) {
        return access.step(name, () -> {
            byte[] chunk;
            if (dataset instanceof ChunkedDataset chunked) {
                try {
                    chunk = chunked.getDecompressedChunk(corner);
                } catch (HdfException e) {
                    // jhdf has no other way of saying that a chunk was never written.
                    if (String.valueOf(e.getMessage()).startsWith("No chunk with offset")) {
                        return UNWRITTEN;
                    }
                    throw e;
                }
            } else {
                ByteBuffer compact =
                        ((DatasetBase) dataset).getDataBuffer().duplicate().rewind();
                chunk = new byte[compact.remaining()];
                compact.get(chunk);
            }
            // jhdf leaves a Fletcher checksum on the end of its chunk, unchecked.
            if (chunk.length == expectedBytes + Integer.BYTES) {
                requireChecksum(chunk, corner);
            } else if (chunk.length != expectedBytes) {
                throw access.bytes()
                        .refusal("the file is damaged: the chunk of " + name + " at "
                                + Arrays.toString(corner) + " has " + chunk.length + " bytes; expected "
                                + expectedBytes);
            }
            return chunk;
        });
    }

    /** HDF5's Fletcher-32 sums big-endian pairs of bytes modulo 65535. */
    private void requireChecksum(byte[] chunk, int[] corner) {
        int length = chunk.length - Integer.BYTES;
        int sum = 0;
        int sumOfSums = 0;
        for (int i = 0; i < length; i += 2) {
            int pair = (Byte.toUnsignedInt(chunk[i]) << 8) | (i + 1 < length ? Byte.toUnsignedInt(chunk[i + 1]) : 0);
            sum = (sum + pair) % FLETCHER_MODULUS;
            sumOfSums = (sumOfSums + sum) % FLETCHER_MODULUS;
        }
        int stored = ByteBuffer.wrap(chunk).order(ByteOrder.LITTLE_ENDIAN).getInt(length);
        if ((stored & 0xffff) % FLETCHER_MODULUS != sum || (stored >>> 16) % FLETCHER_MODULUS != sumOfSums) {
            throw access.bytes()
                    .refusal("the file is damaged: the chunk of " + name + " at " + Arrays.toString(corner)
                            + " does not match its checksum");
        }
    }
}
