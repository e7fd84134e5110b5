package io.actino.physics.internal.kdistribution;

import io.actino.api.LongwaveGasOptics;
import io.actino.api.LongwaveSolver;
import io.actino.api.Region;
import io.actino.api.Settings;
import io.actino.api.ShortwaveGasOptics;
import io.actino.api.ShortwaveSolver;
import io.actino.physics.kdistribution.SolverParts;
import jakarta.inject.Inject;

/** The solver {@code two-stream}: a clear and a cloudy region in each layer. */
final class TwoStream {
    static final String NAME = "two-stream";

    private TwoStream() {}

    static final class Shortwave extends RegionSolver implements ShortwaveSolver {
        @Inject
        Shortwave(ShortwaveGasOptics gases, SolverParts parts, Settings settings) {
            super(NAME, Region.SHORTWAVE, null, gases, parts, settings);
        }
    }

    static final class Longwave extends RegionSolver implements LongwaveSolver {
        @Inject
        Longwave(LongwaveGasOptics gases, SolverParts parts, Settings settings) {
            super(NAME, Region.LONGWAVE, null, gases, parts, settings);
        }
    }
}
