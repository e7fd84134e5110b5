package io.actino.cli;

import io.actino.api.Columns;
import io.actino.formats.ColumnSource;
import io.actino.formats.InputFiles;
import java.nio.file.Path;

/** Reads the cases in the shared folder. */
final class References {
    private References() {}

    /** Returns a path in the shared folder, and skips the test if it is not there. */
    static Path shared(String name) {
        return io.actino.testkit.internal.References.shared(name);
    }

    /** Returns all the columns of a file. */
    static Columns read(Path file) {
        try (ColumnSource source = InputFiles.open(file)) {
            return source.read(0, (int) source.columnCount());
        }
    }
}
