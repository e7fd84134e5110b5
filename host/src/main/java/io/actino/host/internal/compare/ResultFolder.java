package io.actino.host.internal.compare;

import io.actino.formats.internal.results.AtomicFile;
import io.actino.formats.internal.results.ResultLayout;
import io.actino.formats.internal.results.ResultStretch;
import io.actino.formats.internal.results.ResultWriter;
import io.actino.host.internal.files.Folders;
import io.actino.host.internal.files.InputList;
import io.actino.host.internal.files.ResultTarget;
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
 * The folder of a comparison on one machine. Its hidden folder keeps each finished input's tally, and the input's
 * piece of each run's results until all the pieces are joined. An index then says where in a run's file they lie.
 * All that is hidden is a cache: what does not fit is computed again.
 */
final class ResultFolder {
    private static final String HIDDEN = ".actino-resume";

    private record RunFile(String stem, ResultLayout layout, Map<String, Long> firstColumns) {}

    private final Path folder;
    private final Path hidden;
    private final Pass pass;
    private final InputList inputs;
    private final List<Slice> slices;
    private final List<RunFile> runs = new ArrayList<>();

    ResultFolder(Path folder, Pass pass, InputList inputs, List<Slice> slices) {
        this.folder = folder;
        this.hidden = folder.resolve(HIDDEN);
        this.pass = pass;
        this.inputs = inputs;
        this.slices = slices;
        InputList theirs = InputList.of(Stream.concat(
                        pass.schedule().results().stream(),
                        inputs.surfaceFiles(pass.schedule().configuration()).stream())
                .toList());
        RunFiles.stems(pass.schedule()).forEach((place, stem) -> {
            inputs.checkIsNotInput(whole(stem));
            theirs.checkIsNotInput(whole(stem));
            runs.add(new RunFile(
                    stem, RunFiles.layout(pass, place, inputs, pass.input().columnCount()), readIndex(stem)));
        });
        Folders.create(folder);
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
        return new RunFiles(pass, inputs, slices.get(0), (stem, layout) -> ResultWriter.create(whole(stem), layout));
    }

    /** Refuses, before the work, files that could not be written at its end. */
    void checkJoin() {
        runs.forEach(run -> ResultStretch.checkJoin(whole(run.stem()), run.layout()));
    }

    RunFiles startPieces(Slice slice) {
        Folders.create(hidden);
        return new RunFiles(
                pass,
                inputs.only(slice.input()),
                slice,
                (stem, layout) -> ResultWriter.create(piece(stem, slice), layout));
    }

    void store(Partial partial) {
        Folders.create(hidden);
        try (AtomicFile file = AtomicFile.create(hidden.resolve(Partial.fileName(partial.slice())))) {
            file.write(0, ByteBuffer.wrap(partial.toBytes()));
            file.commit();
        }
    }

    /** Returns a slice's stored result, if every run's columns of it are there too. */
    Optional<Partial> find(Slice slice) {
        return runs.stream().allMatch(run -> stretch(run, slice).exists())
                ? Partial.find(hidden, slice)
                : Optional.empty();
    }

    private ResultStretch stretch(RunFile run, Slice slice) {
        Path piece = piece(run.stem(), slice);
        Long first = run.firstColumns().get(slice.key());
        return first == null || Files.exists(piece)
                ? new ResultStretch(piece, 0, slice.size())
                : new ResultStretch(whole(run.stem()), first, slice.size());
    }

    /** Joins one run at a time and removes its pieces, so that only one run is ever on the disk twice. */
    void join(List<String> notices) {
        for (RunFile run : runs) {
            List<ResultStretch> stretches =
                    slices.stream().map(slice -> stretch(run, slice)).toList();
            Path whole = whole(run.stem());
            if (!run.firstColumns().equals(firstColumns())
                    || !stretches.stream().allMatch(stretch -> stretch.file().equals(whole))) {
                ResultStretch.join(stretches, whole, run.layout(), notices);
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
        String stamp = ResultTarget.stamp(whole(stem));
        return stamp.substring(stamp.lastIndexOf('('));
    }

    /** Removes what earlier experiments and killed programs left. */
    private void forgetOthers() {
        Set<Path> wanted = new HashSet<>();
        slices.forEach(slice -> wanted.add(hidden.resolve(Partial.fileName(slice))));
        runs.forEach(run -> wanted.add(index(run.stem())));
        try (Stream<Path> files = Files.list(hidden)) {
            files.filter(file -> !wanted.contains(file))
                    .filter(file -> String.valueOf(file.getFileName()).matches("\\.?[0-9a-f]{24}\\..*"))
                    .forEach(ResultFolder::forget);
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
