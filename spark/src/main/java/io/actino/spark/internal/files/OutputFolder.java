package io.actino.spark.internal.files;

import io.actino.api.ConfigurationException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;

/**
 * The folder for an experiment's results, on any of Hadoop's file systems.
 *
 * <p>A task's files wait in a hidden folder. Each arrives there by a rename, under a name that only the same content
 * can have, so it does not matter how many attempts at a slice there are or which ends first. When all are there, the
 * driver gives each run's folder its name.
 */
public final class OutputFolder {
    private static final String HIDDEN = ".actino-slices";
    private static final Pattern PART = Pattern.compile("part-\\d+-[0-9a-f]+\\.(nc|parquet)");

    private final java.nio.file.Path readable;
    private final FileSystem store;
    private final Path folder;
    private final Path hidden;

    /** Finds a folder, which a path of {@link ClusterFiles} names. */
    public OutputFolder(java.nio.file.Path path, Configuration hadoop) throws IOException {
        readable = path;
        folder = ((ClusterPath) path).hadoop();
        hidden = new Path(folder, HIDDEN);
        FileSystem found = folder.getFileSystem(hadoop);
        // The raw one leaves no checksum files beside the results.
        store = found instanceof LocalFileSystem local ? local.getRawFileSystem() : found;
    }

    /** Returns where the slices' tallies are stored. */
    public java.nio.file.Path tallies() {
        return readable.resolve(HIDDEN).resolve("tallies");
    }

    private Path waiting(String run) {
        return new Path(hidden, "waiting/" + run);
    }

    private Path earlier(String run) {
        return new Path(hidden, "earlier/" + run);
    }

    private Path incoming() {
        return new Path(hidden, "incoming");
    }

    /** Makes the folder ready, having checked that replacing the runs' folders would destroy only earlier parts. */
    public void prepare(Collection<String> runs, boolean resume) throws IOException {
        if (store.exists(folder) && !store.getFileStatus(folder).isDirectory()) {
            throw new ConfigurationException(readable + " is a file, but the output needs a folder");
        }
        for (String run : runs) {
            Path own = new Path(folder, run);
            // A driver was killed between the two renames that replace a run's folder.
            if (!store.exists(own) && store.exists(earlier(run))) {
                rename(earlier(run), own);
            }
            for (String name : namesIn(own)) {
                if (!isOurs(name)) {
                    throw new ConfigurationException("The results of a run would replace " + readable.resolve(run)
                            + ", but " + name + " there is no result of Actino's; choose another output");
                }
            }
        }
        if (!resume) {
            store.delete(hidden, true);
        }
        store.mkdirs(new Path(hidden, "tallies"));
    }

    /** Returns whether this machine sees the folder that the driver prepared. */
    public boolean isPrepared() throws IOException {
        return store.exists(hidden);
    }

    /** Returns whether a part of a run has been written, in this experiment or an earlier one. */
    public boolean hasPart(String run, String part) throws IOException {
        return store.exists(new Path(waiting(run), part)) || store.exists(new Path(new Path(folder, run), part));
    }

    /** Adds a finished file of this machine to a run's waiting parts. */
    public void addPart(String run, String part, java.nio.file.Path file) throws IOException {
        Path target = new Path(waiting(run), part);
        Path copy = upload(file);
        store.mkdirs(waiting(run));
        // Some file systems refuse to rename onto another attempt's file, which is as good.
        if (!tryRename(copy, target)) {
            store.delete(copy, false);
            if (!store.exists(target)) {
                throw new IOException("Cannot rename " + copy + " to " + target);
            }
        }
    }

    /** Stores a file of this machine among the tallies. */
    public void addTally(java.nio.file.Path file) throws IOException {
        replace(upload(file), new Path(hidden, "tallies/" + file.getFileName()));
    }

    /** Copies a file of this machine into the folder itself. */
    public void add(java.nio.file.Path file) throws IOException {
        replace(upload(file), new Path(folder, String.valueOf(file.getFileName())));
    }

    /** Removes some files of the folder itself, and the folders of some earlier runs if they hold nothing but parts. */
    public void remove(List<String> files, List<String> runs) throws IOException {
        for (String name : files) {
            store.delete(new Path(folder, name), false);
        }
        for (String run : runs) {
            if (namesIn(new Path(folder, run)).stream().allMatch(OutputFolder::isOurs)) {
                store.delete(new Path(folder, run), true);
            }
        }
    }

    private static boolean isOurs(String name) {
        return PART.matcher(name).matches() || name.startsWith(".");
    }

    /** Makes a run's folder hold exactly some parts. It is the earlier one, or absent, until it is complete. */
    public void commit(String run, Set<String> parts) throws IOException {
        Path own = new Path(folder, run);
        Set<String> arrived = namesIn(waiting(run));
        Set<String> reusable = namesIn(own);
        for (String part : parts) {
            if (!arrived.contains(part) && !reusable.contains(part)) {
                throw new IOException(part + " of the run " + run + " has gone from " + waiting(run));
            }
        }
        for (String name : arrived) {
            if (!parts.contains(name)) {
                store.delete(new Path(waiting(run), name), true);
            }
        }
        store.mkdirs(waiting(run));
        store.delete(earlier(run), true);
        if (store.exists(own)) {
            store.mkdirs(earlier(run).getParent());
            rename(own, earlier(run));
        }
        for (String part : parts) {
            if (!arrived.contains(part)) {
                rename(new Path(earlier(run), part), new Path(waiting(run), part));
            }
        }
        rename(waiting(run), own);
        store.delete(earlier(run), true);
    }

    /** Removes what lost attempts and other experiments left, and all the tallies but some. */
    public void tidy(Set<String> tallies) throws IOException {
        for (String name : namesIn(new Path(hidden, "tallies"))) {
            if (!tallies.contains(name)) {
                store.delete(new Path(hidden, "tallies/" + name), false);
            }
        }
        for (String name : List.of("incoming", "waiting", "earlier")) {
            store.delete(new Path(hidden, name), true);
        }
    }

    private Path upload(java.nio.file.Path file) throws IOException {
        Path copy = new Path(incoming(), UUID.randomUUID().toString());
        try (OutputStream out = store.create(copy)) {
            Files.copy(file, out);
        } catch (IOException e) {
            store.delete(copy, false);
            throw e;
        }
        return copy;
    }

    /** Where the target exists, one file system replaces it, another returns false, and S3A throws. */
    private boolean tryRename(Path from, Path to) throws IOException {
        try {
            return store.rename(from, to);
        } catch (IOException e) {
            if (!store.exists(to)) {
                throw e;
            }
            return false;
        }
    }

    private void replace(Path from, Path to) throws IOException {
        if (!tryRename(from, to)) {
            store.delete(to, false);
            rename(from, to);
        }
    }

    private void rename(Path from, Path to) throws IOException {
        if (!store.rename(from, to)) {
            throw new IOException("Cannot rename " + from + " to " + to);
        }
    }

    private Set<String> namesIn(Path path) throws IOException {
        return store.exists(path)
                ? Arrays.stream(store.listStatus(path))
                        .map(status -> status.getPath().getName())
                        .collect(Collectors.toSet())
                : Set.of();
    }
}
