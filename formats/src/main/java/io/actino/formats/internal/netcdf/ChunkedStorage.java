package io.actino.formats.internal.netcdf;

import io.jhdf.Utils;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.HdfException;
import io.jhdf.filter.FilterManager;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The values of an HDF5 dataset that is stored in chunks; a compact dataset counts as one chunk. Slabs are put together
 * here because jhdf's own slices decompress a chunk each time, and give zeros for chunks that were never written.
 */
final class ChunkedStorage implements StoredVariable.Storage {
    private static final long MAX_CHUNK_BYTES = 1 << 30;

    private static final int FLETCHER_MODULUS = 65_535;
    private static final int FLETCHER_FILTER = 3;
    private static final int FIXED_ARRAY = 3;
    private static final int EXTENSIBLE_ARRAY = 4;
    private static final byte[] UNWRITTEN = {};

    private final Hdf5Access access;
    private final Dataset dataset;
    private final String name;
    private final NetcdfType type;
    private final ByteOrder order;
    private final int[] extent;
    private final int[] chunkShape;
    private boolean wholeIndex;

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
            ChunkCache.Key key = new ChunkCache.Key(
                    access, name, Arrays.stream(corner).boxed().toList());
            long spilled = access.spill().find(key);
            byte[] chunk = spilled >= 0 ? UNWRITTEN : ChunkCache.find(key);
            if (chunk == null) {
                chunk = decompress(corner, chunkBytes);
                if (!access.spill().offer(key, chunk)) {
                    ChunkCache.keep(key, chunk);
                }
            }
            ByteBuffer bytes = ByteBuffer.wrap(chunk).order(order);
            if (spilled >= 0) {
                copy(
                        corner,
                        start,
                        end,
                        targetStrides,
                        (from, to, length) -> type.decode(
                                access.spill()
                                        .read(spilled + from, length * type.size())
                                        .order(order),
                                0,
                                values,
                                to,
                                length));
            } else if (chunk.length > 0) {
                copy(
                        corner,
                        start,
                        end,
                        targetStrides,
                        (from, to, length) -> type.decode(bytes, (int) from, values, to, length));
            }
        } while (Hyperslabs.advance(index, chunks));
    }

    private void copy(int[] corner, int[] start, int[] end, long[] targetStrides, Hyperslabs.Run run) {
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
                (from, to, length) -> run.copy(sourceBase + from, targetBase + to, length));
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
                Optional<ByteBuffer> stored = stored(chunked, listedAt(corner));
                if (stored.isEmpty()) {
                    return UNWRITTEN;
                }
                chunk = decoded(stored.get(), corner);
            } else {
                ByteBuffer compact =
                        ((DatasetBase) dataset).getDataBuffer().duplicate().rewind();
                chunk = new byte[compact.remaining()];
                compact.get(chunk);
            }
            if (chunk.length != expectedBytes) {
                throw access.bytes()
                        .refusal("the file is damaged: the chunk of " + name + " at "
                                + Arrays.toString(corner) + " has " + chunk.length + " bytes; expected "
                                + expectedBytes);
            }
            return chunk;
        });
    }

    private static Optional<ByteBuffer> stored(ChunkedDataset chunked, int[] corner) {
        try {
            return Optional.of(chunked.getRawChunkBuffer(corner));
        } catch (HdfException e) {
            // jhdf has no other way of saying that a chunk was never written.
            if (String.valueOf(e.getMessage()).startsWith("No chunk with offset")) {
                return Optional.empty();
            }
            throw e;
        }
    }

    /**
     * Returns the corner under which jhdf lists a chunk. HDF5 1.10 numbers the chunks of the largest shape that a dataset
     * may take, with its unlimited dimension slowest, but jhdf takes the numbers for those of the present shape.
     */
    private int[] listedAt(int[] corner) {
        int indexing = ((DatasetBase) dataset)
                .getHeader().getMessagesOfType(ChunkedDataLayoutMessageV4.class).stream()
                        .mapToInt(ChunkedDataLayoutMessageV4::getIndexingType)
                        .findFirst()
                        .orElse(0);
        if (indexing != FIXED_ARRAY && indexing != EXTENSIBLE_ARRAY) {
            return corner;
        }
        if (indexing == EXTENSIBLE_ARRAY && !wholeIndex) {
            // After a chunk that was never written, jhdf miscounts the rest and so falls short of the last.
            wholeIndex = dataset.isEmpty()
                    || stored(
                                    (ChunkedDataset) dataset,
                                    renumbered(Arrays.stream(extent)
                                            .map(length -> length - 1)
                                            .toArray()))
                            .isPresent();
            if (!wholeIndex) {
                throw access.bytes()
                        .refusal(
                                name
                                        + " was written only in part, in a layout of HDF5 1.10 that cannot then be read; 'nccopy -k nc4' converts the file");
            }
        }
        return renumbered(corner);
    }

    private int[] renumbered(int[] corner) {
        long[] largest = dataset.getMaxSize();
        long number = IntStream.range(0, corner.length)
                .filter(axis -> largest[axis] < 0)
                .map(axis -> corner[axis] / chunkShape[axis])
                .sum();
        for (int axis = 0; axis < corner.length; axis++) {
            if (largest[axis] >= 0) {
                number = number * ((largest[axis] + chunkShape[axis] - 1) / chunkShape[axis])
                        + corner[axis] / chunkShape[axis];
            }
        }
        return Utils.chunkIndexToChunkOffset(Math.toIntExact(number), chunkShape, extent);
    }

    /** Undoes the filters one by one, since jhdf would leave a Fletcher checksum in place, unchecked. */
    private byte[] decoded(ByteBuffer stored, int[] corner) {
        byte[] chunk = new byte[stored.remaining()];
        stored.get(chunk);
        List<FilterInfo> filters = ((DatasetBase) dataset)
                .getHeader().getMessagesOfType(FilterPipelineMessage.class).stream()
                        .flatMap(message -> message.getFilters().stream())
                        .toList();
        for (int i = filters.size() - 1; i >= 0; i--) {
            if (filters.get(i).getId() == FLETCHER_FILTER) {
                requireChecksum(chunk, corner);
                chunk = Arrays.copyOf(chunk, chunk.length - Integer.BYTES);
            } else {
                chunk = FilterManager.getPipeline(List.of(filters.get(i))).decode(chunk);
            }
        }
        return chunk;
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
