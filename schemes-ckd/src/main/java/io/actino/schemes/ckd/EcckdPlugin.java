package io.actino.schemes.ckd;

import io.actino.api.Catalog;
import io.actino.api.IceOptics;
import io.actino.api.LiquidOptics;
import io.actino.api.LongwaveGasOptics;
import io.actino.api.Plugin;
import io.actino.api.Registration;
import io.actino.api.ShortwaveGasOptics;

/** The gas optics of ecCKD, and the cloud optics that ecRad uses with it. */
public final class EcckdPlugin implements Plugin {
    private static final String GASES = "Correlated-k tables from any ecCKD definition file";

    @Override
    public void register(Catalog catalog) {
        describeGases(catalog.add(ShortwaveGasOptics.class, "ecckd", SolarGases.class, GASES))
                .reads(DataFiles.SHORTWAVE_FILE);
        describeGases(catalog.add(LongwaveGasOptics.class, "ecckd", ThermalGases.class, GASES))
                .reads(DataFiles.LONGWAVE_FILE);
        catalog.add(
                        LiquidOptics.class,
                        "mie",
                        TabulatedOptics.Droplets.class,
                        "Droplets from ecRad's Mie table, averaged over the solver's bands")
                .source("R. J. Hogan's table in ecRad; averaged after Edwards and Slingo (1996)")
                .validity("Effective radii from 1 to 50 um")
                .limit("Needs ecRad's file " + DataFiles.DROPLETS + ", which does not come with Actino.")
                .reads(DataFiles.DIRECTORY);
        catalog.add(
                        IceOptics.class,
                        "fu-muskatel",
                        TabulatedOptics.Ice.class,
                        "Ice from ecRad's Fu-Muskatel table, averaged over the solver's bands")
                .source("Muskatel et al. (2021), after Fu (1996, 1998); averaged after Edwards and Slingo (1996)")
                .validity("Effective radii from 3 to 370 um")
                .limit("Needs ecRad's file " + DataFiles.ICE + ", which does not come with Actino.")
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
