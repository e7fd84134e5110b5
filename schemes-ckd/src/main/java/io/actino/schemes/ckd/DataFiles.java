package io.actino.schemes.ckd;

import io.actino.api.ConfigurationException;
import io.actino.api.Setting;
import io.actino.api.Settings;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Finds the files of the scheme, which are ECMWF's and do not come with Actino. */
final class DataFiles {
    static final String SHORTWAVE = "ecckd-1.4_sw_climate_rgb-32b_ckd-definition.nc";
    static final String LONGWAVE = "ecckd-1.0_lw_climate_fsck-32b_ckd-definition.nc";
    static final String DROPLETS = "mie_droplet_scattering.nc";
    static final String ICE = "fu-muskatel_ice_scattering.nc";
    static final String BAUM = "baum-general-habit-mixture_ice_scattering.nc";

    static final Setting<Path> DIRECTORY = Setting.path(
            "ecckd.directory", "The folder with ecRad's data files; by default the variable ACTINO_ECCKD names it");

    static final Setting<String> SHORTWAVE_FILE = Setting.text(
                    "ecckd.shortwave-file", "The shortwave definition file: a name in ecckd.directory, or a full path")
            .withDefault(SHORTWAVE);

    static final Setting<String> LONGWAVE_FILE = Setting.text(
                    "ecckd.longwave-file", "The longwave definition file: a name in ecckd.directory, or a full path")
            .withDefault(LONGWAVE);

    private DataFiles() {}

    /** Returns the file of a name in the directory, or at a full path, and refuses the run if it is not there. */
    static Path find(Settings settings, String name) {
        Path file = parse(name);
        if (!file.isAbsolute()) {
            file = settings.find(DIRECTORY)
                    .orElseThrow(() -> missing("Cannot find " + name + ", because ecckd.directory is not set."))
                    .resolve(file);
        }
        if (!Files.isRegularFile(file)) {
            throw missing("There is no file " + file + ".");
        }
        return file.toAbsolutePath();
    }

    private static Path parse(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new ConfigurationException("'" + name + "' cannot name an ecCKD file: " + e.getReason(), e);
        }
    }

    private static ConfigurationException missing(String problem) {
        return new ConfigurationException(String.join(
                "\n",
                problem + " The ecCKD gas optics and its cloud optics need these files, which do not come with Actino:",
                "  " + SHORTWAVE,
                "  " + LONGWAVE,
                "  " + DROPLETS,
                "  " + ICE,
                "ECMWF publishes them in the folder 'data' of ecRad, https://github.com/ecmwf-ifs/ecrad (Apache-2.0).",
                "Put them in one folder, and name it with --set ecckd.directory=FOLDER or the variable ACTINO_ECCKD."));
    }
}
