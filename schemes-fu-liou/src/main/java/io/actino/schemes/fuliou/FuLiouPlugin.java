package io.actino.schemes.fuliou;

import io.actino.api.AerosolOptics;
import io.actino.api.Catalog;
import io.actino.api.DataSet;
import io.actino.api.DataSet.Role;
import io.actino.api.Gas;
import io.actino.api.IceOptics;
import io.actino.api.IceRadius;
import io.actino.api.Inputs;
import io.actino.api.LiquidOptics;
import io.actino.api.LongwaveGasOptics;
import io.actino.api.LongwaveSolver;
import io.actino.api.Plugin;
import io.actino.api.Region;
import io.actino.api.Registration;
import io.actino.api.ShortwaveGasOptics;
import io.actino.api.Table;
import io.actino.api.Tables;
import io.actino.physics.kdistribution.MonteCarloSolver;

/** The parts of the Fu-Liou-Gu scheme. */
public final class FuLiouPlugin implements Plugin {
    static final String GASES = "ckd.dat";
    static final String DROPLETS = "cldwtr.dat";

    private static final String NAME = "fu-liou";
    private static final String UCLA_LES =
            "https://raw.githubusercontent.com/uclales/uclales/e690bbe2eb4c6737ccf7243ca02e6b3c375399c4/bin/datafiles/";

    static final DataSet DATA = DataSet.of(
                    NAME,
                    "The gases and droplets of the Fu-Liou scheme",
                    "Q. Fu and K. N. Liou (1992, 1993), as arranged for UCLA-LES by B. Stevens",
                    "GPL-3.0-or-later")
            .with(
                    Role.TABLE,
                    UCLA_LES + GASES,
                    91_172,
                    "b4fe2e571b3dc5609c2efe9a9ba73e916119a211e706cd6aa082c5ade4883674")
            .with(
                    Role.TABLE,
                    UCLA_LES + DROPLETS,
                    7003,
                    "c4a7c34deaf283b7887eea2d873025c6de73c36dd6e3f8d0e166f7755e13f674");

    @Override
    public void register(Catalog catalog) {
        catalog.add(DATA);
        addGases(catalog);
        MonteCarloSolver.describe(
                        catalog.add(
                                LongwaveSolver.class,
                                TwoFourStreamSolver.NAME,
                                TwoFourStreamSolver.class,
                                "Two streams find the scattered light, and four carry the emission"),
                        Region.LONGWAVE,
                        TwoFourStreamSolver.STREAMS)
                .source("Fu et al. (1997)")
                .limit("Where nothing scatters it equals four-stream. In cloud the two differ by up to about 3 W m-2.");
        catalog.add(
                        LiquidOptics.class,
                        NAME,
                        Droplets.class,
                        "Droplets in the Fu-Liou bands, from eight size distributions")
                .source("Fu (1991); Fu and Liou (1993)")
                .validity("Effective radii from 4.18 to 31.23 um")
                .needs(DATA);
        addIce(catalog, "fu-liou-1993", "Hexagonal columns and plates, in the Fu-Liou bands")
                .source("Fu and Liou (1993)");
        addIce(catalog, "liou-2008", "A mixture of habits in the Fu-Liou bands, the default of Fu-Liou-Gu")
                .source("The fits of Q. Yue (2006); Liou, Gu, Yue and McFarquhar (2008)");
        catalog.add(
                        IceRadius.class,
                        "liou-2008",
                        CrystalSize.class,
                        "From the ice water content, with a curve for each latitude")
                .source("Liou, Gu, Yue and McFarquhar (2008)")
                .validity("It gives effective radii from 5 to 75 um")
                .limit("The size jumps at 30 and 60 degrees of latitude and, between them, at 233 K.")
                .limit("The Arctic curve rises again below 0.0018 g m-3, as in the original.")
                .limit(
                        "The coefficients are those of the authors' code; the sizes have not been compared with its output.")
                .reads(CrystalSize.REGION);
        catalog.add(
                        AerosolOptics.class,
                        NAME,
                        Aerosol.class,
                        "18 types in the Fu-Liou bands, of which seven swell with humidity")
                .source("d'Almeida et al. (1991); Tegen and Lacis (1996); Hess et al. (1998)")
                .validity("Relative humidities up to 99%; higher ones count as 99%")
                .limit(
                        "The input is the optical depth from 0.2 to 0.7 um at the layer's own humidity, so humidity changes only the other bands, the albedo and the asymmetry.")
                .limit(
                        "aerosol_desert counts as transported mineral dust, and aerosol_volcanic and aerosol_stratospheric as sulphate.")
                .limit("No fluxes of the original with aerosol were at hand to compare with.")
                .given(Table.class, () -> table("fu-liou-aerosol.csv"));
    }

    private static void addGases(Catalog catalog) {
        describe(catalog.add(ShortwaveGasOptics.class, NAME, SolarGases.class, "Fu and Liou's 54 terms in 6 bands"))
                .limit(
                        "Sunlight is absorbed only by water vapour and ozone, and not by CO2, O2 or CH4. In clear sky about 20 W m-2 too much reaches the surface.")
                .biased(Gas.CO2.moleFraction(), "Fu and Liou's sunlight is not absorbed by CO2, so it does not respond")
                .biased(
                        Gas.CH4.moleFraction(),
                        "Fu and Liou's sunlight is not absorbed by CH4, so it does not respond");
        describe(catalog.add(LongwaveGasOptics.class, NAME, ThermalGases.class, "Fu and Liou's 67 terms in 12 bands"))
                .limit(
                        "CO2 acts only from 540 to 800 cm-1, and CH4 and N2O from 1100 to 1400 cm-1. There are no halocarbons.")
                .quirk(
                        "black-body",
                        "Nothing is emitted beyond 2200 cm-1, which loses 0.65% at 300 K and 1.75% at 345 K")
                .biased(Gas.CH4.moleFraction(), "Fu and Liou's forcing by CH4 is about 40% too high")
                .biased(Gas.N2O.moleFraction(), "Fu and Liou's forcing by N2O is about 20% too low");
    }

    private static Registration describe(Registration gases) {
        return gases.source("Fu and Liou (1992), with the continuum of Roberts et al. (1976)")
                .validity("Absorption is fitted from 180 to 345 K, and keeps its end values beyond")
                .ignores(Inputs.LAYER_TEMPERATURE, "Absorption is the mean of its values at a layer's two interfaces")
                .needs(DATA);
    }

    private static Registration addIce(Catalog catalog, String set, String summary) {
        return catalog.add(IceOptics.class, set, Crystals.class, summary)
                .validity("Effective radii from 7.5 to 75 um")
                .limit(
                        "Only four-stream solvers use the moments of the phase function. The asymmetry alone moves sunlight by up to 19 W m-2.")
                .reads(Crystals.PHASE_FUNCTION)
                .given(Table.class, () -> table("fu-liou-ice.csv").where("set", set));
    }

    private static Table table(String name) {
        return Tables.beside(FuLiouPlugin.class).get(name);
    }
}
