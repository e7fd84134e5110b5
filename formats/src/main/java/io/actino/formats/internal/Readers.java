package io.actino.formats.internal;

import io.actino.api.InputException;
import io.actino.api.InputFile;
import io.actino.api.InputReader;
import io.actino.api.Notice;
import io.actino.api.OpenInput;
import io.actino.api.Quantity;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.formats.ColumnSource;
import io.actino.formats.NetcdfVariable;
import io.actino.formats.internal.columns.CkdmipFormat;
import io.actino.formats.internal.columns.EcradFormat;
import io.actino.formats.internal.columns.RfmipFormat;
import io.actino.formats.internal.packed.Unpacking;
import io.actino.formats.internal.profiles.Words;
import io.actino.formats.internal.profiles.netcdf.Companions;
import io.actino.formats.internal.profiles.netcdf.NetcdfProfileFormat;
import io.actino.formats.internal.profiles.text.DialectFormat;
import io.actino.formats.internal.profiles.text.TextFormat;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Unpacks an input and finds its reader. */
public final class Readers {
    /** The first that recognises a file reads it, so the particular come before the general. */
    private static final List<InputFormat> BUILT_IN = List.of(
            new CkdmipFormat(),
            new EcradFormat(),
            new RfmipFormat(),
            new NetcdfProfileFormat(),
            new DialectFormat(),
            new TextFormat());

    private Readers() {}

    /** Returns the {@code input-format} keys of all the built-in readers. */
    public static List<Setting<?>> settings() {
        Map<String, Setting<?>> settings = new LinkedHashMap<>();
        Stream.concat(BUILT_IN.stream().flatMap(format -> format.settings().stream()), Unpacking.SETTINGS.stream())
                .forEach(setting -> settings.putIfAbsent(setting.key(), setting));
        return List.copyOf(settings.values());
    }

    /** Returns the inputs that some files make, each as its files: most are one, but several may share their columns. */
    public static List<List<Path>> group(List<Path> files, Settings settings) {
        return Companions.group(files, file -> {
            try (Unpacking unpacking = new Unpacking(settings, notice -> {})) {
                return Companions.Contents.of(unpacking.unpack(List.of(file)).get(0), settings);
            } catch (InputException e) {
                return Companions.Contents.NONE;
            }
        });
    }

    /**
     * Opens one input.
     *
     * @param files its files, as {@link #group} gives them
     * @param plugins the readers of plugins by name, which come before the built-in ones
     * @throws InputException if it is missing, damaged, ambiguous or in no known format
     */
    public static ColumnSource open(
            List<Path> files, Map<String, InputReader> plugins, Settings settings, Set<Quantity> wanted) {
        OfferedFile file = new OfferedFile(files, settings, wanted);
        try {
            // A plugin may read a format that is itself an archive, or a workbook of its own layout.
            Optional<String> own = claimant(plugins, file);
            if (own.isEmpty() && file.unpack()) {
                own = claimant(plugins, file);
            }
            if (own.isPresent()) {
                return new OpenedFile(
                        file, Objects.requireNonNull(plugins.get(own.get())).open(file), own.get());
            }
            InputFormat format = BUILT_IN.stream()
                    .filter(reader -> reader.recognises(file))
                    .findFirst()
                    .orElseThrow(() -> unrecognised(file));
            OpenInput input = format.open(file);
            List<String> read = Stream.concat(format.settings().stream(), Unpacking.SETTINGS.stream())
                    .map(Setting::key)
                    .toList();
            settings().stream()
                    .filter(setting -> !read.contains(setting.key())
                            && !settings.find(setting).equals(setting.defaultValue()))
                    .forEach(setting -> file.tell(Notice.note(setting + " has no effect on this input.")));
            return new OpenedFile(file, input, format.description());
        } catch (InputException e) {
            file.close();
            throw file.named(e);
        } catch (OutOfMemoryError e) {
            file.close();
            throw new InputException(
                    files.get(0) + ": it needs more memory to be read (JAVA_OPTS=-Xmx4g gives 4 GB); or split it", e);
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    private static Optional<String> claimant(Map<String, InputReader> plugins, InputFile file) {
        List<String> names = plugins.entrySet().stream()
                .filter(reader -> reader.getValue().recognises(file))
                .map(Map.Entry::getKey)
                .toList();
        if (names.size() > 1) {
            throw new InputException(
                    "the readers " + Words.list(names) + " all recognise it; keep only the plugin that is meant");
        }
        return names.stream().findFirst();
    }

    private static InputException unrecognised(InputFile file) {
        StringBuilder message = new StringBuilder("this is in no format that Actino reads.");
        InputFormat.netcdf(file)
                .ifPresent(netcdf -> message.append(" It is NetCDF with the variables ")
                        .append(Words.list(netcdf.allVariables().stream()
                                .map(NetcdfVariable::name)
                                .toList()))
                        .append('.'));
        message.append(" The formats are:");
        BUILT_IN.forEach(format -> message.append("\n  ").append(format.description()));
        return new InputException(message.append("\nA plugin can add another ('actino new-plugin NAME --kind reader').")
                .toString());
    }
}
