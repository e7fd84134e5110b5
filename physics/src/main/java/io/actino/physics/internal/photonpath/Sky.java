package io.actino.physics.internal.photonpath;

import io.actino.api.Constants;
import io.actino.physics.ColumnOverlap;

/**
 * The clear or the cloudy part of the sky in one band. Light turns from direct to diffuse on its way down, so each
 * layer is lit at its own effective angle.
 */
final class Sky {
    /** The share of the light that is still direct below each layer. */
    final double[] directBelow;

    /** The share of the light that is still direct above each layer. */
    final double[] directAbove;

    /** The effective secant of the light that enters each layer. */
    final double[] secant;

    final ClearLayers layers;

    private final Scene scene;

    Sky(Scene scene) {
        this.scene = scene;
        directBelow = new double[scene.layers];
        directAbove = new double[scene.layers];
        secant = new double[scene.layers];
        layers = new ClearLayers(scene.layers);
        directAbove[0] = 1;
    }

    /** Lights the layers, from the share of a beam that each intercepts. The shares overlap as clouds do. */
    void light(double[] intercepted, ColumnOverlap overlap, Background background) {
        int size = scene.layers;
        overlap.uncovered(intercepted, directBelow);
        System.arraycopy(directBelow, 0, directAbove, 1, size - 1);
        double excess = scene.secant - Constants.DIFFUSIVITY;
        for (int k = 0; k < size; k++) {
            secant[k] = Constants.DIFFUSIVITY + excess * directAbove[k];
        }
        background.reflect(secant, layers.reflectance, layers.transmittance);
        Rows.multiply(size, layers.transmittance, background.diffuseTransmittance, layers.roundTrip);
    }
}
