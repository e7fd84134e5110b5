package io.actino.physics.internal.kdistribution;

import io.actino.api.Catalog;
import io.actino.api.LongwaveSolver;
import io.actino.api.Plugin;
import io.actino.api.Registration;
import io.actino.api.ShortwaveSolver;
import io.actino.physics.CloudColumn;

/** The solvers for k-distributions, in both spectral regions. */
public final class KDistributionPlugin implements Plugin {
    @Override
    public void register(Catalog catalog) {
        for (Method method : Method.values()) {
            Registration solar = catalog.add(ShortwaveSolver.class, method.key(), SolarSolver.class, summary(method));
            describe(solar, method);
            solar.limit("The atmosphere is flat, and the direct beam includes the particles' forward peak.");
            Registration thermal =
                    catalog.add(LongwaveSolver.class, method.key(), ThermalSolver.class, summary(method));
            describe(thermal, method);
            thermal.reads(KDistributionSolver.CLOUD_SCATTERING)
                    .limit("Aerosol only absorbs, and so does cloud unless cloud-scattering = true.");
            if (method != Method.FOUR_STREAM) {
                thermal.quirk(
                        "isothermal-balance",
                        "As in ecRad, a layer thinner than 0.001 emits in proportion to its optical depth, which is slightly more than it absorbs");
            }
        }
    }

    private static String summary(Method method) {
        return switch (method) {
            case TWO_STREAM -> "Two streams for a k-distribution, with a clear and a cloudy region in each layer";
            case TRIPLECLOUDS -> "Two streams for a k-distribution, with clear, thin and thick regions in each layer";
            case MCICA -> "Two streams for a k-distribution, with a random cloudy sub-column for each g-point";
            case FOUR_STREAM -> "Four streams for a k-distribution, with a random cloudy sub-column for each g-point";
        };
    }

    private static String source(Method method) {
        return switch (method) {
            case TWO_STREAM -> "Meador and Weaver (1980); Zdunkowski et al. (1980); Shonk and Hogan (2008)";
            case TRIPLECLOUDS -> "Shonk and Hogan (2008), as in ecRad (Hogan and Bozzo 2018)";
            case MCICA -> "Pincus, Barker and Morcrette (2003), as in ecRad (Hogan and Bozzo 2018)";
            case FOUR_STREAM -> "Liou, Fu and Ackerman (1988), with the delta-M scaling of Wiscombe (1977)";
        };
    }

    private static void describe(Registration solver, Method method) {
        solver.source(source(method)).given(Method.class, () -> method).reads(CloudColumn.INHOMOGENEITY);
        if (method.variesWater()) {
            solver.reads(KDistributionSolver.DISTRIBUTION)
                    .limit("Cloud is homogeneous unless fractional_std or atmosphere.condensate-variability is given.");
        } else {
            solver.limit("Cloud is homogeneous, whatever the input's fractional_std.");
        }
        if (method.isRandom()) {
            solver.reads(KDistributionSolver.SEED_OFFSET)
                    .limit("A partly cloudy column has random noise, which can reach tens of W m-2. "
                            + "It vanishes in the mean, and the same column always gets the same draw.")
                    .limit("The overlap must couple only adjacent layers, or be maximum overlap.");
        } else {
            solver.limit("The overlap must couple only adjacent layers, so maximum overlap is refused.");
        }
        if (method == Method.FOUR_STREAM) {
            solver.validity("Henyey-Greenstein particles with an asymmetry from -0.5 to 0.999");
        }
    }
}
