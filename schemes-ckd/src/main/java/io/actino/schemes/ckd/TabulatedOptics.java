package io.actino.schemes.ckd;

import io.actino.api.Cache;
import io.actino.api.CloudOptics;
import io.actino.api.Condensate;
import io.actino.api.IceOptics;
import io.actino.api.LiquidOptics;
import io.actino.api.OpticsModel;
import io.actino.api.Range;
import io.actino.api.Settings;
import io.actino.api.Spectrum;
import jakarta.inject.Inject;
import java.nio.file.Path;

/** Cloud optics from one of ecRad's scattering tables, averaged over whatever bands a solver has. */
abstract class TabulatedOptics implements CloudOptics {
    private record Averaging(Path path, Spectrum spectrum) {}

    private final Path path;
    private final Cache cache;
    private final ScatteringTable table;

    private TabulatedOptics(Path path, Cache cache) {
        this.path = path;
        this.cache = cache;
        table = cache.get(ScatteringTable.class, path, () -> TableFile.read(path, ScatteringTable::new));
    }

    @Override
    public OpticsModel<Condensate> modelFor(Spectrum wanted) {
        BandOptics optics = cache.get(BandOptics.class, new Averaging(path, wanted), () -> table.average(wanted));
        return new OpticsModel<>(wanted, optics::compute);
    }

    @Override
    public Range radiusRange() {
        // The margin keeps a radius at a table's end, which is stored in 32 bits, from being reported as beyond it.
        return new Range(table.radii().first() * (1 - 1e-5), table.radii().last() * (1 + 1e-5));
    }

    /** Spheres of water, from Mie theory. */
    static final class Droplets extends TabulatedOptics implements LiquidOptics {
        @Inject
        Droplets(Settings settings, Cache cache) {
            super(DataFiles.find(settings, DataFiles.DROPLETS), cache);
        }
    }

    /** Hexagonal columns of ice. */
    static final class Ice extends TabulatedOptics implements IceOptics {
        @Inject
        Ice(Settings settings, Cache cache) {
            super(DataFiles.find(settings, DataFiles.ICE), cache);
        }
    }
}
