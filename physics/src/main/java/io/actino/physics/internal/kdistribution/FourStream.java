package io.actino.physics.internal.kdistribution;

import io.actino.api.LongwaveGasOptics;
import io.actino.api.LongwaveSolver;
import io.actino.api.Region;
import io.actino.api.Settings;
import io.actino.api.ShortwaveGasOptics;
import io.actino.api.ShortwaveSolver;
import io.actino.kernels.Kernels;
import io.actino.physics.kdistribution.GPointGroup;
import io.actino.physics.kdistribution.MonteCarloSolver;
import io.actino.physics.kdistribution.SolverParts;
import io.actino.physics.kdistribution.Transfer;
import jakarta.inject.Inject;

/** The solver {@code four-stream}: four streams in random sub-columns. */
final class FourStream {
    static final String NAME = "four-stream";

    private FourStream() {}

    static final class Shortwave extends MonteCarloSolver implements ShortwaveSolver {
        @Inject
        Shortwave(ShortwaveGasOptics gases, SolverParts parts, Settings settings) {
            super(
                    NAME,
                    Region.SHORTWAVE,
                    4,
                    gases,
                    parts,
                    settings,
                    group -> Kernels.create(SolarFourStreams.class, group));
        }
    }

    static final class Longwave extends MonteCarloSolver implements LongwaveSolver {
        @Inject
        Longwave(LongwaveGasOptics gases, SolverParts parts, Settings settings) {
            super(NAME, Region.LONGWAVE, 4, gases, parts, settings, Longwave::transfer);
        }

        private static Transfer transfer(GPointGroup group) {
            return group.scatters()
                    ? Kernels.create(ThermalFourStreams.class, group)
                    : Kernels.create(AbsorbingFourStreams.class, group);
        }
    }
}
