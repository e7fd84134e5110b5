package io.actino.spark.internal.files;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A path as the driver names it, on any machine.
 *
 * @param store the scheme and authority of a Hadoop file system, such as {@code hdfs://name}; empty for a plain path
 * @param within the rest
 */
record ClusterPath(ClusterFiles files, String store, Path within) implements Path {
    private static final Pattern ADDRESS = Pattern.compile("([A-Za-z][A-Za-z0-9+.-]+://[^/]*|file:(?=/))(.*)");

    static ClusterPath parse(ClusterFiles files, String text) {
        Matcher address = ADDRESS.matcher(text);
        return address.matches()
                ? new ClusterPath(files, address.group(1), Path.of("/", address.group(2)))
                : new ClusterPath(files, "", Path.of(text));
    }

    /** Returns it as Hadoop names it; a plain path is then on the local file system, whatever Hadoop's default is. */
    org.apache.hadoop.fs.Path hadoop() {
        URI root = URI.create(store.isEmpty() ? "file:/" : store + "/");
        return new org.apache.hadoop.fs.Path(
                root.getScheme(), root.getAuthority(), within.toAbsolutePath().toString());
    }

    private ClusterPath here(Path path) {
        return new ClusterPath(files, store, path);
    }

    private ClusterPath relative(Path path) {
        return new ClusterPath(files, "", path);
    }

    private ClusterPath own(Path path) {
        return parse(files, path.toString());
    }

    @Override
    public FileSystem getFileSystem() {
        return files;
    }

    @Override
    public boolean isAbsolute() {
        return within.isAbsolute();
    }

    @Override
    public @Nullable Path getRoot() {
        return within.getRoot() == null ? null : here(within.getRoot());
    }

    @Override
    public @Nullable Path getFileName() {
        return within.getFileName() == null ? null : relative(within.getFileName());
    }

    @Override
    public @Nullable Path getParent() {
        return within.getParent() == null ? null : here(within.getParent());
    }

    @Override
    public int getNameCount() {
        return within.getNameCount();
    }

    @Override
    public Path getName(int index) {
        return relative(within.getName(index));
    }

    @Override
    public Path subpath(int begin, int end) {
        return relative(within.subpath(begin, end));
    }

    @Override
    public boolean startsWith(Path other) {
        return store.equals(own(other).store) && within.startsWith(own(other).within);
    }

    @Override
    public boolean endsWith(Path other) {
        return other.isAbsolute() ? equals(own(other)) : within.endsWith(own(other).within);
    }

    @Override
    public Path normalize() {
        return here(within.normalize());
    }

    /** An absolute path without a scheme stays on the same file system. */
    @Override
    public Path resolve(Path other) {
        ClusterPath path = own(other);
        return path.store.isEmpty() ? here(within.resolve(path.within)) : path;
    }

    @Override
    public Path relativize(Path other) {
        if (!store.equals(own(other).store)) {
            throw new IllegalArgumentException(this + " and " + other + " are on different file systems");
        }
        return relative(within.relativize(own(other).within));
    }

    @Override
    public URI toUri() {
        return hadoop().toUri();
    }

    @Override
    public Path toAbsolutePath() {
        return here(within.toAbsolutePath());
    }

    @Override
    public Path toRealPath(LinkOption... options) throws IOException {
        files.provider().checkAccess(this);
        return toAbsolutePath().normalize();
    }

    @Override
    public WatchKey register(WatchService watcher, WatchEvent.Kind<?>[] events, WatchEvent.Modifier... modifiers) {
        throw new UnsupportedOperationException("A cluster's files cannot be watched");
    }

    @Override
    public int compareTo(Path other) {
        int order = store.compareTo(own(other).store);
        return order != 0 ? order : within.compareTo(own(other).within);
    }

    @Override
    public String toString() {
        return store + within;
    }
}
