package io.actino.schemes.m91;

import io.actino.api.Catalog;
import io.actino.api.Gas;
import io.actino.api.LongwaveBands;
import io.actino.api.LongwaveSolver;
import io.actino.api.LongwaveTransmission;
import io.actino.api.Part;
import io.actino.api.Plugin;
import io.actino.api.Range;
import io.actino.api.Registration;
import io.actino.api.Table;
import io.actino.api.Tables;
import io.actino.physics.CloudColumn;
import java.util.List;

/**
 * The emissivity solver and its parts. Any plugin's {@code lw-continuum.csv} adds continua, and its {@code
 * lw-scaling-water.csv} with a {@code lw-pade-water-NAME.csv} adds a transmission in the six intervals.
 */
public final class EmissivityPlugin implements Plugin {
    private static final Tables OWN = Tables.beside(EmissivityPlugin.class);
    private static final List<String> BAND_NAMES = List.of("m91", "g00", "ec3");
    private static final String METHOD = "Morcrette, Smith and Fouquart (1986); Morcrette (1991)";

    @Override
    public void register(Catalog catalog) {
        addSolver(catalog);
        for (String name : BAND_NAMES) {
            catalog.add(
                            LongwaveBands.class,
                            name,
                            SixBands.class,
                            "Six intervals from 0 to 2820 cm-1, the same in m91, g00 and ec3")
                    .given(Table.class, () -> OWN.get("lw-planck.csv"))
                    .source(METHOD)
                    .validity("150 to 350 K")
                    .quirk("black-body", "The fitted polynomials are 1.1% low at 150 K")
                    .quirk("rising-emission", "The sixth interval's polynomial is slightly negative in the coldest air")
                    .limit("The black-body flux is a fit, below Stefan and Boltzmann's by up to 0.06 W m-2 from 200"
                            + " to 300 K and 0.4 W m-2 beyond.");
        }
        inSixBands(catalog.add(LongwaveTransmission.class, "ec3", SixBandTransmission.class, "The same as m91"))
                .given(GasTables.class, () -> GasTables.read(OWN, "m91"))
                .source(METHOD)
                .validity("As m91, whose limits it shares");
        addSurfaceTerms(catalog);
        catalog.add(Continuum.class, "none", RobertsContinuum.None.class, "Leaves out the water-vapour continuum");
        catalog.add(
                        Continuum.class,
                        "custom",
                        CustomContinuum.class,
                        "Your own four coefficients and gamma, or Roberts's formula weighted at any temperature")
                .reads(CustomContinuum.SELF, CustomContinuum.WEIGHTING_TEMPERATURE, CustomContinuum.GAMMA)
                .source("Roberts, Selby and Biberman (1976); Giorgetta and Wild (1995), equations 4 to 8")
                .validity("350 to 1250 cm-1; there is no continuum elsewhere")
                .limit("In the split third interval the derived coefficient is up to 3% above the paper's table 2,"
                        + " whose values weigh the two halves without regard to their widths.");
    }

    private static void addSolver(Catalog catalog) {
        catalog.add(
                        LongwaveSolver.class,
                        "emissivity",
                        EmissivitySolver.class,
                        "Band transmissions between every pair of levels, with grey clouds and no scattering")
                .reads(
                        CloudColumn.INHOMOGENEITY,
                        EmissivitySolver.REFLECT_CLOUD_EMISSION,
                        ThinLayers.TREATMENT,
                        SatelliteView.WANTED,
                        SatelliteView.ANGLE)
                .source("Morcrette, Smith and Fouquart (1986); Washington and Williamson (1977)")
                .limit("The cloud effect weakens on fine grids. Overlap acts on fraction times emissivity, so under"
                        + " maximum or maximum-random overlap a deep thin cloud is only as opaque as its most opaque"
                        + " layer; cutting each layer in four can more than halve the effect at the top.")
                .limit("Cloud emission that the surface reflects is lost in the lowest layer, which it heats (by up to"
                        + " 1.7 K/day at an emissivity of 0.99 on 137 layers), unless emissivity.reflect-cloud-emission"
                        + " is true.")
                .limit(
                        "A thin layer next but one to the ground, under one up to 40 times as thick, keeps the original's"
                                + " false heating of a few K/day, unless emissivity.thin-layers is mended.")
                .limit("The cost grows as the square of the number of layers.");
    }

