package io.actino.physics.internal.kdistribution;

import io.actino.api.Columns;
import io.actino.api.ConfigurationException;
import io.actino.api.Inputs;
import io.actino.api.Quantity;
import io.actino.api.ShortwaveGasOptics;
import io.actino.api.Spectrum;
import io.actino.physics.SurfaceSpectrum;
import java.util.Arrays;

/** The sun and the surface's albedo. */
final class Sunlight implements Source {
    /** The sun counts as set below this cosine. */
    private static final double HORIZON = 1e-10;

    /** The beam through a horizontal plane at the top, W m⁻². */
    final double[] beam;

    final double[] albedo;
    final double[] directAlbedo;

    private final double[] shares;
    private final SurfaceSpectrum diffuseSurface;
    private final SurfaceSpectrum directSurface;
    private double cosine;

    Sunlight(ShortwaveGasOptics gases, Spectrum spectrum) {
        shares = gases.solarShares();
        double total = Arrays.stream(shares).sum();
        if (shares.length != spectrum.size() || !(Math.abs(total - 1) < 1e-6)) {
            throw new ConfigurationException("The gas optics gives " + shares.length + " solar shares that sum to "
                    + total + "; expected one for each of its " + spectrum.size() + " g-points, with a sum of 1");
        }
        beam = new double[Lanes.padded(shares.length)];
        albedo = new double[beam.length];
        directAlbedo = new double[beam.length];
        diffuseSurface = new SurfaceSpectrum(spectrum);
        directSurface = new SurfaceSpectrum(spectrum);
    }

    @Override
    public boolean select(Columns columns, int column) {
        cosine = columns.value(Inputs.COS_SOLAR_ZENITH_ANGLE, column);
        if (cosine < HORIZON) {
            return false;
        }
        double incoming = cosine * columns.value(Inputs.SOLAR_IRRADIANCE, column);
        for (int g = 0; g < shares.length; g++) {
            beam[g] = incoming * shares[g];
        }
        diffuseSurface.average(columns, Inputs.ALBEDO, column, albedo);
        Quantity direct = columns.has(Inputs.DIRECT_ALBEDO) ? Inputs.DIRECT_ALBEDO : Inputs.ALBEDO;
        directSurface.average(columns, direct, column, directAlbedo);
        return true;
    }

    /** Returns μ₀, the cosine of the solar zenith angle. */
    double cosine() {
        return cosine;
    }

    @Override
    public TwoStreams twoStreams(ColumnOptics optics, int regions) {
        return new TwoStreams(
                optics, new SolarLayers(optics, this), regions, () -> new SolarField(optics.layerCount(), this));
    }

    @Override
    public Streams fourStreams(ColumnOptics optics) {
        return new SolarFourStreams(optics, this);
    }
}
