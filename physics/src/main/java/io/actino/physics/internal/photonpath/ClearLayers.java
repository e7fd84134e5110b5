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
        reflectance = new double[layers];
        transmittance = new double[layers];
        roundTrip = new double[layers];
    }

    /** Makes these the given layers with a grey absorber, from its transmittances downward and upward. */
    void absorb(ClearLayers gasFree, double[] down, double[] up) {
        Rows.multiply(down.length, down, gasFree.transmittance, transmittance);
        for (int k = 0; k < down.length; k++) {
            double both = down[k] * up[k];
            reflectance[k] = both * gasFree.reflectance[k];
            roundTrip[k] = both * gasFree.roundTrip[k];
        }
    }
}
