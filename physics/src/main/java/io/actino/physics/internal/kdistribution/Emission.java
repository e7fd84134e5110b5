package io.actino.physics.internal.kdistribution;

import io.actino.api.Columns;
import io.actino.api.Inputs;
import io.actino.api.LongwaveGasOptics;
import io.actino.api.Spectrum;
import io.actino.physics.SurfaceSpectrum;

/** The Planck flux at a column's interfaces, and the surface's emission and reflection. */
final class Emission implements Source {
    /** The flux that the surface emits, W m⁻². */
    final double[] surface;

    /** One minus the surface's emissivity. */
    final double[] albedo;

    /** Whether cloud scatters, or only absorbs. */
    final boolean cloudScatters;

    private final LongwaveGasOptics gases;
    private final SurfaceSpectrum emissivity;

    // The interfaces, and then the skin.
    private double[] temperature = {};
    private double[][] planck = {};

    Emission(LongwaveGasOptics gases, Spectrum spectrum, boolean cloudScatters) {
        this.gases = gases;
        this.cloudScatters = cloudScatters;
        surface = new double[Lanes.padded(spectrum.size())];
        albedo = new double[surface.length];
        emissivity = new SurfaceSpectrum(spectrum);
    }

    @Override
    public boolean select(Columns columns, int column) {
        int skin = columns.layerCount() + 1;
        if (temperature.length <= skin) {
            temperature = new double[skin + 1];
            planck = new double[skin + 1][surface.length];
        }
        System.arraycopy(columns.get(Inputs.TEMPERATURE)[column], 0, temperature, 0, skin);
        temperature[skin] = columns.value(Inputs.SKIN_TEMPERATURE, column);
        gases.planck(skin + 1, temperature, planck);
        emissivity.average(columns, Inputs.EMISSIVITY, column, surface);
        for (int g = 0; g < surface.length; g++) {
            albedo[g] = 1 - surface[g];
            surface[g] *= planck[skin][g];
        }
        return true;
    }

    /** Returns the black-body flux, W m⁻², as {@code [interface][g-point]}. */
    double[][] planck() {
        return planck;
    }

    @Override
    public TwoStreams twoStreams(ColumnOptics optics, int regions) {
        return new TwoStreams(
                optics, new ThermalLayers(optics, this), regions, () -> new ThermalField(optics.layerCount(), this));
    }

    @Override
    public Streams fourStreams(ColumnOptics optics) {
        return new ThermalFourStreams(optics, this);
    }
}
