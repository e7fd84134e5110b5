package io.actino.schemes.ckd;

import io.actino.api.ConfigurationException;
import io.actino.api.DataSet;
import io.actino.api.DataSet.Role;
import io.actino.api.Setting;
import io.actino.api.Settings;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** Finds the files of the scheme, which are ECMWF's and do not come with Actino. */
final class DataFiles {
    static final String SHORTWAVE = "ecckd-1.4_sw_climate_rgb-32b_ckd-definition.nc";
    static final String LONGWAVE = "ecckd-1.0_lw_climate_fsck-32b_ckd-definition.nc";
    static final String DROPLETS = "mie_droplet_scattering.nc";
    static final String ICE = "fu-muskatel_ice_scattering.nc";
    static final String BAUM = "baum-general-habit-mixture_ice_scattering.nc";
    static final String AEROSOL = "aerosol_ifs_49R1_20230119.nc";

    private static final String ECRAD =
            "https://raw.githubusercontent.com/ecmwf-ifs/ecrad/131ac980517719b7a859e3ccc117919a1d888a20/data/";

    static final DataSet ECCKD = DataSet.of(
                    "ecckd",
                    "ecCKD's gas optics, and ecRad's tables for droplets and ice",
                    "ECMWF; Hogan and Matricardi (2022), Muskatel et al. (2021), Baum et al. (2014)",
                    "Apache-2.0")
            .with(
                    Role.TABLE,
                    ECRAD + SHORTWAVE,
                    851_724,
                    "49abc7bf88b80252e4f9934f8659d108ffee6a101124b2fd080f2eb65d144eb3")
            .with(
                    Role.TABLE,
                    ECRAD + LONGWAVE,
                    869_280,
                    "6087f62f9052653f8e7dbee26cef8bf1977c2516669a169bee8d110b62912ed9")
            .with(
                    Role.TABLE,
                    ECRAD + "ecckd-1.4_sw_climate_vfine-96b_ckd-definition.nc",
                    2_491_600,
                    "04083e203026b1c841df40e9aab5a2fe9d61127b4b9acf5eb33385c776f82e3c")
            .with(
                    Role.TABLE,
                    ECRAD + DROPLETS,
                    243_520,
                    "16ee2a27249f2dcb19bf235bc934b1a2c86f079c9180d5db6ce4942e647f73b2")
            .with(Role.TABLE, ECRAD + ICE, 989_544, "3a40ec9c6ede0a9a0dcc7f75c53ddd9ba0f83386977a5b9f520176c99b86d038")
            .with(
                    Role.TABLE,
                    ECRAD + BAUM,
                    128_028,
                    "716d4d48710719b2ba9537a3cec335a4521dc8f7de09646a03512229989d0731");

    static final DataSet AEROSOL_SET = DataSet.of(
                    "aerosol",
                    "The optics of the aerosol species of ECMWF's forecasts",
                    "R. Checa-Garcia, ECMWF; Bozzo et al. (2020)",
                    "Apache-2.0")
            .with(
                    Role.TABLE,
                    ECRAD + AEROSOL,
                    1_394_144,
                    "47bc7892fd11b412d38c1f3c1e2f67583fb58472bb17d57d89de92a8782d4349");

    static final Setting<Path> DIRECTORY = Setting.path(
            "ecckd.directory", "A folder of ecRad's files to use in place of the data set; by default ACTINO_ECCKD");

    static final Setting<String> SHORTWAVE_FILE = Setting.text(
                    "ecckd.shortwave-file", "The shortwave definition file: a name in ecckd.directory, or a full path")
            .withDefault(SHORTWAVE);

    static final Setting<String> LONGWAVE_FILE = Setting.text(
                    "ecckd.longwave-file", "The longwave definition file: a name in ecckd.directory, or a full path")
            .withDefault(LONGWAVE);

    private DataFiles() {}

    /** Returns the file at a full path, or else of a name in ecckd.directory or the data set, which must be there. */
    static Path find(Settings settings, String name) {
        Path file = parse(name);
        Optional<Path> own = settings.find(DIRECTORY);
        if (own.isEmpty() && ECCKD.find(name).isPresent()) {
            return ECCKD.locate(settings, name);
        }
        if (!file.isAbsolute()) {
            file = own.orElseGet(() -> settings.get(DataSet.DIRECTORY).resolve(ECCKD.name()))
                    .resolve(file);
        }
        if (!Files.isRegularFile(file)) {
            throw new ConfigurationException("There is no file " + file
                    + (ECCKD.find(name).isPresent()
                            ? "; put ecRad's there, or unset ecckd.directory and ACTINO_ECCKD and run: actino data get ecckd"
                            : ""));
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
}
