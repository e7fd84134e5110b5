package io.actino.schemes.ckd;

import io.actino.api.AerosolOptics;
import io.actino.api.Catalog;
import io.actino.api.CloudOptics;
import io.actino.api.IceOptics;
import io.actino.api.Inputs;
import io.actino.api.LiquidOptics;
import io.actino.api.LongwaveGasOptics;
import io.actino.api.Plugin;
import io.actino.api.Registration;
import io.actino.api.ShortwaveGasOptics;

/** The gas optics of ecCKD, and the cloud optics that ecRad uses with it. */
public final class EcckdPlugin implements Plugin {
    private static final String GASES = "Correlated-k tables from any ecCKD definition file";
    private static final String AVERAGED = "averaged after Edwards and Slingo (1996)";

    @Override
    public void register(Catalog catalog) {
        catalog.add(DataFiles.ECCKD);
        catalog.add(DataFiles.AEROSOL_SET);
        catalog.add(AerosolOptics.class, "cams", CamsAerosol.class, "ecRad's aerosol_mmr, swelling with humidity")
                .source("Bozzo et al. (2020), with ecRad's table and its species for forecast cycle 49R1")
                .validity("Mass mixing ratios of the species that cams.types lists")
                .limit("The humidity is taken in 12 bins, as in ecRad, so the optics jump at each edge.")
                .limit("It reads only aerosol_mmr, and not the six optical depths that aerosol-optics = ecmwf reads.")
                .needs(DataFiles.AEROSOL_SET)
                .reads(CamsAerosol.TYPES, CamsAerosol.FILE);
        describeGases(catalog.add(ShortwaveGasOptics.class, "ecckd", SolarGases.class, GASES))
                .reads(DataFiles.SHORTWAVE_FILE);
        describeGases(catalog.add(LongwaveGasOptics.class, "ecckd", ThermalGases.class, GASES))
                .reads(DataFiles.LONGWAVE_FILE);
        addTable(catalog, LiquidOptics.class, "mie", DataFiles.DROPLETS, "Droplets from ecRad's Mie table")
                .source("R. J. Hogan's table in ecRad; " + AVERAGED)
                .validity("Effective radii from 1 to 50 um");
        addTable(catalog, IceOptics.class, "fu-muskatel", DataFiles.ICE, "Ice from ecRad's Fu-Muskatel table")
                .source("Muskatel et al. (2021), after Fu (1996, 1998); " + AVERAGED)
                .validity("Effective radii from 3 to 370 um");
        addTable(catalog, IceOptics.class, "baum", DataFiles.BAUM, "Rough ice of mixed habits, ecRad's default table")
                .source("Baum et al. (2014); " + AVERAGED)
                .validity("Effective radii from 5 to 60 um")
                .limit("The table ends at 100 um, and its last values serve for all longer wavelengths.");
    }

    private static <P extends CloudOptics> Registration addTable(
            Catalog catalog, Class<P> kind, String name, String file, String summary) {
        return catalog.add(
                        kind,
                        name,
                        TabulatedOptics.OfEcrad.class.asSubclass(kind),
                        summary + ", averaged over the solver's bands")
                .given(TabulatedOptics.FileName.class, () -> new TabulatedOptics.FileName(file))
                .needs(DataFiles.ECCKD)
                .reads(DataFiles.DIRECTORY);
    }

    private static Registration describeGases(Registration gases) {
        return gases.source("Hogan and Matricardi (2022)")
                .validity("That of the file. The default ones were trained on 180 to 2240 ppm of CO2, "
                        + "350 to 3500 ppb of CH4 and 190 to 540 ppb of N2O")
                .needs(DataFiles.ECCKD)
                .limit("Beyond the tables (0.7 Pa to 1100 hPa in the default files) their edge values are used.")
                .limit("Oxygen is fixed, and a gas that the file does not list has no effect.")
                .ignores(
                        Inputs.LAYER_TEMPERATURE,
                        "ecCKD takes the pressure-weighted mean of the temperatures at a layer's two interfaces, as ecRad does")
                .reads(DataFiles.DIRECTORY);
    }
}
