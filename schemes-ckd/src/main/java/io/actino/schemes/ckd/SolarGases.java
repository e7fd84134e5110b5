package io.actino.schemes.ckd;

import io.actino.api.Cache;
import io.actino.api.Constants;
import io.actino.api.GPointRows;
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
        final GPointRows rayleigh;

        Contents(TableFile file) {
            definition = Definition.read(file, Region.SHORTWAVE);
            int size = definition.gPoints().size();
            irradiance = file.values("solar_irradiance", Definition.NOT_NEGATIVE, size);
            rayleigh = RowBlend.rowsOf(
                    file.values("rayleigh_molar_scattering_coeff", Definition.NOT_NEGATIVE, size), size);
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
        GPointRows rows = newRows(layers.size());
        rayleigh(layers, rows);
        RowBlend.copy(layers.size(), rows, depth);
    }

    @Override
    public void computeColumn(Layers column, GPointRows absorption, GPointRows rayleigh, double[] solarShares) {
        absorption(column, absorption);
        rayleigh(column, rayleigh);
    }

    private void rayleigh(Layers layers, GPointRows depth) {
        double[] air = layers.mass();
        for (int i = 0; i < layers.size(); i++) {
            BLEND.set(depth, i, contents.rayleigh, air[i] / Constants.DRY_AIR_MOLAR_MASS, 0, 0, 0);
        }
    }
}
