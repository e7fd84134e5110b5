package io.actino.physics.internal.kdistribution;

import io.actino.api.Catalog;
import io.actino.api.LongwaveSolver;
import io.actino.api.Plugin;
import io.actino.api.Region;
import io.actino.api.Registration;
import io.actino.api.ShortwaveSolver;
import io.actino.physics.kdistribution.MonteCarloSolver;

/** The solvers for k-distributions, in both spectral regions. */
public final class KDistributionPlugin implements Plugin {
    @Override
    public void register(Catalog catalog) {
        String summary = "Two streams for a k-distribution, with a clear and a cloudy region in each layer";
        twoStream(
                catalog.add(ShortwaveSolver.class, TwoStream.NAME, TwoStream.Shortwave.class, summary),
                Region.SHORTWAVE);
        twoStream(
                catalog.add(LongwaveSolver.class, TwoStream.NAME, TwoStream.Longwave.class, summary), Region.LONGWAVE);

        summary = "Two streams for a k-distribution, with clear, thin and thick regions in each layer";
        tripleclouds(
                catalog.add(ShortwaveSolver.class, Tripleclouds.NAME, Tripleclouds.Shortwave.class, summary),
                Region.SHORTWAVE);
        tripleclouds(
                catalog.add(LongwaveSolver.class, Tripleclouds.NAME, Tripleclouds.Longwave.class, summary),
                Region.LONGWAVE);

        summary = "Two streams for a k-distribution, with a random cloudy sub-column for each g-point";
        mcica(catalog.add(ShortwaveSolver.class, Mcica.NAME, Mcica.Shortwave.class, summary), Region.SHORTWAVE);
        mcica(catalog.add(LongwaveSolver.class, Mcica.NAME, Mcica.Longwave.class, summary), Region.LONGWAVE);

        summary = "Four streams for a k-distribution, with a random cloudy sub-column for each g-point";
        fourStream(
                catalog.add(ShortwaveSolver.class, FourStream.NAME, FourStream.Shortwave.class, summary),
                Region.SHORTWAVE);
        fourStream(
                catalog.add(LongwaveSolver.class, FourStream.NAME, FourStream.Longwave.class, summary),
                Region.LONGWAVE);
    }

    private static void twoStream(Registration solver, Region region) {
        solver.source("Meador and Weaver (1980); Zdunkowski et al. (1980); Shonk and Hogan (2008)")
                .limit("Cloud is homogeneous, whatever the input's fractional_std.");
        declareThinLayers(RegionSolver.describe(solver, region), region);
    }

    private static void tripleclouds(Registration solver, Region region) {
        solver.source("Shonk and Hogan (2008), as in ecRad (Hogan and Bozzo 2018)");
        declareThinLayers(RegionSolver.describe(Distribution.describe(solver), region), region);
    }

    private static void mcica(Registration solver, Region region) {
        solver.source("Pincus, Barker and Morcrette (2003), as in ecRad (Hogan and Bozzo 2018)");
        declareThinLayers(MonteCarloSolver.describe(solver, region, 2), region);
    }

    private static void fourStream(Registration solver, Region region) {
        MonteCarloSolver.describe(solver, region, 4)
                .source("Liou, Fu and Ackerman (1988), with the delta-M scaling of Wiscombe (1977)")
                .validity(
                        "Particles that give four moments, or Henyey-Greenstein ones with an asymmetry from -0.5 to 0.999");
    }

    private static void declareThinLayers(Registration solver, Region region) {
        if (region == Region.LONGWAVE) {
            solver.quirk(
                    "isothermal-balance",
                    "As in ecRad, a layer thinner than 0.001 emits in proportion to its optical depth, which is slightly more than it absorbs");
        }
    }
}
