package io.actino.formats.internal.packed;

import io.actino.api.InputException;
import io.actino.api.Notice;
import io.actino.formats.NetcdfFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Has ecCodes' tools convert GRIB to NetCDF: one file for each kind of level, which the converter cannot mix. */
final class Grib {
    /** The word, perhaps after a bulletin's heading, with edition 1 or 2 in its eighth byte. */
    private static final Pattern START = Pattern.compile("(?s)(?!CDF|.HDF|PK).{0,120}?GRIB...[\\x01\\x02]");

    private static final List<String> ALOFT = List.of("hybrid", "isobaricInhPa");
    private static final String SINGLE = "shortName=sp/skt/2t/2d/fal/lsm/lnsp";

    private Grib() {}

    static boolean recognises(String start) {
        return START.matcher(start).lookingAt();
    }

    static List<Path> convert(Path file, String name, Unpacking folder, Consumer<Notice> notices) throws IOException {
        List<Path> converted = new ArrayList<>();
        for (String levels : ALOFT) {
            if (converted.stream().noneMatch(Grib::hasProfiles)) {
                Optional<Path> aloft = convert(file, "typeOfLevel=" + levels + ",shortName!=lnsp", name, folder);
                aloft.ifPresent(unused -> converted.clear());
                aloft.ifPresent(converted::add);
            }
        }
        convert(file, SINGLE, name, folder).ifPresent(converted::add);
        if (converted.isEmpty()) {
            throw new InputException(name + ": it is GRIB, but has nothing on pressure levels or model levels");
        }
        notices.accept(Notice.ofDefault("GRIB is converted by ecCodes' grib_to_netcdf."));
        return converted;
    }

    private static boolean hasProfiles(Path file) {
        try (NetcdfFile netcdf = NetcdfFile.open(file)) {
            return netcdf.has("t") && netcdf.has("level");
        }
    }

    private static Optional<Path> convert(Path file, String condition, String name, Unpacking folder)
            throws IOException {
        Path chosen = folder.create(name);
        run(name, folder, "grib_copy", "-w", condition, file.toAbsolutePath().toString(), chosen.toString());
        if (!Files.exists(chosen) || Files.size(chosen) == 0) {
            return Optional.empty();
        }
        // Packed in 16 bits, the numbers take twice the room as floats.
        folder.count(3 * Files.size(chosen));
        Path netcdf = folder.create(name);
        run(name, folder, "grib_to_netcdf", "-D", "NC_FLOAT", "-o", netcdf.toString(), chosen.toString());
        Files.delete(chosen);
        return Optional.of(netcdf);
    }

    private static void run(String name, Unpacking folder, String... command) throws IOException {
        Path log = folder.create(name);
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
        } catch (IOException e) {
            throw new InputException(
                    name
                            + ": it is GRIB, which needs ecCodes' tools on the PATH (on Debian: apt install libeccodes-tools). Or convert it elsewhere: grib_to_netcdf -D NC_FLOAT -o converted.nc FILE",
                    e);
        }
        try {
            if (process.waitFor() != 0) {
                String cause = new String(Files.readAllBytes(log), StandardCharsets.ISO_8859_1)
                        .lines()
                        .filter(line -> line.toLowerCase(Locale.ROOT).contains("error"))
                        .findFirst()
                        .orElse("");
                throw new InputException(name + ": it is GRIB, and ecCodes' " + command[0] + " failed on it ("
                        + cause.strip() + "). If the file is whole, convert it with cfgrib or with 'cdo -f nc copy'");
            }
        } catch (InterruptedException e) {
            process.destroy();
            Thread.currentThread().interrupt();
            throw new InputException(name + ": its conversion from GRIB was interrupted", e);
        }
    }
}
