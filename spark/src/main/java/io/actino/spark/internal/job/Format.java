package io.actino.spark.internal.job;

import io.actino.formats.internal.results.Folders;
import io.actino.formats.internal.results.ResultLayout;
import io.actino.formats.internal.results.ResultWriter;
import io.actino.host.internal.slices.Slice;
import io.actino.spark.internal.files.ParquetResults;
import java.nio.file.Path;
import java.util.Locale;

/** The format of the per-column results. */
enum Format {
    NETCDF(".nc"),
    PARQUET(".parquet");

    private final String ending;

    Format(String ending) {
        this.ending = ending;
    }

    /** Returns the name of a slice's file, which sorts in the order of the columns. */
    String part(Slice slice) {
        return String.format(Locale.ROOT, "part-%012d-%s%s", slice.first(), slice.key(), ending);
    }

    /** Starts a slice's file in a folder of this machine. */
    ResultWriter create(Path folder, Slice slice, ResultLayout layout) {
        Folders.create(folder);
        Path file = folder.resolve(part(slice));
        return this == NETCDF ? ResultWriter.create(file, layout) : new ParquetResults(file, layout, slice.first());
    }
}
