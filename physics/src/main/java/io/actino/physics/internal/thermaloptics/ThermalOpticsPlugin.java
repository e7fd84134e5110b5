package io.actino.physics.internal.thermaloptics;

import io.actino.api.AerosolOptics;
import io.actino.api.Catalog;
import io.actino.api.IceOptics;
import io.actino.api.LiquidOptics;
import io.actino.api.Plugin;
import io.actino.api.Region;
import io.actino.api.Registration;
import io.actino.api.Table;
import io.actino.api.Tables;

/** The longwave absorption of cloud and aerosol in ECMWF's emissivity schemes. */
public final class ThermalOpticsPlugin implements Plugin {
    private static final Tables TABLES = Tables.beside(ThermalOpticsPlugin.class);
    private static final String NO_SCATTERING = "It absorbs and does not scatter, whatever the solver.";
    private static final String STEPHENS = "Stephens (1978)";
    private static final String SMITH_SHI = "Smith and Shi (1992), as at ECMWF";
    private static final String SMITH_SHI_LIMIT = "The absorption reaches zero at a radius of 200 um.";

    @Override
    public void register(Catalog catalog) {
        liquid(catalog, "stephens", "Grey absorption of 0.13 m2 g-1 for any droplet size")
                .source(STEPHENS);
        liquid(catalog, "smith-shi", "Grey absorption that falls slowly as droplets grow")
                .source(SMITH_SHI)
                .limit(SMITH_SHI_LIMIT);
        liquid(catalog, "savijarvi", "Grey absorption that falls steeply as droplets grow")
                .source("Savijarvi and Raisanen (1998), as at ECMWF")
                .limit("The absorption reaches zero at a radius of 23 um, so do not pair it with liquid-radius ="
                        + " pressure, which passes that above 620 hPa.");
        ice(catalog, "stephens", "Grey absorption of 0.13 m2 g-1, as for droplets")
                .source(STEPHENS);
        ice(catalog, "smith-shi", "Grey absorption that falls slowly as crystals grow")
                .source(SMITH_SHI)
                .limit(SMITH_SHI_LIMIT);
        absorbing(catalog.add(
                        IceOptics.class,
                        "ebert-curry",
                        EbertCurryAbsorption.class,
                        "Absorption in six intervals, falling with the inverse of the radius"))
                .given(Table.class, () -> TABLES.get("cloud-lw-ebert-curry.csv"))
                .source("Ebert and Curry (1992), assigned to six intervals as at ECMWF");
        absorbing(catalog.add(
                        AerosolOptics.class,
                        "ecmwf",
                        AerosolAbsorption.class,
                        "Absorption by ECMWF's six aerosol types in six intervals"))
                .given(Table.class, () -> TABLES.get("aerosol-lw-absorption.csv"))
                .shows(() -> AerosolAbsorption.sheet(TABLES.get("aerosol-lw-absorption.csv")))
                .source("Hess, Koepke and Schult (1998) and Bonnel et al., as averaged at ECMWF")
                .limit("Below 500 cm-1 and above 1250 cm-1 each type has one value.");
    }

    private static Registration liquid(Catalog catalog, String name, String summary) {
        return absorbing(catalog.add(LiquidOptics.class, name, GreyAbsorption.class, summary))
                .given(GreyAbsorption.Fit.class, () -> fit("liquid", name));
    }

    private static Registration ice(Catalog catalog, String name, String summary) {
        return absorbing(catalog.add(IceOptics.class, name, GreyAbsorption.class, summary))
                .given(GreyAbsorption.Fit.class, () -> fit("ice", name));
    }

    private static Registration absorbing(Registration part) {
        return part.only(Region.LONGWAVE).limit(NO_SCATTERING);
    }

    static GreyAbsorption.Fit fit(String phase, String name) {
        return GreyAbsorption.Fit.of(TABLES.get("cloud-lw-absorption.csv")
                .where("phase", phase)
                .where("option", name)
                .rows()
                .get(0));
    }
}
