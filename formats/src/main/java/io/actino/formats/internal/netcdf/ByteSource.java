package io.actino.formats.internal.netcdf;

import io.actino.api.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The bytes of a file on any file system, with one window of them kept in memory. */
final class ByteSource implements AutoCloseable {
    /** The JDK copies each read through native memory of the same size, which should stay in the cache. */
    private static final int BYTES_PER_CALL = 256 << 10;

    private final String name;
    private final SeekableByteChannel channel;
    private final long size;
    private ByteBuffer window = ByteBuffer.allocate(0);
    private long windowStart;

    private ByteSource(String name, SeekableByteChannel channel) throws IOException {
        this.name = name;
        this.channel = channel;
        this.size = channel.size();
    }

    static ByteSource open(Path path) {
        if (Files.isDirectory(path)) {
            throw new InputException(path + ": this is a folder, not a file");
        }
        try {
            return new ByteSource(path.toString(), Files.newByteChannel(path));
        } catch (NoSuchFileException e) {
            throw new InputException(path + ": there is no such file", e);
        } catch (AccessDeniedException e) {
            throw new InputException(path + ": permission to read it is denied", e);
        } catch (IOException e) {
            throw new InputException(path + ": it cannot be opened (" + e.getMessage() + ")", e);
        }
    }

    long size() {
        return size;
    }

    SeekableByteChannel channel() {
        return channel;
    }

    /** Returns a new buffer of the given bytes. */
    ByteBuffer read(long position, int length) {
        requireInside(position, length);
        ByteBuffer buffer = ByteBuffer.allocate(length);
        fill(buffer, position, length);
        return buffer;
    }

    /** Returns whether the window holds the given bytes. */
    boolean holds(long position, int length) {
        return position >= windowStart && position + length <= windowStart + window.limit();
    }

    /** Moves the window. */
    void load(long position, int length) {
        requireInside(position, length);
        ByteBuffer buffer = window.capacity() >= length ? window : ByteBuffer.allocate(length);
        window = ByteBuffer.allocate(0);
        fill(buffer, position, length);
        window = buffer;
        windowStart = position;
    }

    ByteBuffer window() {
        return window;
    }

    /** Returns where a byte of the file lies in the window. */
    int indexInWindow(long position) {
        return (int) (position - windowStart);
    }

    void requireInside(long position, long length) {
        if (position < 0 || length < 0 || position > size - length) {
            throw refusal("the file is cut short or damaged: it has " + size + " bytes, but refers to " + length
                    + " from byte " + position + ". Copy or download it again");
        }
    }

    private void fill(ByteBuffer buffer, long position, int length) {
        buffer.clear();
        try {
            channel.position(position);
            while (buffer.position() < length) {
                buffer.limit((int) Math.min(length, (long) buffer.position() + BYTES_PER_CALL));
                if (channel.read(buffer) < 0) {
                    throw refusal("the file became shorter while it was being read");
                }
            }
        } catch (IOException e) {
            throw new InputException(name + ": it cannot be read (" + e + ")", e);
        }
        buffer.flip();
    }

    InputException refusal(String reason) {
        return refusal(reason, null);
    }

    InputException refusal(String reason, @Nullable Throwable cause) {
        return new InputException(name + ": " + reason, cause);
    }

    @Override
    public void close() {
        window = ByteBuffer.allocate(0);
        try {
            channel.close();
        } catch (IOException e) {
            throw refusal("it cannot be closed (" + e.getMessage() + ")", e);
        }
    }
}