    private static void addSurfaceTerms(Catalog catalog) {
        catalog.add(
                        SurfaceTerm.class,
                        "broadband",
                        SurfaceTerms.Broadband.class,
                        "The surface's total signal is shared among the bands like its own emission")
                .source("Morcrette (1991)")
                .limit("Above the surface, a banded emissivity counts only through its effect on the total.");
        catalog.add(
                        SurfaceTerm.class,
                        "spectral",
                        SurfaceTerms.Spectral.class,
                        "Each band carries its own emission and reflection from the surface")
                .source("Gregory et al. (2000)");
    }

    @Override
    public void registerTables(Tables tables, Catalog catalog) {
        tables.find("lw-continuum.csv").ifPresent(table -> {
            for (String set : table.distinct("set")) {
                add(catalog, Continuum.class, RobertsContinuum.class, set, table)
                        .given(ContinuumSet.class, () -> ContinuumSet.of(table.where("set", set)));
            }
        });
        tables.find(GasTables.WATER_SCALING).ifPresent(scalings -> {
            for (String scheme : scalings.distinct("scheme")) {
                Table notes = tables.find(GasTables.waterFitsOf(scheme)).orElse(scalings);
                inSixBands(add(catalog, LongwaveTransmission.class, SixBandTransmission.class, scheme, notes))
                        .given(GasTables.class, () -> GasTables.read(tables, scheme));
            }
        });
    }

    private static Registration inSixBands(Registration transmission) {
        BAND_NAMES.forEach(name -> transmission.requires(LongwaveBands.class, name));
        String beyond = "The change from today's fluxes is off by 5 W m-2 or more";
        return transmission
                .validFor(Gas.CO2.moleFraction(), new Range(0, 10_000e-6), beyond)
                .validFor(Gas.CH4.moleFraction(), new Range(0, 100e-6), beyond)
                .validFor(Gas.N2O.moleFraction(), new Range(0, 5e-6), beyond)
                .validFor(Gas.CFC11.moleFraction(), new Range(0, 50e-9), beyond)
                .validFor(Gas.CFC12.moleFraction(), new Range(0, 50e-9), beyond)
                .validFor(Gas.H2O.moleFraction(), new Range(0, 0.065), "The fits end near such amounts of vapour")
                .biased(
                        Gas.CO2.moleFraction(),
                        "The forcing of doubled CO2 at the top is a quarter too low: 1.6 W m-2 as a mean over"
                                + " CKDMIP's 50 clear columns, where ecCKD gives 2.2");
    }

    private static <P extends Part> Registration add(
            Catalog catalog, Class<P> kind, Class<? extends P> implementation, String name, Table table) {
        String summary = notes(table, "Summary", name).stream().findFirst().orElse("From " + table.name());
        Registration part = catalog.add(kind, name, implementation, summary);
        notes(table, "Source", name).stream().findFirst().ifPresent(part::source);
        notes(table, "Valid", name).stream().findFirst().ifPresent(part::validity);
        notes(table, "Limit", name).forEach(part::limit);
        notes(table, "Quirk", name)
                .forEach(note -> part.quirk(note.replaceFirst(":.*", ""), note.replaceFirst(".*?: *", "")));
        return part;
    }

    /** Returns a part's own notes, such as {@code # Source of g00: …}, or else the whole table's. */
    private static List<String> notes(Table table, String label, String name) {
        List<String> own = table.notes(label + " of " + name);
        return own.isEmpty() ? table.notes(label) : own;
    }
}
