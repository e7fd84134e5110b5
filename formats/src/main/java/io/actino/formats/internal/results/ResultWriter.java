package io.actino.formats.internal.results;

import io.actino.api.Columns;
import io.actino.api.ConfigurationException;
import io.actino.api.Fluxes;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Writes results block by block, from one thread. The file appears under its name only when it is complete. */
public interface ResultWriter extends AutoCloseable {
    /**
     * Starts a result file: NetCDF if its name ends in {@code .nc}, and CSV if in {@code .csv}.
     *
     * @throws ConfigurationException if the name has another ending, cannot be written, or is that of an input
     */
    static ResultWriter create(Path target, ResultLayout layout) {

        String name = String.valueOf(target.getFileName()).toLowerCase(Locale.ROOT);
        if (name.endsWith(".nc")) {
            return new NetcdfResultWriter(target, layout);
        }
        if (name.endsWith(".csv")) {
            return new CsvResultWriter(target, layout);
        }
        throw new ConfigurationException(target + ": the name of an output must end in .nc (NetCDF) or .csv");
    }

    /** Writes the block that starts at column {@code first}. Blocks come in order, without gaps. */
    void write(long first, Columns columns, Fluxes fluxes);

    /** Records the run's notices and gives the file its name, replacing any earlier result. */
    void commit(List<String> notices);

    /** Discards the file unless it has been committed. */
    @Override
    void close();
}
