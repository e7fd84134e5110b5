package io.actino.formats;

import io.actino.api.InputException;
import io.actino.api.Quantity;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.formats.internal.InputFile;
import io.actino.formats.internal.InputFormat;
import io.actino.formats.internal.columns.CkdmipFormat;
import io.actino.formats.internal.columns.EcradFormat;
import io.actino.formats.internal.columns.RfmipFormat;
import io.actino.formats.internal.profiles.netcdf.NetcdfProfileFormat;
import io.actino.formats.internal.profiles.text.TextFormat;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Opens an input in any format that Actino reads. The format is recognised by the file's content, not by its name. */
public final class InputFiles {
    /** The first that recognises a file reads it, so the particular come before the general. */
    private static final List<InputFormat> FORMATS = List.of(
            new CkdmipFormat(), new EcradFormat(), new RfmipFormat(), new NetcdfProfileFormat(), new TextFormat());

    private static final int VARIABLES_LISTED = 12;

    private InputFiles() {}

    /** Opens a file with every setting at its default. */
    public static ColumnSource open(Path file) {
        Settings defaults = new Settings() {
            @Override
            public <T> Optional<T> find(Setting<T> setting) {
                return setting.defaultValue();
            }
        };
        return open(file, defaults, Set.of());
    }

    /**
     * Opens a file.
     *
     * @param settings the values of {@link #settings}
     * @param wanted the inputs that the chosen parts list; any that the format does not know are sought in the file by
     *     {@link Quantity#name}
     * @throws InputException if the file is missing, damaged, ambiguous or in no known format
     */
    public static ColumnSource open(Path file, Settings settings, Set<Quantity> wanted) {
        InputFile input = new InputFile(
                file, NetcdfFile.recognises(file) ? Optional.of(NetcdfFile.open(file)) : Optional.empty());
        try {
            for (InputFormat format : FORMATS) {
                if (format.recognises(input)) {
                    return new RemarkedSource(format.open(input, settings, wanted), idle(format, settings));
                }
            }
            throw unrecognised(input);
        } catch (RuntimeException e) {
            input.netcdf().ifPresent(NetcdfFile::close);
            throw e;
        }
    }

    /** Returns a sentence for each given setting that only other formats read. */
    private static List<String> idle(InputFormat format, Settings settings) {
        List<String> own = format.settings().stream().map(Setting::key).toList();
        return settings().stream()
                .filter(setting ->
                        !own.contains(setting.key()) && !settings.find(setting).equals(setting.defaultValue()))
                .map(setting -> setting + " has no effect on this input.")
                .toList();
    }

    /** Returns the {@code input-format} keys of all the formats. */
    public static List<Setting<?>> settings() {
        Map<String, Setting<?>> settings = new LinkedHashMap<>();
        for (InputFormat format : FORMATS) {
            for (Setting<?> setting : format.settings()) {
                settings.putIfAbsent(setting.key(), setting);
            }
        }
        return List.copyOf(settings.values());
    }

    private static InputException unrecognised(InputFile input) {
        StringBuilder message = new StringBuilder(input.path() + ": this is in no format that Actino reads.");
        if (input.netcdf().isPresent()) {
            List<String> names = input.netcdf().get().variables().stream()
                    .map(NetcdfVariable::name)
                    .toList();
            message.append(" It is NetCDF with the variables ")
                    .append(names.subList(0, Math.min(names.size(), VARIABLES_LISTED)))
                    .append(
                            names.size() > VARIABLES_LISTED
                                    ? " and " + (names.size() - VARIABLES_LISTED) + " more."
                                    : ".");
        }
        message.append(" The formats are:");
        FORMATS.forEach(format -> message.append("\n  ").append(format.description()));
        return new InputException(message.toString());
    }
}
