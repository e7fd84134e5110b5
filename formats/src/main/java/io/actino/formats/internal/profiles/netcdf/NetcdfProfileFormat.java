package io.actino.formats.internal.profiles.netcdf;

import io.actino.api.InputFile;
import io.actino.api.OpenInput;
import io.actino.api.Setting;
import io.actino.formats.NetcdfFile;
import io.actino.formats.internal.InputFormat;
import io.actino.formats.internal.profiles.Field;
import io.actino.formats.internal.profiles.Options;
import io.actino.formats.internal.profiles.ProfileSource;
import java.util.List;
import java.util.stream.Stream;

/** NetCDF with profiles on levels: sondes, and grids on pressure levels or a model's own. */
public final class NetcdfProfileFormat implements InputFormat {
    @Override
    public String description() {
        return "NetCDF with temperature and humidity on levels: a sonde, a CF grid such as ERA5, or a model's output";
    }

    @Override
    public List<Setting<?>> settings() {
        return Options.settings();
    }

    @Override
    public boolean recognises(InputFile file) {
        return InputFormat.netcdf(file).filter(NetcdfProfileFormat::hasAir).isPresent();
    }

    /** Returns whether a file has anything that belongs in a profile. */
    static boolean hasAir(NetcdfFile file) {
        List<Variable> variables = Variable.in(List.of(file));
        return variables.stream()
                        .anyMatch(variable -> variable.isCalled("lnsp")
                                || Stream.of(variable.heading(), variable.surfaceHeading())
                                        .flatMap(heading -> heading.fields().stream())
                                        .anyMatch(field ->
                                                (field.isOnLevels() && field != Field.HEIGHT) || field.isSurface()))
                || !Convention.temperatures(variables).isEmpty();
    }

    @Override
    public OpenInput open(InputFile file) {
        NetcdfFile netcdf = InputFormat.netcdf(file).orElseThrow();
        return ProfileSource.open(netcdf.name(), () -> NetcdfProfiles.open(netcdf, file), file.settings());
    }
}
