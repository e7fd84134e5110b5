package io.actino.schemes.ckd;

import io.actino.api.Cache;
import io.actino.api.Constants;
import io.actino.api.Layers;
import io.actino.api.Region;
import io.actino.api.Settings;
import io.actino.api.ShortwaveGasOptics;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Arrays;

/** ecCKD's gas optics for sunlight. */
final class SolarGases extends EcckdGases implements ShortwaveGasOptics {
    /** What is read from a file, once for all threads. */
    private static final class Contents {
        final Definition definition;
        final double[] irradiance;

        /** m² per mole of air. */
        final double[] rayleigh;

        Contents(TableFile file) {
            definition = Definition.read(file, Region.SHORTWAVE);
            int size = definition.gPoints().size();
            irradiance = file.values("solar_irradiance", Definition.NOT_NEGATIVE, size);
            rayleigh = file.values("rayleigh_molar_scattering_coeff", Definition.NOT_NEGATIVE, size);
        }
    }

    private final Contents contents;

    @Inject
    SolarGases(Settings settings, Cache cache) {
        this(read(DataFiles.find(settings, settings.get(DataFiles.SHORTWAVE_FILE)), cache));
    }

    private SolarGases(Contents contents) {
        super(contents.definition);
        this.contents = contents;
    }

    private static Contents read(Path path, Cache cache) {
        return cache.get(Contents.class, path, () -> TableFile.read(path, Contents::new));
    }

    @Override
    public double[] solarShares() {
        double total = Arrays.stream(contents.irradiance).sum();
        return Arrays.stream(contents.irradiance).map(part -> part / total).toArray();
    }

    @Override
    public void rayleigh(Layers layers, double[][] depth) {
        double[] air = layers.mass();
        for (int i = 0; i < layers.size(); i++) {
            scale(air[i] / Constants.DRY_AIR_MOLAR_MASS, contents.rayleigh, depth[i]);
        }
    }

    private static void scale(double moles, double[] coefficient, double[] depth) {
        for (int g = 0; g < coefficient.length; g++) {
            depth[g] = moles * coefficient[g];
        }
    }
}
