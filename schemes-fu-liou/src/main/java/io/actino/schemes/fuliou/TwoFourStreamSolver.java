package io.actino.schemes.fuliou;

import io.actino.api.LongwaveGasOptics;
import io.actino.api.LongwaveSolver;
import io.actino.api.Region;
import io.actino.api.Settings;
import io.actino.kernels.Kernels;
import io.actino.physics.kdistribution.MonteCarloSolver;
import io.actino.physics.kdistribution.SolverParts;
import jakarta.inject.Inject;

/** Solves random cloudy sub-columns by {@link TwoFourStreams}. */
final class TwoFourStreamSolver extends MonteCarloSolver implements LongwaveSolver {
    static final String NAME = "two-four-stream";

    /** The forward peak is taken out as for four streams. */
    static final int STREAMS = 4;

    @Inject
    TwoFourStreamSolver(LongwaveGasOptics gases, SolverParts parts, Settings settings) {
        super(
                NAME,
                Region.LONGWAVE,
                STREAMS,
                gases,
                parts,
                settings,
                group -> Kernels.create(TwoFourStreams.class, group));
    }
}
