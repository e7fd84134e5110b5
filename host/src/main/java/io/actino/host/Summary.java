package io.actino.host;

import io.actino.api.Noted;
import io.actino.api.Region;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What came of running some files: the numbers that {@code actino run} prints. Only Actino implements this interface,
 * and later versions may add to it.
 */
public interface Summary extends Noted {
    /**
     * The main numbers of one region.
     *
     * @param title the scheme, with all in which the run departs from it
     * @param choices the name of every part and the value of every setting, by key
     */
    record Table(Region region, String scheme, String title, Map<String, String> choices, List<Measure> measures) {}

    /**
     * One number that sums up a column, such as {@code top up}.
     *
     * @param columns its value in each column if there are at most 20, and otherwise nothing
     * @param statistics its mean, with the input's weights, and its least and greatest value
     */
    record Measure(String name, String unit, List<Value> columns, List<Value> statistics) {}

    /**
     * A number, or NaN if it is missing.
     *
     * @param label the column's name, time, file or number, or the statistic's name
     */
    record Value(String label, double value) {}

    /** Returns the number of columns that were read, the skipped ones included. */
    long columnCount();

    /** Returns the number of impossible columns that were skipped. */
    long skippedCount();

    /** Returns a table for each region that was computed. */
    List<Table> tables();

    /** Returns the result files that were written. */
    List<Path> written();
}
