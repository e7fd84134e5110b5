package io.actino.schemes.ckd;

import io.actino.api.Cache;
import io.actino.api.LongwaveGasOptics;
import io.actino.api.Region;
import io.actino.api.Settings;
import jakarta.inject.Inject;
import java.nio.file.Path;

/** ecCKD's gas optics for thermal radiation. */
final class ThermalGases extends EcckdGases implements LongwaveGasOptics {
    /** What is read from a file, once for all threads. */
    private static final class Contents {
        final Definition definition;
        final Axis temperatures;

        /** W m⁻² as {@code [temperature][g-point]}. */
        final double[][] planck;

        Contents(TableFile file) {
            definition = Definition.read(file, Region.LONGWAVE);
            int size = definition.gPoints().size();
            temperatures = file.axis("temperature_planck", file.list("temperature_planck"));
            planck = TableFile.rows(
                    file.values("planck_function", Definition.NOT_NEGATIVE, temperatures.size(), size), size);
        }
    }

    private final Contents contents;

    @Inject
    ThermalGases(Settings settings, Cache cache) {
        this(read(DataFiles.find(settings, settings.get(DataFiles.LONGWAVE_FILE)), cache));
    }

    private ThermalGases(Contents contents) {
        super(contents.definition);
        this.contents = contents;
    }

    private static Contents read(Path path, Cache cache) {
        return cache.get(Contents.class, path, () -> TableFile.read(path, Contents::new));
    }

    /** Above the table its last segment continues; below it the flux falls in proportion to the temperature. */
    @Override
    public void planck(int size, double[] temperature, double[][] flux) {
        Axis axis = contents.temperatures;
        for (int i = 0; i < size; i++) {
            double position = (temperature[i] - axis.first()) / axis.step();
            int node = Math.max(Math.min((int) position, axis.size() - 2), 0);
            double warmer = position < 0 ? 0 : position - node;
            double colder = position < 0 ? temperature[i] / axis.first() : 1 - warmer;
            blend(colder, contents.planck[node], warmer, contents.planck[node + 1], flux[i]);
        }
    }

    private static void blend(double p, double[] a, double q, double[] b, double[] result) {
        for (int g = 0; g < a.length; g++) {
            result[g] = p * a[g] + q * b[g];
        }
    }
}
