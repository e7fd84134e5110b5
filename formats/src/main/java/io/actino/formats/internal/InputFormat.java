package io.actino.formats.internal;

import io.actino.api.InputFile;
import io.actino.api.InputReader;
import io.actino.api.Setting;
import io.actino.formats.NetcdfFile;
import java.util.List;
import java.util.Optional;

/** A built-in reader. It says here what a plugin says when it registers one. */
public interface InputFormat extends InputReader {
    /** Returns what it reads and by what it knows such a file, for the message that lists the formats. */
    String description();

    /** Returns the {@code input-format} keys that it reads. */
    List<Setting<?>> settings();

    /** Returns a file as NetCDF, if it is that. */
    static Optional<NetcdfFile> netcdf(InputFile file) {
        return NetcdfFile.recognises(file.path())
                ? Optional.of(file.openedAs(NetcdfFile.class, NetcdfFile::open))
                : Optional.empty();
    }

    /** Returns whether a file is NetCDF and has a variable of this name. */
    static boolean hasVariable(InputFile file, String name) {
        return netcdf(file).filter(netcdf -> netcdf.has(name)).isPresent();
    }
}
