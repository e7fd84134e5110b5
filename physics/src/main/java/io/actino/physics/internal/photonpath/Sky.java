package io.actino.physics.internal.photonpath;

import io.actino.api.Constants;
import io.actino.kernels.Lane;
import io.actino.physics.ColumnOverlap;

/**
 * The clear or the cloudy part of the sky in one band. Light turns from direct to diffuse on its way down, so each
 * layer is lit at its own effective angle.
 */
class Sky {
    /** The share of the light that is still direct below each layer. */
    final double[] directBelow;

    /** The share of the light that is still direct above each layer. */
    final double[] directAbove;

    /** The effective secant of the light that enters each layer. */
    final double[] secant;

    final ClearLayers layers;

    final SunlitColumn sunlit;

    Sky(SunlitColumn sunlit) {
        this.sunlit = sunlit;
        directBelow = Rows.of(sunlit.layers);
        directAbove = Rows.of(sunlit.layers);
        secant = Rows.of(sunlit.layers);
        layers = new ClearLayers(sunlit.layers);
        directAbove[0] = 1;
    }

    /** Lights the layers, from the share of a beam that each intercepts. The shares overlap as clouds do. */
    void light(double[] intercepted, ColumnOverlap overlap, Background background) {
        int size = sunlit.layers;
        overlap.uncovered(intercepted, directBelow);
        System.arraycopy(directBelow, 0, directAbove, 1, size - 1);
        double excess = sunlit.secant - Constants.DIFFUSIVITY;
        for (@Lane int k = 0; k < secant.length; k++) {
            double effective = Constants.DIFFUSIVITY + excess * directAbove[k];
            Background.Response above = background.response(k, effective);
            layers.roundTrip[k] = above.transmittance() * background.diffuseTransmittance[k];
            layers.reflectance[k] = above.reflectance();
            layers.transmittance[k] = above.transmittance();
            secant[k] = effective;
        }
    }
}
