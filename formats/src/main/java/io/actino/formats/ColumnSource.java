package io.actino.formats;

import io.actino.api.Columns;
import io.actino.api.Notice;
import io.actino.api.OpenInput;
import io.actino.api.Quantity;
import java.util.List;
import java.util.Optional;

/**
 * An input that has been opened, from which blocks of columns are read in any order. It is for one thread at a time.
 *
 * <p>Columns come top first and in SI units, with a missing value as NaN. The host checks them and fills in the
 * defaults that all formats share.
 */
public interface ColumnSource extends OpenInput, AutoCloseable {
    /** Returns the input's name for messages, such as its path. */
    String name();

    /** Returns the name of its format, in a few words. */
    String format();

    /** Returns the number of columns. */
    @Override
    long columnCount();

    /** Returns the number of layers in each column. */
    @Override
    int layerCount();

    /** Reads {@code count} columns from column {@code first}. Every block, even an empty one, has the same quantities. */
    @Override
    Columns read(long first, int count);

    /** Returns what the file calls a quantity, for messages. */
    default String variableName(Quantity quantity) {
        return quantity.name();
    }

    /** Returns the unit in which the file gives a quantity, if the reader keeps it. */
    default Optional<String> variableUnit(Quantity quantity) {
        return Optional.empty();
    }

    /** Returns whether a quantity is not in the file, but was worked out or borrowed by its reader. */
    default boolean isDerived(Quantity quantity) {
        return false;
    }

    /** Returns why a column was read as NaN throughout, if it was. The rest of its block is unharmed. */
    default Optional<String> fault(long column) {
        return Optional.empty();
    }

    /** Returns whether the file's profiles start at the surface, so that messages can count as the file does. */
    default boolean surfaceFirst() {
        return false;
    }

    /** Returns the file's variables that were not read. */
    default List<String> unusedVariables() {
        return List.of();
    }

    /** Returns one sentence for each thing that the reader assumed or changed, with the setting that overrides it. */
    default List<String> assumptions() {
        return List.of();
    }

    /** Returns the same sentences with their levels. A reader that streams may add to them as it reads. */
    default List<Notice> notices() {
        return assumptions().stream().map(Notice::note).toList();
    }

    /** Returns a column's name, if the input gives its columns names. */
    default Optional<String> columnName(long column) {
        return Optional.empty();
    }

    /** Returns the names of the input's own experiments, indexed by {@link io.actino.api.Inputs#EXPERIMENT}. */
    default List<String> experimentNames() {
        return List.of();
    }

    @Override
    void close();
}
