package io.actino.schemes.rrtm;

import io.actino.api.Catalog;
import io.actino.api.DataSet;
import io.actino.api.DataSet.Role;
import io.actino.api.IceOptics;
import io.actino.api.Inputs;
import io.actino.api.LiquidOptics;
import io.actino.api.LongwaveGasOptics;
import io.actino.api.Plugin;
import io.actino.api.Registration;
import io.actino.api.ShortwaveGasOptics;

/** RRTMG's gas optics, and the cloud optics that ECMWF uses in its bands. */
public final class RrtmPlugin implements Plugin {
    static final String SHORTWAVE_FILE = "RRTMG_SW_DATA_DBL";
    static final String LONGWAVE_FILE = "RRTMG_LW_DATA_DBL";

    private static final String GITHUB = "https://raw.githubusercontent.com/";
    private static final String WRF = GITHUB + "wrf-model/WRF/f52c197ed39d12e087d02c50f412d90d418f6186/run/";
    private static final String ECRAD = GITHUB + "ecmwf-ifs/ecrad/131ac980517719b7a859e3ccc117919a1d888a20/data/";

    static final DataSet DATA = DataSet.of(
                    "rrtmg",
                    "RRTMG's gas optics, and ECMWF's cloud fits in its bands",
                    "Atmospheric and Environmental Research, Inc. (Mlawer et al. 1997; Iacono et al. 2008), as packaged in WRF; the cloud fits are ECMWF's",
                    "BSD-3-Clause (gases), Apache-2.0 (cloud)")
            .with(
                    Role.TABLE,
                    WRF + LONGWAVE_FILE,
                    1_694_976,
                    "c93ec6190e16ecbb5bb4fe31e1b1ea4924c3b88a741779749f6eaec1acf989fc")
            .with(
                    Role.TABLE,
                    WRF + SHORTWAVE_FILE,
                    1_360_572,
                    "5a6a0e0ba830b41519889f8c4a2be771437db56ea4f7526bc0798332b06234a5")
            .with(
                    Role.TABLE,
                    ECRAD + "slingo_droplet_scattering_rrtm.nc",
                    3108,
                    "c6f985b4b698bc0859c994834ba163a884f521b911fe7510fee38026f417d22e")
            .with(
                    Role.TABLE,
                    ECRAD + "socrates_droplet_scattering_rrtm.nc",
                    3900,
                    "c42557dd3188b25254fdbe2da5e05cacdb214bfd0338442a47b0ac5e8a0005df")
            .with(
                    Role.TABLE,
                    ECRAD + "fu_ice_scattering_rrtm.nc",
                    3304,
                    "2bdcb1da96015f41c13d50c4fec0740a35eda2fae5b52520043302e4629eb850");

    @Override
    public void register(Catalog catalog) {
        catalog.add(DATA);
        gases(catalog.add(ShortwaveGasOptics.class, "rrtmg", SolarGases.class, "RRTM_SW: 112 g-points in 14 bands"))
                .limit("The solar spectrum is that of ECMWF's version; AER's own has had a newer one since version 4.");
        gases(catalog.add(LongwaveGasOptics.class, "rrtmg", ThermalGases.class, "RRTM_LW: 140 g-points in 16 bands"))
                .limit("Carbon monoxide is left out, as in ecRad. HCFC-22 and CCl4 count only if they are given.");
        fit(
                        catalog.add(
                                LiquidOptics.class,
                                "slingo-rrtm",
                                FittedCloud.class,
                                "McRad's droplets, in RRTMG's bands"),
                        CloudFit.SLINGO)
                .source("Slingo (1989); Lindner and Li (2000)")
                .validity("Effective radii from 4.2 to 16.6 um in sunlight, and from 2 to 40 um in the longwave");
        fit(
                        catalog.add(
                                LiquidOptics.class,
                                "socrates",
                                FittedCloud.class,
                                "The droplets of ECMWF's later forecasts, in RRTMG's bands"),
                        CloudFit.SOCRATES)
                .source("The Met Office's SOCRATES (Edwards and Slingo 1996)")
                .validity("Effective radii from 1.2 to 50 um");
        fit(catalog.add(IceOptics.class, "fu-rrtm", FittedCloud.class, "McRad's ice, in RRTMG's bands"), CloudFit.FU)
                .source("Fu (1996); Fu, Yang and Sun (1998)")
                .validity("Effective radii from 7 to 100 um");
    }

    private static Registration gases(Registration part) {
        return part.source(
                        "Mlawer et al. (1997); Iacono et al. (2008). Copyright Atmospheric and Environmental Research, Inc., BSD-3-Clause")
                .validity(
                        "The tables span 1050 to 0.01 hPa, and 30 K either side of mid-latitude summer; beyond that they extrapolate")
                .limit("The tables, and often the gases, change at 95.6 hPa, so the optics jump there.")
                .limit("Oxygen is fixed.")
                .ignores(Inputs.LAYER_TEMPERATURE, "A layer's temperature is the plain mean of its interfaces'")
                .needs(DATA);
    }

    private static Registration fit(Registration part, CloudFit fit) {
        return part.given(CloudFit.class, () -> fit).needs(DATA);
    }
}
