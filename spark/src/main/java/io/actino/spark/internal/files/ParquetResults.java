package io.actino.spark.internal.files;

import io.actino.api.ActinoException;
import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.formats.internal.results.ResultLayout;
import io.actino.formats.internal.results.ResultWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.LocalOutputFile;

/** Writes results as Parquet, with one row for each column. The file is complete once it has been committed. */
public final class ParquetResults implements ResultWriter {
    /** Every run of an experiment holds so much in memory, in each task. */
    private static final long ROW_GROUP_BYTES = 16 << 20;

    private final Path file;
    private final long offset;
    private final ParquetRows rows;
    private final ParquetWriter<ParquetRows.Row> writer;

    /**
     * Starts a file on this machine.
     *
     * @param offset the number of its first column in the whole input
     */
    public ParquetResults(Path file, ResultLayout layout, long offset) {
        this.file = file;
        this.offset = offset;
        rows = new ParquetRows(layout);
        try {
            writer = new Builder(file, rows)
                    .withRowGroupSize(ROW_GROUP_BYTES)
                    .withDictionaryEncoding(false)
                    .withCompressionCodec(CompressionCodecName.SNAPPY)
                    .build();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void write(long first, Columns columns, Fluxes fluxes) {
        List<double[][]> values = rows.variables().stream()
                .map(variable -> variable.rows(columns, fluxes))
                .toList();
        try {
            for (int column = 0; column < columns.size(); column++) {
                writer.write(new ParquetRows.Row(offset + first + column, values, column));
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void commit(List<String> notices) {
        rows.setNotices(notices);
        try {
            writer.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void close() {
        try {
            writer.close();
        } catch (IOException e) {
            // Either it was committed, and so closed already, or it is being discarded.
        }
    }

    private ActinoException failure(IOException e) {
        return new ActinoException(file + ": it could not be written (" + e.getMessage() + ")", e);
    }

    private static final class Builder extends ParquetWriter.Builder<ParquetRows.Row, Builder> {
        private final ParquetRows rows;

        Builder(Path file, ParquetRows rows) {
            super(new LocalOutputFile(file));
            this.rows = rows;
        }

        @Override
        protected Builder self() {
            return this;
        }

        @SuppressWarnings("deprecation") // It is abstract all the same.
        @Override
        protected WriteSupport<ParquetRows.Row> getWriteSupport(Configuration unused) {
            return rows;
        }
    }
}
