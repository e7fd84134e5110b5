package io.actino.spark.internal.files;

import io.actino.api.InputException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.ReadOnlyFileSystemException;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.spi.FileSystemProvider;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.jspecify.annotations.Nullable;

/** Opens, lists and describes the files of {@link ClusterFiles}. */
final class ClusterProvider extends FileSystemProvider {
    private final Configuration hadoop;
    private final Map<String, Path> shipped;
    private final Set<String> opened = ConcurrentHashMap.newKeySet();

    ClusterProvider(Configuration hadoop, Map<String, Path> shipped) {
        this.hadoop = hadoop;
        this.shipped = shipped;
    }

    Set<String> opened() {
        return Set.copyOf(opened);
    }

    private static boolean isPlain(Path path) {
        return ((ClusterPath) path).store().isEmpty();
    }

    private Path local(Path path) {
        return shipped.getOrDefault(path.toAbsolutePath().toString(), ((ClusterPath) path).within());
    }

    private org.apache.hadoop.fs.FileSystem storeOf(Path path) throws IOException {
        try {
            return ((ClusterPath) path).hadoop().getFileSystem(hadoop);
        } catch (IOException | RuntimeException e) {
            // Not an IOException, which Files.exists would report as a missing file.
            throw new InputException("Hadoop cannot reach the file system of " + path + ": " + e.getMessage(), e);
        }
    }

    private FileStatus status(Path path) throws IOException {
        try {
            return storeOf(path).getFileStatus(((ClusterPath) path).hadoop());
        } catch (FileNotFoundException e) {
            throw (IOException) new NoSuchFileException(path.toString()).initCause(e);
        } catch (IOException e) {
            throw new InputException(path + ": it cannot be read (" + e.getMessage() + ")", e);
        }
    }

    @Override
    public SeekableByteChannel newByteChannel(Path path, Set<? extends OpenOption> options, FileAttribute<?>... unused)
            throws IOException {
        if (!Set.of(StandardOpenOption.READ).containsAll(options)) {
            throw new ReadOnlyFileSystemException();
        }
        if (!isPlain(path)) {
            long size = status(path).getLen();
            return new HadoopChannel(storeOf(path).open(((ClusterPath) path).hadoop()), size);
        }
        SeekableByteChannel channel = Files.newByteChannel(local(path));
        opened.add(path.toAbsolutePath().toString());
        return channel;
    }

    @Override
    public DirectoryStream<Path> newDirectoryStream(Path folder, DirectoryStream.Filter<? super Path> filter)
            throws IOException {
        List<Path> entries = new ArrayList<>();
        for (String name : namesIn(folder)) {
            if (filter.accept(folder.resolve(name))) {
                entries.add(folder.resolve(name));
            }
        }
        return new DirectoryStream<>() {
            @Override
            public Iterator<Path> iterator() {
                return entries.iterator();
            }

            @Override
            public void close() {}
        };
    }

    private List<String> namesIn(Path folder) throws IOException {
        if (!isPlain(folder)) {
            return Arrays.stream(storeOf(folder).listStatus(((ClusterPath) folder).hadoop()))
                    .map(status -> status.getPath().getName())
                    .toList();
        }
        try (Stream<Path> entries = Files.list(local(folder))) {
            return entries.map(entry -> String.valueOf(entry.getFileName())).toList();
        }
    }

    @Override
    public <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type, LinkOption... options)
            throws IOException {
        if (isPlain(path)) {
            return Files.readAttributes(local(path), type, options);
        }
        if (type != BasicFileAttributes.class) {
            throw new UnsupportedOperationException(type.getName());
        }
        return type.cast(new HadoopAttributes(status(path)));
    }

    @Override
    public void checkAccess(Path path, AccessMode... modes) throws IOException {
        readAttributes(path, BasicFileAttributes.class);
    }

    @Override
    public boolean isSameFile(Path one, Path other) {
        return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }

    @Override
    public boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }

    @Override
    public String getScheme() {
        return "actino-cluster";
    }

    @Override
    public FileSystem newFileSystem(URI uri, Map<String, ?> environment) {
        throw new UnsupportedOperationException();
    }

    @Override
    public FileSystem getFileSystem(URI uri) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Path getPath(URI uri) {
        throw new UnsupportedOperationException();
    }

    @Override
    public FileStore getFileStore(Path path) {
        throw new UnsupportedOperationException();
    }

    @Override
    public <V extends FileAttributeView> @Nullable V getFileAttributeView(
            Path path, Class<V> type, LinkOption... options) {
        return null;
    }

    @Override
    public Map<String, Object> readAttributes(Path path, String attributes, LinkOption... options) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void createDirectory(Path folder, FileAttribute<?>... attributes) {
        throw new ReadOnlyFileSystemException();
    }

    @Override
    public void delete(Path path) {
        throw new ReadOnlyFileSystemException();
    }

    @Override
    public void copy(Path source, Path target, CopyOption... options) {
        throw new ReadOnlyFileSystemException();
    }

    @Override
    public void move(Path source, Path target, CopyOption... options) {
        throw new ReadOnlyFileSystemException();
    }

    @Override
    public void setAttribute(Path path, String attribute, Object value, LinkOption... options) {
        throw new ReadOnlyFileSystemException();
    }
}
