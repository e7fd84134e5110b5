package io.actino.physics.internal.photonpath;

import io.actino.api.Catalog;
import io.actino.api.Inputs;
import io.actino.api.Plugin;
import io.actino.api.Registration;
import io.actino.api.ShortwaveBands;
import io.actino.api.ShortwaveSolver;
import io.actino.api.ShortwaveTransmission;
import io.actino.api.Table;
import io.actino.api.Tables;
import io.actino.physics.CloudColumn;
import io.actino.physics.internal.solaroptics.SolarTables;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The photon-path solver, and the bands and transmissions that any plugin's tables define for it. */
public final class PhotonPathPlugin implements Plugin {
    private static final String AEROSOL_BIAS = "Some of what aerosol scatters is counted as absorbed, so for each 0.1"
            + " of optical depth the forcing at the top is too positive by about 4 W m-2, or by 6 to 20 over snow";

    /** Makes the plugin. */
    public PhotonPathPlugin() {}

    @Override
    public void register(Catalog catalog) {
        Registration solver = catalog.add(
                        ShortwaveSolver.class,
                        "photon-path",
                        PhotonPathSolver.class,
                        "Solves each band for scattering alone, then absorbs along the paths that its photons took")
                .reads(CloudColumn.INHOMOGENEITY)
                .source("Fouquart and Bonnel (1980), Beitr. Phys. Atmos. 53, 35-62; clouds by the delta-Eddington"
                        + " method of Joseph, Wiscombe and Weinman (1976), J. Atmos. Sci. 33, 2452-2459")
                .validity(
                        "Any sun above the horizon, with an allowance for the Earth's curvature; there is no twilight")
                .quirk("vanishing-cloud", "The clear and the cloudy sky treat the near-infrared differently")
                .limit("The overlap rule also sets how fast light turns diffuse, so it changes clear-sky fluxes: random"
                        + " in place of maximum-random moves the surface flux by up to 7 W m-2")
                .limit("The clear sky drops multiply reflected near-infrared light, which then counts as heating: 4 to"
                        + " 15 W m-2 over a surface of albedo 0.8 under a high sun")
                .limit("A vanishing cloud does not give the clear sky, because the two treat the near-infrared"
                        + " differently; the surface flux jumps by up to 11 W m-2")
                .limit("Cloudy results depend on the vertical grid: halving every layer has moved the surface flux by"
                        + " 53 W m-2, against 0.4 in clear air")
                .limit("Air and aerosol let light down more easily than up, which traps it over a bright surface: sw6"
                        + " gives the surface 30 W m-2 too much at an albedo of 0.85 with the sun overhead, and many"
                        + " times the incoming flux over a white one without ozone or under thick aerosol")
                .limit("Some of what aerosol scatters is counted as absorbed: 45 W m-2 in place of 8 for sea salt of"
                        + " depth 0.5 over snow")
                .limit("The near-infrared flux jumps by up to 1 W m-2 across a cloudy layer however thin it is, so"
                        + " heating rates in cloudy layers thinner than 2 hPa can be far out, and negative")
                .limit("With Fouquart's droplets and a high sun, a low cloud of 100 g m-2 reflects 80 to 110 W m-2 less"
                        + " than in ecCKD, and a thick one absorbs up to 170 more")
                .limit("The air within a cloud is saturated, whatever the layer's humidity")
                .limit("The Rayleigh scattering is that of a column at sea level, whatever the surface pressure")
                .biased(
                        Inputs.PRESSURE,
                        "The Rayleigh scattering does not change with the surface pressure, so halving that leaves up"
                                + " to 16 W m-2 too much reflected")
                .limit("The direct beam is a diagnostic that the original lacks. It is found apart from the total and"
                        + " limited to it, and counts the forward peak of clouds and aerosol as direct")
                .limit(
                        "The clear part of the sky sees only the direct albedo, and the cloudy part only the diffuse one");
        Inputs.AEROSOLS.forEach(aerosol -> solver.biased(aerosol, AEROSOL_BIAS));
    }

    @Override
    public void registerTables(Tables tables, Catalog catalog) {
        tables.find(SolarTables.INTERVALS).ifPresent(table -> registerBands(table, catalog));
        Set<String> registered = new HashSet<>();
        for (String file : List.of(Fits.PADE, Fits.EXPONENTIALS)) {
            tables.find(file).ifPresent(table -> {
                for (String scheme : table.distinct("scheme")) {
                    if (registered.add(scheme)) {
                        registerTransmission(tables, table, scheme, catalog);
                    }
                }
            });
        }
    }

    private static void registerBands(Table table, Catalog catalog) {
        for (String scheme : table.distinct("scheme")) {
            String summary = table.summary().orElse("The shortwave intervals of " + scheme);
            table.describe(catalog.add(ShortwaveBands.class, scheme, TabulatedBands.class, summary))
                    .given(Table.class, () -> table.where("scheme", scheme));
        }
    }

    /** A transmission belongs to the bands of its own name, unless a comment {@code # Bands: NAME} names others. */
    private static void registerTransmission(Tables tables, Table table, String scheme, Catalog catalog) {
        String summary = table.summary().orElse("The fitted gas transmissions of " + scheme);
        Registration part = catalog.add(ShortwaveTransmission.class, scheme, FittedTransmission.class, summary);
        GasNotes.declare(table, part);
        table.describe(part)
                .requires(
                        ShortwaveBands.class,
                        table.notes("Bands").stream().findFirst().orElse(scheme))
                .given(Fits.class, () -> Fits.read(tables, scheme));
    }
}
