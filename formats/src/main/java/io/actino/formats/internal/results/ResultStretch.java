package io.actino.formats.internal.results;

import io.actino.api.ActinoException;
import io.actino.api.InputException;
import io.actino.formats.NetcdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Some columns of a NetCDF result.
 *
 * @param first the first of them, counted in the file from 0
 */
public record ResultStretch(Path file, long first, long count) {
    /** Writes a result from stretches of others, all of which have the variables of its layout. */
    public static void join(List<ResultStretch> stretches, Path target, ResultLayout layout, List<String> notices) {
        try (NetcdfResultWriter writer = new NetcdfResultWriter(target, layout)) {
            writer.requireSpace();
            for (ResultStretch stretch : stretches) {
                try {
                    writer.copy(stretch);
                } catch (IOException e) {
                    throw new ActinoException("Cannot copy " + stretch.file() + " into " + target + ": " + e, e);
                }
            }
            writer.commit(notices);
        }
    }

    /** Refuses now a result that could not be written when its stretches are ready. */
    public static void checkJoin(Path target, ResultLayout layout) {
        try (NetcdfResultWriter writer = new NetcdfResultWriter(target, layout)) {
            writer.requireSpace();
        }
    }

    /** Returns whether the file is sound and has these columns. */
    public boolean exists() {
        try {
            return Files.isRegularFile(file) && first >= 0 && first + count <= columnsInFile();
        } catch (InputException damaged) {
            return false;
        }
    }

    long columnsInFile() {
        try (NetcdfFile netcdf = NetcdfFile.open(file)) {
            return netcdf.dimensions().getOrDefault("column", 0);
        }
    }
}
