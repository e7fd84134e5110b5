package io.actino.physics.internal.kdistribution;

import io.actino.api.Columns;
import io.actino.api.GasOptics;
import io.actino.api.Layers;
import io.actino.api.OpticalProperties;
import io.actino.api.OpticsModel;
import io.actino.api.Region;
import io.actino.api.ShortwaveGasOptics;
import io.actino.physics.CloudColumn;
import java.util.stream.IntStream;

/** The optical properties of one column's gases, aerosol and cloud at every g-point. */
final class ColumnOptics {
    /** The gases' absorption optical depth, {@code [layer][g-point]}. */
    final double[][] absorption;

    /** The gases' scattering optical depth; the shortwave alone has any. */
    final double[][] rayleigh;

    /** The numbers of all the layers. */
    final int[] allLayers;

    /** The cloud, within its own area; only the cloudy layers are set. */
    final Particles cloud;

    private final GasOptics gases;
    private final CloudColumn clouds;
    private final OpticsModel.Kernel<Layers> aerosolKernel;
    private final OpticalProperties aerosolRows;
    private final Particles aerosol;
    private final Layers layers = new Layers();
    private boolean hasAerosol;

    ColumnOptics(
            int layerCount,
            int gPoints,
            GasOptics gases,
            OpticsModel.Kernel<Layers> aerosolKernel,
            CloudColumn clouds) {
        this.gases = gases;
        this.aerosolKernel = aerosolKernel;
        this.clouds = clouds;
        absorption = new double[layerCount][Lanes.padded(gPoints)];
        rayleigh = new double[layerCount][Lanes.padded(gPoints)];
        allLayers = IntStream.range(0, layerCount).toArray();
        cloud = new Particles(layerCount, gPoints);
        aerosol = new Particles(layerCount, gPoints);
        aerosolRows = new OpticalProperties(gPoints, layerCount);
    }

    /** Computes the properties of a column, at which the cloud must already point. */
    void compute(Columns columns, int column, Region region, boolean withAerosol) {
        layers.select(columns, column);
        gases.absorption(layers, absorption);
        if (region == Region.SHORTWAVE) {
            ((ShortwaveGasOptics) gases).rayleigh(layers, rayleigh);
        }
        hasAerosol = withAerosol;
        if (withAerosol) {
            aerosolKernel.compute(layerCount(), layers, aerosolRows);
            aerosol.set(aerosolRows, allLayers, layerCount());
        }
        if (clouds.count() > 0) {
            cloud.set(clouds.mixture(), clouds.layers(), clouds.count());
        }
    }

    int layerCount() {
        return allLayers.length;
    }

    /** Returns the highest cloudy layer of a column that has one. */
    int cloudTop() {
        return clouds.layers()[0];
    }

    /** Starts a batch on all the layers. */
    void startAll(Batch batch, int first) {
        batch.start(allLayers, layerCount(), first);
    }

    /** Starts a batch on the cloudy layers. */
    void startCloudy(Batch batch, int first) {
        batch.start(clouds.layers(), clouds.count(), first);
    }

    /** Gathers a batch's aerosol, if there is any, and returns whether there is. */
    boolean gatherAerosol(Batch batch, ParticleRows rows) {
        if (hasAerosol) {
            rows.gather(batch, aerosol);
        }
        return hasAerosol;
    }
}
