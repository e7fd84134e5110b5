package io.actino.physics.internal.kdistribution;

import io.actino.api.Columns;
import io.actino.api.ConfigurationException;
import io.actino.api.GPoints;
import io.actino.api.GasOptics;
import io.actino.api.Inputs;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.api.ShortwaveGasOptics;
import io.actino.api.Spectrum;
import io.actino.physics.SurfaceSpectrum;
import java.util.Arrays;
import java.util.List;

/** The sun above one column and the surface beneath it. */
final class Boundaries {
    /** The sun counts as set below this cosine. */
    private static final double HORIZON = 1e-10;

    /** The surface's albedo in each band of the particles' spectrum; in the longwave, its emissivity. */
    final double[] surface;

    final double[] directAlbedo;

    /** Each g-point's share of the sunlight, which the gas optics may change for each column. */
    final double[] solarShares;

    /** μ₀, the cosine of the solar zenith angle. */
    double cosine;

    /** The beam through a horizontal plane at the top, W m⁻². */
    double incoming;

    private final Region region;
    private final double[] usualShares;
    private final SurfaceSpectrum diffuseSurface;
    private final SurfaceSpectrum directSurface;

    Boundaries(Region region, GasOptics gases, GPoints gPoints, Spectrum spectrum) {
        this.region = region;
        usualShares = region == Region.SHORTWAVE ? sharesOf((ShortwaveGasOptics) gases, gPoints.size()) : new double[0];
        solarShares = usualShares.clone();
        surface = new double[spectrum.size()];
        directAlbedo = new double[spectrum.size()];
        diffuseSurface = new SurfaceSpectrum(spectrum);
        directSurface = new SurfaceSpectrum(spectrum);
    }

    private static double[] sharesOf(ShortwaveGasOptics gases, int gPoints) {
        double[] shares = gases.solarShares();
        double total = Arrays.stream(shares).sum();
        if (shares.length != gPoints || !(Math.abs(total - 1) < 1e-6)) {
            throw new ConfigurationException("The gas optics gives " + shares.length + " solar shares that sum to "
                    + total + "; expected one for each of its " + gPoints + " g-points, with a sum of 1");
        }
        return shares;
    }

    List<Quantity> inputs() {
        return region == Region.SHORTWAVE
                ? List.of(Inputs.SOLAR_IRRADIANCE, Inputs.COS_SOLAR_ZENITH_ANGLE, Inputs.ALBEDO, Inputs.DIRECT_ALBEDO)
                : List.of(Inputs.EMISSIVITY);
    }

    /** Moves to a column, and returns whether it has any radiation. */
    boolean select(Columns columns, int column) {
        if (region == Region.LONGWAVE) {
            diffuseSurface.average(columns, Inputs.EMISSIVITY, column, surface);
            return true;
        }
        cosine = columns.value(Inputs.COS_SOLAR_ZENITH_ANGLE, column);
        if (cosine < HORIZON) {
            return false;
        }
        incoming = cosine * columns.value(Inputs.SOLAR_IRRADIANCE, column);
        System.arraycopy(usualShares, 0, solarShares, 0, solarShares.length);
        diffuseSurface.average(columns, Inputs.ALBEDO, column, surface);
        Quantity direct = columns.has(Inputs.DIRECT_ALBEDO) ? Inputs.DIRECT_ALBEDO : Inputs.ALBEDO;
        directSurface.average(columns, direct, column, directAlbedo);
        return true;
    }
}
