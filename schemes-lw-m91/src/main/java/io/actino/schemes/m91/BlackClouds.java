package io.actino.schemes.m91;

import io.actino.api.Constants;
import io.actino.api.OpticalProperties;
import io.actino.physics.CloudColumn;
import io.actino.physics.RowMath;
import java.util.Arrays;

/**
 * Replaces each layer's semi-transparent cloud by a black one that covers less. The cloud is grey: its absorption is a
 * mean over the bands, weighted by the black-body flux at the layer's temperature.
 */
final class BlackClouds {
    /** Each layer's effective fraction for the downward flux. */
    final double[] forDownward;

    /** Each layer's effective fraction for the upward flux. */
    final double[] forUpward;

    private final CloudColumn cloud;
    private final double liquidEnhancement;
    private final double iceEnhancement;

    // Rows of the cloudy layers alone.
    private final double[] liquidDepth;
    private final double[] iceDepth;
    private final double[] emissivity;

    BlackClouds(EmissivityParts parts, int layers) {
        cloud = parts.cloud();
        liquidEnhancement = parts.cloudParts().liquidOptics().downwardEnhancement();
        iceEnhancement = parts.cloudParts().iceOptics().downwardEnhancement();
        forDownward = Rows.of(layers);
        forUpward = Rows.of(layers);
        liquidDepth = Rows.of(layers);
        iceDepth = Rows.of(layers);
        emissivity = Rows.of(layers);
    }

    /** Finds the absorption of the cloud that is selected. */
    void select(ColumnPlanck planck) {
        meanAbsorption(cloud.liquid(), planck, liquidDepth);
        meanAbsorption(cloud.ice(), planck, iceDepth);
    }

    /** Finds the fractions for paths that are so many times as long as those of diffuse radiation. */
    void lengthen(double factor) {
        double secant = factor * Constants.DIFFUSIVITY;
        findFractions(secant * liquidEnhancement, secant * iceEnhancement, forDownward);
        findFractions(secant, secant, forUpward);
    }

    /**
     * Gives the share of the sky that would be open from the top down to each layer's base if the layers of one cloud
     * absorbed one after another, as they really do, and did not hide behind the most opaque of them.
     */
    void trulyOpen(int layers, double[] open) {
        double aboveCloud = 1;
        double cover = 0;
        double hidden = 0;
        for (int k = 0; k < layers; k++) {
            if (cloud.fraction()[k] > 0) {
                cover = Math.max(cover, cloud.fraction()[k]);
                hidden += forUpward[k] * (1 - hidden / cover);
            } else {
                aboveCloud *= 1 - hidden;
                cover = 0;
                hidden = 0;
            }
            open[k] = aboveCloud * (1 - hidden);
        }
    }

    private void meanAbsorption(OpticalProperties phase, ColumnPlanck planck, double[] result) {
        for (int i = 0; i < cloud.count(); i++) {
            int layer = cloud.layers()[i];
            double absorbed = 0;
            double emitted = 0;
            for (int band = 0; band < phase.bands(); band++) {
                double weight = planck.inLayer[band][layer];
                absorbed += weight * phase.depth(band)[i] * (1 - phase.albedo(band)[i]);
                emitted += weight;
            }
            // A fitted black-body flux can be a little below zero in the cold.
            result[i] = Math.max(absorbed / emitted, 0);
        }
    }

    private void findFractions(double liquidFactor, double iceFactor, double[] result) {
        int count = cloud.count();
        for (int i = 0; i < count; i++) {
            emissivity[i] = liquidFactor * liquidDepth[i] + iceFactor * iceDepth[i];
        }
        RowMath.absorptance(count, emissivity, emissivity);
        Arrays.fill(result, 0);
        for (int i = 0; i < count; i++) {
            int layer = cloud.layers()[i];
            result[layer] = cloud.fraction()[layer] * emissivity[i];
        }
    }
}
