package io.actino.schemes.ckd;

import io.actino.api.Cache;
import io.actino.api.GPointRows;
import io.actino.api.Layers;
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

        /** W m⁻², with a row for each temperature. */
        final GPointRows planck;

        Contents(TableFile file) {
            definition = Definition.read(file, Region.LONGWAVE);
            int size = definition.gPoints().size();
            temperatures = file.axis("temperature_planck", file.list("temperature_planck"));
            planck = RowBlend.rowsOf(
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

    @Override
    public void planck(int size, double[] temperature, double[][] flux) {
        GPointRows rows = newRows(size);
        for (int i = 0; i < size; i++) {
            planck(temperature[i], rows, i);
        }
        RowBlend.copy(size, rows, flux);
    }

    @Override
    public void computeColumn(Layers column, double skinTemperature, GPointRows absorption, GPointRows planck) {
        absorption(column, absorption);
        int layers = column.size();
        double[] top = column.temperatureTop();
        for (int i = 0; i < layers; i++) {
            planck(top[i], planck, i);
        }
        planck(column.temperatureBottom()[layers - 1], planck, layers);
        planck(skinTemperature, planck, layers + 1);
    }

    /** Above the table its last segment continues; below it the flux falls in proportion to the temperature. */
    private void planck(double temperature, GPointRows flux, int row) {
        Axis axis = contents.temperatures;
        double position = (temperature - axis.first()) / axis.step();
        int node = Math.max(Math.min((int) position, axis.size() - 2), 0);
        double warmer = position < 0 ? 0 : position - node;
        double colder = position < 0 ? temperature / axis.first() : 1 - warmer;
        BLEND.set(flux, row, contents.planck, colder, node, warmer, node + 1);
    }
}
