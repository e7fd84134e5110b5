package io.actino.formats.internal.profiles.netcdf;

import io.actino.api.Quantity;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.formats.ColumnSource;
import io.actino.formats.NetcdfFile;
import io.actino.formats.internal.InputFile;
import io.actino.formats.internal.InputFormat;
import io.actino.formats.internal.profiles.Field;
import io.actino.formats.internal.profiles.Options;
import io.actino.formats.internal.profiles.ProfileSource;
import java.util.List;
import java.util.Set;

/** NetCDF with profiles on levels: sondes, and grids on pressure levels. */
public final class NetcdfProfileFormat implements InputFormat {
    @Override
    public String description() {
        return "NetCDF with temperature, humidity and pressure on levels: a sonde, or a CF grid such as ERA5";
    }

    @Override
    public List<Setting<?>> settings() {
        return Options.settings();
    }

    @Override
    public boolean recognises(InputFile file) {
        return file.netcdf().stream()
                .flatMap(netcdf -> netcdf.variables().stream())
                .flatMap(variable -> Variables.heading(variable).fields().stream())
                .anyMatch(field -> field == Field.PRESSURE
                        || field == Field.TEMPERATURE
                        || field == Field.SURFACE_PRESSURE
                        || field.isHumidity());
    }

    @Override
    public ColumnSource open(InputFile file, Settings settings, Set<Quantity> wanted) {
        NetcdfFile netcdf = file.netcdf().orElseThrow();
        return ProfileSource.open(netcdf.name(), () -> NetcdfProfiles.open(file.path(), netcdf, settings), settings);
    }
}
