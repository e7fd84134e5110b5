package io.actino.host.internal.slices;

import io.actino.formats.internal.results.AtomicFile;
import io.actino.formats.internal.results.Folders;
import io.actino.formats.internal.results.ResultLayout;
import io.actino.formats.internal.results.ResultStretch;
import io.actino.formats.internal.results.ResultWriter;
import io.actino.host.internal.files.InputList;
import io.actino.host.internal.scores.Tally;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The hidden folder within that of a comparison on one machine. It keeps each finished input's tally, and the input's
 * piece of each run's results until all the pieces are joined. An index then says where in a run's file they lie.
 * All that is hidden is a cache: what does not fit is computed again.
 */
final class ResumeCache {
    private static final String HIDDEN = ".actino-resume";

    private record RunFile(int place, String stem, ResultLayout layout, Map<String, Long> firstColumns) {}

    private final Path folder;
    private final Path hidden;
    private final OpenExperiment open;
    private final InputList inputs;
    private final List<Slice> slices;
    private final List<RunFile> runs = new ArrayList<>();

    ResumeCache(Path folder, OpenExperiment open, InputList inputs, List<Slice> slices) {
        this.folder = folder;
        this.hidden = folder.resolve(HIDDEN);
        this.open = open;
        this.inputs = inputs;
        this.slices = slices;
        RunFiles.stems(open.schedule())
                .forEach((place, stem) -> runs.add(new RunFile(
                        place,
                        stem,
                        RunFiles.layout(open, place, inputs, open.input().columnCount()),
                        readIndex(stem))));
    }

    private Path whole(String stem) {
        return folder.resolve(stem + ".nc");
    }

    private Path piece(String stem, Slice slice) {
        return hidden.resolve(slice.key() + "." + stem + ".nc");
    }

    private Path index(String stem) {
        return hidden.resolve(stem + ".index");
    }

    /** Starts the runs' own files, for an input that is one slice. */
    RunFiles startWhole() {
        return new RunFiles(open, inputs, slices.get(0), (stem, layout) -> ResultWriter.create(whole(stem), layout));
    }

    /** Refuses, before the work, files that could not be written at its end. */
    void checkJoin() {
        runs.forEach(run -> ResultStretch.checkJoin(whole(run.stem()), run.layout()));
    }

    RunFiles startPieces(Slice slice) {
        Folders.create(hidden);
        return new RunFiles(
                open,
                inputs.only(slice.input()),
                slice,
                (stem, layout) -> ResultWriter.create(piece(stem, slice), layout));
    }

    void store(SliceResult partial) {
        Folders.create(hidden);
        try (AtomicFile file = AtomicFile.create(hidden.resolve(SliceResult.fileName(partial.slice())))) {
            file.write(0, ByteBuffer.wrap(partial.toBytes()));
            file.commit();
        }
    }

    /** Returns a slice's stored result, if every run's columns of it are there too. */
    Optional<SliceResult> find(Slice slice) {
        return hasColumns(slice) ? SliceResult.find(hidden, slice) : Optional.empty();
    }

    /** Returns the stored result of all the slices together, if all their columns are there too. */
    Optional<SliceResult> findWhole() {
        return SliceResult.find(hidden, Slice.whole(slices))
                .filter(whole -> slices.stream().allMatch(this::hasColumns));
    }

    /** The index holds the size and time of the file that it describes, so only a piece must be opened. */
    private boolean hasColumns(Slice slice) {
        return runs.stream()
                .map(run -> stretch(run, slice))
                .allMatch(stretch -> !stretch.file().startsWith(hidden) || stretch.exists());
    }

    private ResultStretch stretch(RunFile run, Slice slice) {
        Path piece = piece(run.stem(), slice);
        Long first = run.firstColumns().get(slice.key());
        return first == null || Files.exists(piece)
                ? new ResultStretch(piece, 0, slice.size())
                : new ResultStretch(whole(run.stem()), first, slice.size());
    }

    /** Joins one run at a time and removes its pieces, so that only one run is ever on the disk twice. */
    void join(Tally tally) {
        for (RunFile run : runs) {
            List<ResultStretch> stretches =
                    slices.stream().map(slice -> stretch(run, slice)).toList();
            Path whole = whole(run.stem());
            if (!run.firstColumns().equals(firstColumns())
                    || !stretches.stream().allMatch(stretch -> stretch.file().equals(whole))) {
                ResultStretch.join(stretches, whole, run.layout(), RunFiles.notices(open, tally, run.place()));
                writeIndex(run.stem());
            }
            slices.forEach(slice -> forget(piece(run.stem(), slice)));
        }
        forgetOthers();
    }

    /** Records that the runs' files hold the slices. */
    void recordWhole() {
        runs.forEach(run -> writeIndex(run.stem()));
        forgetOthers();
    }

    private Map<String, Long> firstColumns() {
        return slices.stream().collect(Collectors.toMap(Slice::key, Slice::first));
    }

    /** The first line is the size and time of the file, and each of the others a slice's key and first column. */
    private void writeIndex(String stem) {
        StringBuilder text = new StringBuilder(stamp(stem)).append('\n');
        slices.forEach(slice ->
                text.append(slice.key()).append(' ').append(slice.first()).append('\n'));
        AtomicFile.writeString(index(stem), text.toString());
    }

    private Map<String, Long> readIndex(String stem) {
        try {
            List<String> lines = Files.readAllLines(index(stem));
            return lines.get(0).equals(stamp(stem))
                    ? lines.stream()
                            .skip(1)
                            .map(line -> line.split(" ", 2))
                            .collect(Collectors.toMap(words -> words[0], words -> Long.valueOf(words[1])))
                    : Map.of();
        } catch (IOException | RuntimeException unfit) {
            return Map.of();
        }
    }

    /** Leaves out the path, so that the folder may be renamed. */
    private String stamp(String stem) {
        String stamp = InputList.stamp(whole(stem));
        return stamp.substring(stamp.lastIndexOf('('));
    }

    /** Removes what earlier experiments and killed programs left. */
    private void forgetOthers() {
        Set<Path> wanted = new HashSet<>(Set.of(hidden.resolve(SliceResult.fileName(Slice.whole(slices)))));
        slices.forEach(slice -> wanted.add(hidden.resolve(SliceResult.fileName(slice))));
        runs.forEach(run -> wanted.add(index(run.stem())));
        try (Stream<Path> files = Files.list(hidden)) {
            files.filter(file -> !wanted.contains(file))
                    .filter(file -> String.valueOf(file.getFileName()).matches("\\.?[0-9a-f]{24}\\..*"))
                    .forEach(ResumeCache::forget);
        } catch (IOException e) {
            // Tidying is a courtesy; the results are complete.
        }
    }

    private static void forget(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            // The next comparison in this folder will try again.
        }
    }
}
