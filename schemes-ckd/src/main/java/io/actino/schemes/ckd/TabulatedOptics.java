package io.actino.schemes.ckd;

import io.actino.api.Cache;
import io.actino.api.CloudOptics;
import io.actino.api.IceOptics;
import io.actino.api.LiquidOptics;
import io.actino.api.Settings;
import jakarta.inject.Inject;
import java.nio.file.Path;

/** Cloud optics from a table of wavelength and radius. */
class TabulatedOptics implements LiquidOptics, IceOptics, CloudOptics.Simple {
    private final ScatteringTable table;

    @Inject
    TabulatedOptics(ScatteringTable table) {
        this.table = table;
    }

    @Override
    public Particles optics(double wavelength, double radius) {
        return table.at(wavelength, radius);
    }

    @Override
    public double[] wavelengths() {
        return table.wavelengths();
    }

    @Override
    public double[] radii() {
        return table.radii();
    }

    /** The name of one of ecRad's scattering files. */
    record FileName(String name) {}

    /** The optics in a file that lies with ecCKD's. */
    static final class OfEcrad extends TabulatedOptics {
        @Inject
        OfEcrad(FileName file, Settings settings, Cache cache) {
            super(read(DataFiles.find(settings, file.name()), cache));
        }

        private static ScatteringTable read(Path path, Cache cache) {
            return cache.get(ScatteringTable.class, path, () -> TableFile.read(path, ScatteringTable::read));
        }
    }
}
