package io.actino.formats.internal;

import io.actino.formats.NetcdfFile;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A file whose format is being sought.
 *
 * @param path where it is
 * @param netcdf the open file, if it is NetCDF; the source that is made from it must close it
 */
public record InputFile(Path path, Optional<NetcdfFile> netcdf) {
    /** Returns whether it is NetCDF and has a variable of this name. */
    public boolean hasVariable(String name) {
        return netcdf.isPresent() && netcdf.get().has(name);
    }
}
