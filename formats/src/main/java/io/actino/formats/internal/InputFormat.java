package io.actino.formats.internal;

import io.actino.api.Quantity;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.formats.ColumnSource;
import java.util.List;
import java.util.Set;

/** The reader of one kind of input file. */
public interface InputFormat {
    /** Returns what it reads and by what it knows such a file, for the message that lists the formats. */
    String description();

    /** Returns the {@code input-format} keys that it reads. */
    List<Setting<?>> settings();

    /** Returns whether a file is meant to be in this format, though it may yet prove faulty. */
    boolean recognises(InputFile file);

    /**
     * Opens a file that it recognises.
     *
     * @param wanted the inputs that the chosen parts list; those that the format does not know are sought by name
     */
    ColumnSource open(InputFile file, Settings settings, Set<Quantity> wanted);
}
