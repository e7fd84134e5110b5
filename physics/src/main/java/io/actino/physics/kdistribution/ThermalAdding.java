package io.actino.physics.kdistribution;

import io.actino.kernels.Kernels;
import io.actino.physics.internal.kdistribution.ThermalField;

/**
 * The adding method for two streams of thermal radiation, over the surface of a {@link GPointGroup} and in its layout.
 * Fill in the four properties of every layer, call {@link #solve}, and read the fluxes.
 */
public final class ThermalAdding {
    private final ThermalField field;

    /** Makes the arrays for a group. */
    public ThermalAdding(GPointGroup group) {
        field = Kernels.create(ThermalField.class, group);
    }

    /** Returns the layers' reflectance. */
    public double[] reflectance() {
        return field.reflectance;
    }

    /** Returns the layers' transmittance. */
    public double[] transmittance() {
        return field.transmittance;
    }

    /** Returns what each layer emits from its top, W m⁻². */
    public double[] sourceUp() {
        return field.sourceUp;
    }

    /** Returns what each layer emits from its bottom, W m⁻². */
    public double[] sourceDown() {
        return field.sourceDown;
    }

    /** Finds the fluxes. */
    public void solve() {
        field.addLayers();
    }

    /** Returns the upward flux at every interface, W m⁻². */
    public double[] up() {
        return field.up;
    }

    /** Returns the downward flux at every interface, W m⁻². */
    public double[] down() {
        return field.down;
    }
}
