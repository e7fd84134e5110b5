package io.actino.host.internal.files;

import io.actino.api.ActinoException;
import io.actino.api.ConfigurationException;
import io.actino.api.Notices;
import io.actino.formats.internal.results.AtomicFile;
import io.actino.formats.internal.results.Csv;
import io.actino.formats.internal.results.Folders;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The folder of a comparison, held by one comparison at a time. It never shows a report beside results from which the
 * report was not made, and it keeps no result of an earlier comparison.
 */
public final class ComparisonFolder implements AutoCloseable {
    /** The files of the report. */
    public static final List<String> REPORT = List.of("report.html", "summary.csv", "attribution.csv", "cost.csv");

    /** Says which file holds which run. */
    public static final String INDEX = "runs.csv";

    /** The system's lock belongs to the whole program, so it cannot tell two of its threads apart. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final OverwriteGuard guard;
    private final Map<String, String> runsByFile;
    private final Path lock;
    private final FileChannel channel;

    /**
     * Takes a folder, having checked that all its files can be written and harm no input.
     *
     * @param runsByFile the name of the run that each result file will hold
     */
    public ComparisonFolder(Path folder, OverwriteGuard guard, Map<String, String> runsByFile) {
        this.folder = folder;
        this.guard = guard;
        this.runsByFile = runsByFile;
        List<Path> files = Stream.of(REPORT, List.of(INDEX), runsByFile.keySet())
                .flatMap(Collection::stream)
                .map(folder::resolve)
                .toList();
        files.forEach(guard::check);
        Folders.create(folder);
        try {
            lock = folder.toRealPath().resolve(".actino-lock");
            channel = take(lock);
        } catch (IOException e) {
            throw new ConfigurationException(folder + ": it cannot be written (" + e + ")", e);
        }
        try {
            files.forEach(file -> AtomicFile.create(file).close());
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private FileChannel take(Path file) throws IOException {
        if (HELD.add(file)) {
            boolean taken = false;
            try {
                FileChannel opened = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                taken = isFree(opened) && Files.exists(file);
                if (taken) {
                    return opened;
                }
                opened.close();
            } finally {
                if (!taken) {
                    HELD.remove(file);
                }
            }
        }
        throw new ConfigurationException(
                "Another comparison is writing into " + folder + "; wait for it, or choose another folder with -o");
    }

    private static boolean isFree(FileChannel opened) {
        try {
            return opened.tryLock() != null;
        } catch (IOException unsupported) {
            // Some cluster file systems have no locks, and must still be usable.
            return true;
        }
    }

    /** Returns the text of the index. */
    public static String index(Map<String, String> runsByFile) {
        StringBuilder text = new StringBuilder("file,run\n");
        runsByFile.forEach((file, run) ->
                text.append(file).append(',').append(Csv.cell(run)).append('\n'));
        return text.toString();
    }

    /** Returns the files that the text of an index names. */
    public static List<String> filesIn(String index) {
        return index.lines()
                .skip(index.startsWith("file,run") ? 1 : Long.MAX_VALUE)
                .map(line -> line.replaceFirst(",.*", ""))
                .filter(name -> name.matches("[A-Za-z0-9][\\w.+=-]*"))
                .toList();
    }

    /** Removes the earlier report and the earlier runs' files. Call it when the new results are ready to be named. */
    public void clearForResults(Notices notices) {
        try {
            for (String name : REPORT) {
                Files.deleteIfExists(folder.resolve(name));
            }
            Path index = folder.resolve(INDEX);
            List<String> earlier =
                    filesIn(Files.exists(index) ? new String(Files.readAllBytes(index), StandardCharsets.UTF_8) : "");
            for (Path file : otherResults()) {
                if (earlier.contains(String.valueOf(file.getFileName()))) {
                    Files.delete(file);
                } else {
                    notices.add(file + " is a result of some other run, not of this comparison");
                }
            }
            AtomicFile.writeString(index, index(runsByFile));
        } catch (IOException e) {
            throw new ActinoException("Cannot clear the earlier comparison out of " + folder + ": " + e, e);
        }
    }

    private List<Path> otherResults() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".nc")
                            && !runsByFile.containsKey(String.valueOf(file.getFileName()))
                            && !guard.reads(file)
                            && ResultTarget.provenanceOf(file).isPresent())
                    .sorted()
                    .toList();
        }
    }

    @Override
    public void close() {
        try (channel) {
            Files.deleteIfExists(lock);
        } catch (IOException e) {
            // The lock ends with the program, and its empty file harms nothing.
        }
        HELD.remove(lock);
    }
}
