package io.actino.formats.internal.profiles.netcdf;

import io.actino.api.InputException;
import io.actino.api.Settings;
import io.actino.formats.internal.profiles.Options;
import io.actino.formats.internal.profiles.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds an input's single-level file, where the setting may name a folder with one for each input. */
public final class SurfaceFolder {
    private SurfaceFolder() {}

    /** Returns the surface file of an input, if the settings give it one. */
    public static Optional<Path> fileFor(Path input, Settings settings) {
        return settings.find(Options.SURFACE_FILE)
                .map(given -> Files.isDirectory(given) ? partner(input, given) : given);
    }

    /** Refuses an output that later runs would take for a second surface file of an input. */
    public static void checkIsNoRival(Path output, Path input, Settings settings) {
        Path parent = output.toAbsolutePath().normalize().getParent();
        boolean beside = settings.find(Options.SURFACE_FILE)
                .filter(given -> given.toAbsolutePath().normalize().equals(parent))
                .isPresent();
        if (beside && digits(output).equals(digits(input))) {
            throw new InputException("The output " + output + " would be taken for a surface file of " + input
                    + "; choose another folder");
        }
    }

    /** The names only pair the files. Their coordinates are matched later, so a wrong pair is refused. */
    private static Path partner(Path input, Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> found = files.filter(file -> digits(file).equals(digits(input))
                            && Files.isRegularFile(file)
                            && !name(file).startsWith(".")
                            && !file.toAbsolutePath()
                                    .normalize()
                                    .equals(input.toAbsolutePath().normalize()))
                    .sorted()
                    .toList();
            if (found.size() != 1) {
                throw new InputException(input + ": expected one surface file in " + folder
                        + " with the same digits in its name, but found "
                        + (found.isEmpty()
                                ? "none"
                                : Words.list(
                                        found.stream().map(SurfaceFolder::name).toList())));
            }
            return found.get(0);
        } catch (IOException e) {
            throw new InputException("Cannot read the folder " + folder + ": " + e.getMessage(), e);
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static String digits(Path file) {
        return name(file).replaceFirst("\\.[^.]*$", "").replaceAll("\\D", "");
    }
}
