package io.actino.formats.internal.netcdf;

import java.nio.ByteOrder;

/** Values that lie uncompressed in the file at regular strides: classic variables, and contiguous ones of HDF5. */
final class StridedStorage implements StoredVariable.Storage {
    private static final int MAX_WINDOW_BYTES = 16 << 20;
    private static final int PIECE_BYTES = 256 << 10;

    /** Skipping fewer bytes than this costs more, in calls to the system, than reading them. */
    private static final int SMALL_GAP_BYTES = 8 << 10;

    private final ByteSource bytes;
    private final NetcdfType type;
    private final ByteOrder order;
    private final long begin;
    private final long[] strides;
    private final long recordsBegin;

    /**
     * Describes a variable.
     *
     * @param strides the bytes between neighbours along each axis
     * @param recordsBegin where the file's first record starts, or -1 unless the variable's first axis counts records
     */
    StridedStorage(ByteSource bytes, NetcdfType type, ByteOrder order, long begin, long[] strides, long recordsBegin) {
        this.bytes = bytes;
        this.type = type;
        this.order = order;
        this.begin = begin;
        this.strides = strides;
        this.recordsBegin = recordsBegin;
    }

    @Override
    public void read(int[] start, int[] count, double[] values) {
        long first = begin + Hyperslabs.offset(start, strides);
        long span = type.size();
        for (int axis = 0; axis < count.length; axis++) {
            span += (count[axis] - 1) * strides[axis];
        }
        if (recordsBegin >= 0) {
            loadRecords(start[0], count[0], first, span);
        }
        long end = first + span;
        long gaps = span - (long) values.length * type.size();
        Hyperslabs.walk(count, type.size(), strides, Hyperslabs.strides(count, 1), (from, to, length) -> {
            boolean readAhead = gaps / (values.length / length) < SMALL_GAP_BYTES;
            copy(first + from, length, readAhead ? end : 0, values, to);
        });
    }

    /** Records interleave the variables, so a block of them, read whole, serves the next variable too. */
    private void loadRecords(int record, int count, long first, long span) {
        long from = recordsBegin + record * strides[0];
        long length = Math.min(count * strides[0], bytes.size() - from);
        if (count > 1 && length <= MAX_WINDOW_BYTES && !bytes.holds(first, (int) span)) {
            bytes.load(from, (int) length);
        }
    }

    private void copy(long position, int length, long readAheadTo, double[] values, int offset) {
        int piece = PIECE_BYTES / type.size();
        for (long done = 0; done < length; done += piece) {
            int count = (int) Math.min(piece, length - done);
            long at = position + done * type.size();
            int needed = count * type.size();
            if (!bytes.holds(at, needed)) {
                bytes.load(at, (int) Math.max(needed, Math.min(PIECE_BYTES, readAheadTo - at)));
            }
            type.decode(bytes.window().order(order), bytes.indexInWindow(at), values, offset + (int) done, count);
        }
    }
}
