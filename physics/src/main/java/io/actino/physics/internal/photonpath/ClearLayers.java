package io.actino.physics.internal.photonpath;

/** How the cloud-free part of every layer returns and passes light, in one scattering problem. */
final class ClearLayers {
    /** The reflectance for light from above. */
    final double[] reflectance;

    /** The transmittance for light from above. */
    final double[] transmittance;

    /** The transmittance down through the layer and diffusely back up. */
    final double[] roundTrip;

    ClearLayers(int layers) {
        reflectance = Rows.of(layers);
        transmittance = Rows.of(layers);
        roundTrip = Rows.of(layers);
    }
}
