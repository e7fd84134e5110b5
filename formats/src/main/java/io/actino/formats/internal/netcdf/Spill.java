package io.actino.formats.internal.netcdf;

import io.actino.api.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A temporary file for one NetCDF file's decompressed chunks that are needed again after {@link ChunkCache} has dropped
 * them. Where each level of a grid is a chunk, every block of columns needs them all, and would decompress them anew.
 */
final class Spill implements AutoCloseable {
    /** When it holds so much it starts again, since a run has by then moved on to a later time. */
    private static final long CAPACITY = 16L << 30;

    /** The most chunks whose first reading is remembered. */
    private static final int REMEMBERED = 50_000;

    private static final int BYTES_PER_CALL = 256 << 10;

    private final Set<ChunkCache.Key> seen = new HashSet<>();
    private final Map<ChunkCache.Key, Long> places = new HashMap<>();
    private @Nullable FileChannel channel;
    private ByteBuffer buffer = ByteBuffer.allocate(0);
    private long capacity = CAPACITY;
    private long end;

    /** Returns where a chunk is kept, or −1. */
    long find(ChunkCache.Key key) {
        return places.getOrDefault(key, -1L);
    }

    /** Keeps a chunk if it has been decompressed before, and returns whether it did. */
    boolean offer(ChunkCache.Key key, byte[] chunk) {
        if (seen.size() > REMEMBERED) {
            seen.clear();
        }
        if (seen.add(key) || chunk.length == 0 || chunk.length > capacity) {
            return false;
        }
        if (end + chunk.length > capacity || places.size() > REMEMBERED) {
            places.clear();
            end = 0;
        }
        try {
            FileChannel file = open();
            for (int done = 0; done < chunk.length; ) {
                done += file.write(
                        ByteBuffer.wrap(chunk, done, Math.min(BYTES_PER_CALL, chunk.length - done)), end + done);
            }
        } catch (IOException e) {
            // Without room the file is still read, only slowly.
            capacity = end;
            return false;
        }
        places.put(key, end);
        end += chunk.length;
        return true;
    }

    private FileChannel open() throws IOException {
        if (channel == null) {
            Path file = Files.createTempFile("actino-", ".chunks");
            capacity = Math.min(CAPACITY, file.toFile().getUsableSpace() / 2);
            channel = FileChannel.open(
                    file, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
        }
        return channel;
    }

    /** Returns some of its bytes, in a buffer that the next call uses again. */
    ByteBuffer read(long position, int length) {
        buffer = (buffer.capacity() < length ? ByteBuffer.allocate(length) : buffer)
                .clear()
                .limit(length);
        try {
            while (buffer.hasRemaining()) {
                if (open().read(buffer, position + buffer.position()) < 0) {
                    throw new IOException("it is cut short");
                }
            }
        } catch (IOException e) {
            throw new InputException("A temporary file cannot be read: " + e.getMessage(), e);
        }
        return buffer.flip();
    }

    @Override
    public void close() {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
