package io.actino.host.internal.data;

import io.actino.api.ActinoException;
import io.actino.api.DataSet;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The folder in which data sets are kept, as {@code SET/FILE}.
 *
 * @param root the folder, which need not exist
 */
public record DataFolder(Path root) {
    /** How much of a set is there. */
    public enum State {
        HERE,
        MISSING,
        /** Some of its files are missing. */
        PARTLY,
        /** Some file is not what it should be. */
        DAMAGED
    }

    /** Returns the state of a set, after checking every file's sum. */
    public State stateOf(DataSet set) {
        List<DataSet.File> lacking = lacking(set);
        if (lacking.stream().anyMatch(file -> Files.exists(pathOf(set, file)))) {
            return State.DAMAGED;
        }
        return lacking.isEmpty() ? State.HERE : lacking.size() == set.files().size() ? State.MISSING : State.PARTLY;
    }

    /** Returns the files of a set that are missing or damaged. */
    List<DataSet.File> lacking(DataSet set) {
        return set.files().stream()
                .filter(file -> !holds(pathOf(set, file), file))
                .toList();
    }

    Path pathOf(DataSet set, DataSet.File file) {
        return root.resolve(set.name()).resolve(file.name());
    }

    static boolean holds(Path path, DataSet.File file) {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(path)) {
            return Files.size(path) == file.bytes() && file.matches(in);
        } catch (IOException e) {
            throw new ActinoException("Cannot read " + path + ": " + e, e);
        }
    }
}
