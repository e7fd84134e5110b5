package io.actino.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** A file that is offered to an {@link InputReader}, with the means that all readers share. */
public interface InputFile {
    /** Returns where it can be read. */
    Path path();

    /** Returns the files that were given with it and hold further variables of the same columns. */
    List<Path> companions();

    /** Returns its lines, whatever their encoding and ends, or none if it is not text. */
    List<String> lines();

    /** Opens it as some type once for all the readers that ask. It is closed with the input. */
    <T extends AutoCloseable> T openedAs(Class<T> type, Function<Path, T> opener);

    /** Returns the values of the settings under {@code input-format}. */
    Settings settings();

    /** Returns the inputs that the chosen parts read. */
    Set<Quantity> wanted();

    /**
     * Makes a column of each sounding, as for a table of levels: units are converted, levels are sorted and checked,
     * gaps are filled, the air above the top is added, and the sun follows from the time and place.
     *
     * @param format the format's name, in a few words
     */
    OpenInput soundings(String format, List<Sounding> soundings);

    /** Tells the user something that the reader assumed, changed or doubts. */
    void tell(Notice notice);
}
