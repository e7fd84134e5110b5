package io.actino.formats.internal.results;

import io.actino.api.ActinoException;
import io.actino.api.ConfigurationException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.jspecify.annotations.Nullable;

/**
 * A file that is written beside its target and renamed when complete, so that the target is always either the earlier
 * file or the whole new one. Closing it without {@link #commit} discards it, as does the end of the program.
 */
public final class AtomicFile implements AutoCloseable {
    /** A smaller file is written sooner than the free space is found. */
    private static final long SIZE_WORTH_CHECKING = 64 << 20;

    private final Path name;
    private final Path target;
    private final Path partial;
    private final SeekableByteChannel channel;

    private AtomicFile(Path name, Path target, Path partial, SeekableByteChannel channel) {
        this.name = name;
        this.target = target;
        this.partial = partial;
        this.channel = channel;
    }

    /**
     * Starts a file, first clearing away what killed programs left of the same target.
     *
     * @throws ConfigurationException if nothing can be written there
     */
    public static AtomicFile create(Path name) {
        try {
            boolean exists = Files.exists(name);
            if (exists && !Files.isRegularFile(name)) {
                throw new ConfigurationException(
                        name + ": this is " + (Files.isDirectory(name) ? "a folder" : "a device") + ", not a file");
            }
            Path target = exists ? name.toRealPath() : name.toAbsolutePath();
            Path folder = target.getParent();
            if (folder == null || !Files.isDirectory(folder)) {
                throw new ConfigurationException(name + ": it cannot be written, because there is no folder " + folder);
            }
            Path partial = PartialFiles.reserve(folder.toRealPath(), String.valueOf(target.getFileName()));
            return new AtomicFile(name, target, partial, PartialFiles.open(partial));
        } catch (IOException e) {
            throw new ConfigurationException(name + ": it cannot be written (" + reason(e) + ")", e);
        }
    }

    /** Writes a whole file of text in UTF-8. */
    public static void writeString(Path target, String text) {
        try (AtomicFile file = create(target)) {
            file.write(0, ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8)));
            file.commit();
        }
    }

    /** Writes all of a buffer's remaining bytes at a position. */
    public void write(long position, ByteBuffer bytes) {
        try {
            channel.position(position);
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
        } catch (IOException e) {
            throw failure(reason(e), e);
        }
    }

    /** Fills a buffer with bytes that were written earlier. */
    void read(long position, ByteBuffer bytes) {
        try {
            channel.position(position);
            while (bytes.hasRemaining()) {
                if (channel.read(bytes) < 0) {
                    throw new IOException("it became shorter while being written");
                }
            }
        } catch (IOException e) {
            throw failure(reason(e), e);
        }
    }

    /** Fails now, rather than at the end of a long run, if the disk is known to be too small. */
    void requireSpace(long bytes) {
        long free = bytes < SIZE_WORTH_CHECKING ? 0 : freeSpace();
        if (free > 0 && free < bytes) {
            throw failure(
                    "it needs " + (bytes >> 20) + " MB and the disk has " + (free >> 20)
                            + " MB free; output.variables and output.levels choose less",
                    null);
        }
    }

    private long freeSpace() {
        try {
            return Files.getFileStore(partial).getUsableSpace();
        } catch (IOException | UnsupportedOperationException e) {
            return 0;
        }
    }

    /** Gives the file its name, replacing any earlier file. */
    public void commit() {
        try {
            if (!channel.isOpen()) {
                throw new IOException("it was already closed");
            }
            // A network file system may report a full disk only now.
            channel.close();
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw failure(reason(e), e);
        }
    }

    /** Discards the file unless it has been committed. */
    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            // The content is being discarded, so it does not matter that some was not written.
        }
        PartialFiles.release(partial);
    }

    private ActinoException failure(String reason, @Nullable IOException cause) {
        close();
        return new ActinoException(
                name + ": it could not be written (" + reason + "). Any earlier file of this name is unchanged", cause);
    }

    private static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission is denied";
        }
        String reason = e instanceof FileSystemException named ? named.getReason() : e.getMessage();
        return reason != null
                ? reason
                : e instanceof NoSuchFileException
                        ? "its folder or its unfinished copy has gone"
                        : "it was interrupted";
    }
}
