package io.actino.spark.internal.files;

import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.WatchService;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;

/**
 * Every file that a cluster can read, as one read-only file system of {@code java.nio}, which is how Actino reads. A
 * path with a scheme goes to Hadoop. A plain path goes to the copy that the driver shipped, or else to this machine.
 */
public final class ClusterFiles extends FileSystem {
    private final ClusterProvider provider;

    /**
     * Makes the file system.
     *
     * @param shipped this machine's copies of the driver's files, by the driver's absolute paths
     */
    public ClusterFiles(Configuration hadoop, Map<String, Path> shipped) {
        provider = new ClusterProvider(hadoop, shipped);
    }

    /** Returns the files of this machine that have been opened, by their absolute paths. */
    public Set<String> opened() {
        return provider.opened();
    }

    @Override
    public Path getPath(String first, String... more) {
        return ClusterPath.parse(this, more.length == 0 ? first : first + "/" + String.join("/", more));
    }

    @Override
    public PathMatcher getPathMatcher(String pattern) {
        PathMatcher matcher = FileSystems.getDefault().getPathMatcher(pattern);
        return path -> matcher.matches(Path.of(path.toString()));
    }

    @Override
    public FileSystemProvider provider() {
        return provider;
    }

    @Override
    public void close() {}

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public boolean isReadOnly() {
        return true;
    }

    @Override
    public String getSeparator() {
        return "/";
    }

    @Override
    public Iterable<Path> getRootDirectories() {
        return List.of(getPath("/"));
    }

    @Override
    public Iterable<FileStore> getFileStores() {
        return List.of();
    }

    @Override
    public Set<String> supportedFileAttributeViews() {
        return Set.of("basic");
    }

    @Override
    public UserPrincipalLookupService getUserPrincipalLookupService() {
        throw new UnsupportedOperationException();
    }

    @Override
    public WatchService newWatchService() {
        throw new UnsupportedOperationException();
    }
}
