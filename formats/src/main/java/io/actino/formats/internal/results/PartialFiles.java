package io.actino.formats.internal.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/**
 * The hidden files in which outputs grow. A program removes its own as it ends, even on Ctrl-C. It also holds a lock on
 * each, which the system releases if the program is killed; that is how the next one tells what has been abandoned.
 */
final class PartialFiles {
    private static final String SUFFIX = ".partial";
    private static final int LONGEST_STEM = 50;
    private static final Set<Path> OWN = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime()
                .addShutdownHook(new Thread(() -> OWN.forEach(PartialFiles::release), "actino-partial-files"));
    }

    private PartialFiles() {}

    /** Removes a target's abandoned partial files, and returns the path for a new one. */
    static Path reserve(Path folder, String target) {
        int stem = target.offsetByCodePoints(0, Math.min(LONGEST_STEM, target.codePointCount(0, target.length())));
        String prefix = "." + target.substring(0, stem) + ".";
        Pattern partialName = Pattern.compile(Pattern.quote(prefix) + "[0-9a-f]{16}" + Pattern.quote(SUFFIX));
        try (DirectoryStream<Path> siblings = Files.newDirectoryStream(folder)) {
            for (Path sibling : siblings) {
                // Even to open one of our own would do harm, because closing it releases the lock.
                if (partialName.matcher(String.valueOf(sibling.getFileName())).matches()
                        && !OWN.contains(sibling)
                        && isAbandoned(sibling)) {
                    Files.deleteIfExists(sibling);
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            // Tidying is a courtesy, and must not stop the new file from being written.
        }
        return folder.resolve(
                prefix + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong()) + SUFFIX);
    }

    /** Creates and locks a partial file. */
    static SeekableByteChannel open(Path partial) throws IOException {
        OWN.add(partial);
        SeekableByteChannel channel;
        try {
            channel = Files.newByteChannel(
                    partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.READ, StandardOpenOption.WRITE);
        } catch (IOException e) {
            OWN.remove(partial);
            throw e;
        }
        lock(channel);
        return channel;
    }

    /** Removes a partial file, if it is still there. */
    static void release(Path partial) {
        try {
            Files.deleteIfExists(partial);
        } catch (IOException e) {
            // The next write to the same target will try again.
        }
        OWN.remove(partial);
    }

    private static boolean isAbandoned(Path partial) {
        if (!Files.isRegularFile(partial, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (SeekableByteChannel channel = Files.newByteChannel(partial, StandardOpenOption.WRITE)) {
            return lock(channel);
        } catch (IOException e) {
            return false;
        }
    }

    /** Returns whether the lock was taken. On a file system without locks nothing counts as abandoned. */
    private static boolean lock(SeekableByteChannel channel) {
        try {
            return channel instanceof FileChannel file && file.tryLock() != null;
        } catch (IOException | OverlappingFileLockException | UnsupportedOperationException e) {
            return false;
        }
    }
}
