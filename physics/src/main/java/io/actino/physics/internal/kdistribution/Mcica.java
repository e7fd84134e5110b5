package io.actino.physics.internal.kdistribution;

import io.actino.api.LongwaveGasOptics;
import io.actino.api.LongwaveSolver;
import io.actino.api.Region;
import io.actino.api.Settings;
import io.actino.api.ShortwaveGasOptics;
import io.actino.api.ShortwaveSolver;
import io.actino.physics.kdistribution.MonteCarloSolver;
import io.actino.physics.kdistribution.SolverParts;
import jakarta.inject.Inject;

/** The solver {@code mcica}: two streams in random sub-columns. */
final class Mcica {
    static final String NAME = "mcica";

    private Mcica() {}

    static final class Shortwave extends MonteCarloSolver implements ShortwaveSolver {
        @Inject
        Shortwave(ShortwaveGasOptics gases, SolverParts parts, Settings settings) {
            super(NAME, Region.SHORTWAVE, 2, gases, parts, settings, group -> Field.of(Region.SHORTWAVE, group));
        }
    }

    static final class Longwave extends MonteCarloSolver implements LongwaveSolver {
        @Inject
        Longwave(LongwaveGasOptics gases, SolverParts parts, Settings settings) {
            super(NAME, Region.LONGWAVE, 2, gases, parts, settings, group -> Field.of(Region.LONGWAVE, group));
        }
    }
}
