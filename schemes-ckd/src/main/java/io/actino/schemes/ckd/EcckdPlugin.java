package io.actino.schemes.ckd;

import io.actino.api.Catalog;
import io.actino.api.CloudOptics;
import io.actino.api.IceOptics;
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
                .limit("Needs ecRad's file " + file + ", which does not come with Actino.")
                .reads(DataFiles.DIRECTORY);
    }

    private static Registration describeGases(Registration gases) {
        return gases.source("Hogan and Matricardi (2022)")
                .validity("That of the file. The default ones were trained on 180 to 2240 ppm of CO2, "
                        + "350 to 3500 ppb of CH4 and 190 to 540 ppb of N2O")
                .limit("Needs a definition file, which does not come with Actino.")
                .limit("Beyond the tables (0.7 Pa to 1100 hPa in the default files) their edge values are used.")
                .limit("Oxygen is fixed, and a gas that the file does not list has no effect.")
                .limit("Layer temperatures are the pressure-weighted means of the interfaces', whatever the input has.")
                .reads(DataFiles.DIRECTORY);
    }
}
