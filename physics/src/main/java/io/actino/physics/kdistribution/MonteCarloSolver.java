package io.actino.physics.kdistribution;

import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.GasOptics;
import io.actino.api.LongwaveSolver;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.api.Registration;
import io.actino.api.Settings;
import io.actino.api.ShortwaveSolver;
import io.actino.api.Solver;
import io.actino.api.Spectrum;
import io.actino.physics.internal.kdistribution.KDistribution;
import io.actino.physics.internal.kdistribution.SubColumns;
import java.util.Set;
import java.util.function.Function;

/**
 * A solver for k-distributions in which each g-point sees its own random cloudy sub-column (McICA; Pincus, Barker and
 * Morcrette 2003). A subclass says how light passes through one such column, and implements {@link ShortwaveSolver} or
 * {@link LongwaveSolver}.
 *
 * <pre>
 * final class MySolver extends MonteCarloSolver implements LongwaveSolver {
 *     &#64;Inject
 *     MySolver(LongwaveGasOptics gases, SolverParts parts, Settings settings) {
 *         super("my-solver", Region.LONGWAVE, 2, gases, parts, settings, MyTransfer::new);
 *     }
 * }
 *
 * MonteCarloSolver.describe(catalog.add(LongwaveSolver.class, "my-solver", MySolver.class, "..."), Region.LONGWAVE, 2);
 * </pre>
 */
public abstract class MonteCarloSolver implements Solver {
    private final KDistribution solver;

    /**
     * Prepares the optics and checks the overlap.
     *
     * @param name the solver's name, for messages
     * @param streams 2 or 4, which decides the scaling and the moments of each {@link Medium}
     * @param gases the gas optics of that region
     * @param transfer makes the transfer, once for each number of layers
     */
    protected MonteCarloSolver(
            String name,
            Region region,
            int streams,
            GasOptics gases,
            SolverParts parts,
            Settings settings,
            Function<GPointGroup, Transfer> transfer) {
        solver = new KDistribution(
                region,
                streams,
                gases,
                parts,
                settings,
                SubColumns.method(name, region, parts.overlap(), settings, transfer));
    }

    /** Declares the settings that such a solver reads and the limits that it has, and returns the registration. */
    public static Registration describe(Registration solver, Region region, int streams) {
        return KDistribution.describe(SubColumns.describe(solver), region, streams);
    }

    @Override
    public Set<Quantity> inputs() {
        return solver.inputs();
    }

    @Override
    public final Spectrum spectrum() {
        return solver.spectrum();
    }

    @Override
    public final void solve(Columns columns, Fluxes fluxes) {
        solver.solve(columns, fluxes);
    }
}
