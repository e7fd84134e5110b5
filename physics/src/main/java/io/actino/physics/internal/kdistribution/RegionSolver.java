package io.actino.physics.internal.kdistribution;

import io.actino.api.Columns;
import io.actino.api.ConfigurationException;
import io.actino.api.Fluxes;
import io.actino.api.GasOptics;
import io.actino.api.Inputs;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.api.Registration;
import io.actino.api.Settings;
import io.actino.api.Solver;
import io.actino.api.Spectrum;
import io.actino.physics.kdistribution.SolverParts;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Two streams in a column whose cloudy layers are divided into {@link CloudRegions}. */
abstract class RegionSolver implements Solver {
    private final KDistribution solver;

    /** Takes the spread of water by which cloud is split into a thin and a thick region, or none for homogeneous cloud. */
    RegionSolver(
            String name,
            Region region,
            @Nullable Distribution water,
            GasOptics gases,
            SolverParts parts,
            Settings settings) {
        if (!parts.overlap().adjacentOnly()) {
            throw new ConfigurationException("The " + name + " solver couples only adjacent layers, but the chosen "
                    + "overlap depends on a whole run of layers. Choose an overlap such as maximum-random, or for "
                    + "maximum overlap the solver mcica");
        }
        CloudMethod method = new CloudMethod(
                water == null ? List.of() : List.of(Inputs.CONDENSATE_VARIABILITY),
                (sky, group) -> new CloudRegions(sky, group, region, water));
        solver = new KDistribution(region, 2, gases, parts, settings, method);
    }

    static Registration describe(Registration solver, Region region) {
        solver.limit("The overlap must couple only adjacent layers, so maximum overlap is refused.");
        return KDistribution.describe(solver, region, 2);
    }

    @Override
    public Set<Quantity> inputs() {
        return solver.inputs();
    }

    @Override
    public Spectrum spectrum() {
        return solver.spectrum();
    }

    @Override
    public void solve(Columns columns, Fluxes fluxes) {
        solver.solve(columns, fluxes);
    }
}
