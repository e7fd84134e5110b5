package io.actino.physics.internal.kdistribution;

import io.actino.api.Columns;
import io.actino.api.GPointRows;
import io.actino.api.GasOptics;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.LongwaveGasOptics;
import io.actino.api.OpticalRows;
import io.actino.api.OpticsModel;
import io.actino.api.Region;
import io.actino.api.ShortwaveGasOptics;
import io.actino.physics.CloudColumn;
import org.jspecify.annotations.Nullable;

/** The optical properties and the sources of one column, at every g-point. */
final class ColumnOptics {
    final Region region;
    final Boundaries boundaries;
    final CloudColumn clouds;

    /** The gases' absorption optical depth. */
    final GPointRows absorption;

    /** The gases' scattering optical depth, in the shortwave. */
    final GPointRows rayleigh;

    /** The black-body flux at the interfaces and then at the skin, W m⁻², in the longwave. */
    final GPointRows planck;

    /** The cloud within its own area, with a row for each cloudy layer. */
    final Particles cloud;

    final Particles aerosol;

    private final GasOptics gases;
    private final OpticalRows aerosolRows;
    private final Layers layers = new Layers();

    ColumnOptics(
            Region region,
            GasOptics gases,
            GPointRows absorption,
            Boundaries boundaries,
            CloudColumn clouds,
            Particles cloud,
            Particles aerosol) {
        this.region = region;
        this.gases = gases;
        this.absorption = absorption;
        this.boundaries = boundaries;
        this.clouds = clouds;
        this.cloud = cloud;
        this.aerosol = aerosol;
        boolean solar = region == Region.SHORTWAVE;
        rayleigh = new GPointRows(solar ? absorption.rows() : 0, absorption.gPoints());
        planck = new GPointRows(solar ? 0 : absorption.rows() + 2, absorption.gPoints());
        aerosolRows = new OpticalRows(absorption.rows(), aerosol.absorption.gPoints());
    }

    /** Computes a column, at which the cloud and the boundaries already point. Without a kernel there is no aerosol. */
    void compute(Columns columns, int column, OpticsModel.@Nullable Kernel<Layers> aerosolKernel) {
        layers.select(columns, column);
        if (region == Region.SHORTWAVE) {
            ((ShortwaveGasOptics) gases).computeColumn(layers, absorption, rayleigh, boundaries.solarShares);
        } else {
            double skin = columns.value(Inputs.SKIN_TEMPERATURE, column);
            ((LongwaveGasOptics) gases).computeColumn(layers, skin, absorption, planck);
        }
        if (aerosolKernel == null) {
            aerosol.set(0);
        } else {
            aerosolKernel.computeRows(layers.size(), layers, aerosolRows);
            aerosol.set(layers.size(), aerosolRows);
        }
        if (clouds.count() == 0) {
            cloud.set(0);
        } else {
            cloud.set(clouds.count(), clouds.liquidRows(), clouds.iceRows());
        }
    }
}
