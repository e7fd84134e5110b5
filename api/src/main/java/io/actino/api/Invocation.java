package io.actino.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What a {@link Command} is given: the user's operands, the model, the input files and a report. Only Actino implements
 * this interface, and later versions may add to it.
 */
public interface Invocation {
    /** Returns the words after the command's name that are neither options nor {@code .conf} files. */
    List<String> operands();

    /** Returns the model that the user has configured. It is built at the first call. */
    Model model();

    /**
     * Reads some inputs block by block, and hands on the columns {@linkplain Model#complete checked and completed}.
     *
     * @param inputs files, patterns or names, as {@code run} takes them; with none, those of the configuration,
     *     or else the standard atmospheres
     */
    void read(List<String> inputs, Consumer<Columns> blocks);

    /** Returns the names of the installed parts of a kind that serve a region. */
    List<String> names(Region region, Class<? extends Part> kind);

    /**
     * Returns a new instance of any installed part, with the user's settings, whether or not the model uses it.
     *
     * @throws ConfigurationException if there is none of that name, or it cannot start
     */
    <P extends Part> P part(Region region, Class<P> kind, String name);

    /** Returns the file or folder that {@code -o} names. Reading an input that it would overwrite is refused. */
    Optional<Path> output();

    /** Returns the number of threads that the user allows. */
    int threads();

    /** Returns where notes, warnings and progress go. */
    Notices notices();

    /**
     * Adds to the report. Sheets are printed, as text or as JSON. If {@code -o} names a folder, every exhibit goes into
     * its {@code report.html}.
     */
    void show(Exhibit exhibit);
}
