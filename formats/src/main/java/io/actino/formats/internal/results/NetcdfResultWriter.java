package io.actino.formats.internal.results;

import io.actino.formats.internal.netcdf.NetcdfWriter;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Writes results in NetCDF's 64-bit offset format, which every tool reads. Each column is one record, so blocks are
 * simply appended and neither the file nor a variable is limited to 4 GB. The header is written last.
 */
final class NetcdfResultWriter extends BlockWriter {
    private static final int ROOM_FOR_NOTICES = 8 << 10;
    private static final int BUFFER_BYTES = 256 << 10;

    private final NetcdfWriter header;
    private final int headerRoom;
    private final int recordsBegin;
    private final ByteBuffer buffer;
    private final DoubleBuffer doubles;
    private long end;

    NetcdfResultWriter(Path target, ResultLayout layout) {
        this(target, layout, ResultVariable.of(layout));
    }

    private NetcdfResultWriter(Path target, ResultLayout layout, List<ResultVariable> variables) {
        this(target, layout, variables, ResultHeader.describe(layout, variables));
    }

    private NetcdfResultWriter(Path target, ResultLayout layout, List<ResultVariable> variables, NetcdfWriter header) {
        super(target, layout, variables);
        this.header = header;
        headerRoom = header.headerSize() + ROOM_FOR_NOTICES;
        recordsBegin = header.preamble(headerRoom).remaining();
        end = recordsBegin;
        buffer = ByteBuffer.allocate(Math.toIntExact(Math.max(BUFFER_BYTES, header.recordSize())));
        doubles = buffer.asDoubleBuffer();
    }

    @Override
    void append(long first, int count, double[][][] values) {
        if (first == 0) {
            requireSpace();
        }
        for (int column = 0; column < count; column++) {
            for (double[][] rows : values) {
                if (doubles.remaining() < rows[column].length) {
                    flush();
                }
                doubles.put(rows[column]);
            }
        }
    }

    /** Refuses a disk that is too small for all the columns. */
    void requireSpace() {
        file.requireSpace(recordsBegin + header.recordSize() * layout.columnCount());
    }

    /** Appends columns of another result with the same variables, whose records are the last bytes of its file. */
    void copy(ResultStretch stretch) throws IOException {
        long columns = stretch.columnsInFile();
        try (SeekableByteChannel source = Files.newByteChannel(stretch.file())) {
            source.position(source.size() - (columns - stretch.first()) * header.recordSize());
            for (long left = stretch.count() * header.recordSize(); left > 0; ) {
                int length = source.read(buffer.clear().limit((int) Math.min(buffer.capacity(), left)));
                if (length < 0) {
                    throw new EOFException("it is cut short");
                }
                file.write(end, buffer.flip());
                end += length;
                left -= length;
            }
        }
        count(stretch.count());
    }

    private void flush() {
        int length = Double.BYTES * doubles.position();
        file.write(end, buffer.clear().limit(length));
        end += length;
        doubles.clear();
    }

    @Override
    void finish(List<String> notices) {
        flush();
        ResultFiles.recordNotices(header, notices);
        ByteBuffer preamble = header.preamble(headerRoom);
        moveRecords(preamble.remaining() - recordsBegin);
        file.write(0, preamble);
    }

    /** Makes way for notices that overflow their room, which is rare. */
    private void moveRecords(int distance) {
        long unmoved = end;
        while (distance > 0 && unmoved > recordsBegin) {
            int length = (int) Math.min(buffer.capacity(), unmoved - recordsBegin);
            unmoved -= length;
            file.read(unmoved, buffer.clear().limit(length));
            file.write(unmoved + distance, buffer.flip());
        }
    }
}
