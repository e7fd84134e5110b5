package io.actino.physics.internal.cases;

import io.actino.api.Catalog;
import io.actino.api.DataSet;
import io.actino.api.DataSet.Role;
import io.actino.api.Plugin;

/** The public cases on which schemes are judged, as data sets. */
public final class CasesPlugin implements Plugin {
    private static final String GITHUB = "https://raw.githubusercontent.com/";
    private static final String ECRAD = GITHUB + "ecmwf-ifs/ecrad/131ac980517719b7a859e3ccc117919a1d888a20/test/";
    private static final String CKDMIP = ECRAD + "ckdmip/ckdmip_evaluation1_";

    /** Makes the plugin. */
    public CasesPlugin() {}

    @Override
    public void register(Catalog catalog) {
        catalog.add(DataSet.of(
                        "ckdmip",
                        "50 clear profiles and their line-by-line fluxes",
                        "ECMWF; Hogan and Matricardi (2020)",
                        "Apache-2.0")
                .with(
                        Role.INPUT,
                        CKDMIP + "concentrations_present_reduced.nc",
                        127_328,
                        "3bbee4703acc954969215214cb2028d53e042ff1acad37ad2310412e3165c8fd")
                .with(
                        Role.LINE_BY_LINE,
                        CKDMIP + "lw_fluxes_present_reduced.nc",
                        144_580,
                        "678aaccb9fdef6af286ce6da5f5b41e61c3837a0334b1142973957269ec7740a")
                .with(
                        Role.LINE_BY_LINE,
                        CKDMIP + "sw_fluxes_present_reduced.nc",
                        298_900,
                        "3b8aba752abe507d186c61ce2963f88ef82e24359ab75e4807ddaef3c5a3a4a3"));
        catalog.add(DataSet.of(
                        "ecrad",
                        "32 forecast columns from pole to pole, with cloud and aerosol",
                        "ECMWF; Hogan and Bozzo (2018)",
                        "Apache-2.0")
                .with(
                        Role.INPUT,
                        ECRAD + "ifs/ecrad_meridian.nc",
                        568_836,
                        "a656a730cd0f9e80acf5a68b02c57dff9b7f49ebd99f0ce80676502a4407adb9"));
        catalog.add(DataSet.of(
                        "rfmip",
                        "100 clear sites in RFMIP's 18 experiments",
                        "University of Colorado; Pincus et al. (2016)",
                        "CC BY-SA 4.0")
                .with(
                        Role.INPUT,
                        GITHUB + "earth-system-radiation/rrtmgp-data/eff0433/examples/rfmip-clear-sky/inputs/"
                                + "multiple_input4MIPs_radiation_RFMIP_UColorado-RFMIP-1-2_none.nc",
                        1_859_666,
                        "b8dc05d7cd2e0e6354b4a6198771ddf3bc09f18d72b49f20a41e2024e2fd51f4"));
        catalog.add(DataSet.of(
                        "observed",
                        "Surface fluxes measured at Alamosa on 1 January 2016",
                        "NOAA's SURFRAD network; the copy is pvlib's",
                        "BSD-3-Clause")
                .with(
                        Role.TABLE,
                        GITHUB
                                + "pvlib/pvlib-python/6382338a7598a5b9d94473f47fcbc787b0ac6408/tests/data/surfrad-slv16001.dat",
                        339_883,
                        "8d681d07c9161812db4f82d0c43d24f002234cf5c9bbba147b39cb038c550f83"));
    }
}
