package io.actino.physics.internal.kdistribution;

import io.actino.api.LongwaveGasOptics;
import io.actino.api.LongwaveSolver;
import io.actino.api.Region;
import io.actino.api.Settings;
import io.actino.api.ShortwaveGasOptics;
import io.actino.api.ShortwaveSolver;
import io.actino.physics.kdistribution.SolverParts;
import jakarta.inject.Inject;

/** The solver {@code tripleclouds}: a clear, a thin and a thick region in each layer. */
final class Tripleclouds {
    static final String NAME = "tripleclouds";

    private Tripleclouds() {}

    static final class Shortwave extends RegionSolver implements ShortwaveSolver {
        @Inject
        Shortwave(ShortwaveGasOptics gases, SolverParts parts, Settings settings) {
            super(NAME, Region.SHORTWAVE, Distribution.of(settings), gases, parts, settings);
        }
    }

    static final class Longwave extends RegionSolver implements LongwaveSolver {
        @Inject
        Longwave(LongwaveGasOptics gases, SolverParts parts, Settings settings) {
            super(NAME, Region.LONGWAVE, Distribution.of(settings), gases, parts, settings);
        }
    }
}
