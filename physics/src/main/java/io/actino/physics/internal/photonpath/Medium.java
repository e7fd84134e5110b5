package io.actino.physics.internal.photonpath;

import io.actino.api.OpticalProperties;
import io.actino.physics.ColumnOverlap;
import io.actino.physics.RowMath;
import java.util.Arrays;

/** One band of a column without its gases: the background, the two parts of the sky, and the direct beam. */
final class Medium {
    final Background background;
    final Sky clear;
    final Sky cloudy;

    /** The share of the sun's beam that air and aerosol let through to each level. */
    final double[] beam;

    /** The share of that beam which the clouds let through, as a mean over the whole sky. */
    final double[] beamPastCloud;

    private final Scene scene;
    private final ColumnOverlap overlap;
    private final double[] intercepted;
    private final double[] scratch;

    Medium(Scene scene, ColumnOverlap overlap) {
        this.scene = scene;
        this.overlap = overlap;
        background = new Background(scene);
        clear = new Sky(scene);
        cloudy = new Sky(scene);
        beam = new double[scene.levels];
        beamPastCloud = new double[scene.levels];
        intercepted = new double[scene.layers];
        scratch = new double[scene.layers];
    }

    /** Lights the clear sky, once the background is set. */
    void lightClearSky() {
        slantScaledDepth(scene.layers, background.depth, background.albedo, background.asymmetry, intercepted);
        RowMath.absorptance(scene.layers, intercepted, intercepted);
        clear.light(intercepted, overlap, background);
        if (background.isHazy()) {
            // The beam that is reported does without the second δ-scaling.
            Rows.scale(scene.layers, scene.secant, background.depth, scratch);
            RowMath.absorptance(scene.layers, scratch, scratch);
        }
        attenuate(background.isHazy() ? scratch : intercepted);
    }

    private void attenuate(double[] lost) {
        double left = 1;
        beam[0] = left;
        for (int k = 0; k < lost.length; k++) {
            left *= 1 - lost[k];
            beam[k + 1] = left;
        }
    }

    /** Lights the cloudy sky, after the clear one, from the optical properties of the cloudy layers in a band. */
    void lightCloudySky(OpticalProperties cloud, int band) {
        slantScaledDepth(scene.cloudCount, cloud.depth(band), cloud.albedo(band), cloud.asymmetry(band), scratch);
        RowMath.absorptance(scene.cloudCount, scratch, scratch);
        double left = 1;
        int level = 0;
        for (int c = 0; c < scene.cloudCount; c++) {
            int k = scene.cloudLayer[c];
            double lost = scene.cloudShare[c] * scratch[c];
            intercepted[k] += (1 - intercepted[k]) * lost;
            Arrays.fill(beamPastCloud, level, k + 1, 1 - scene.cover * (1 - left));
            left *= 1 - lost;
            level = k + 1;
        }
        Arrays.fill(beamPastCloud, level, scene.levels, 1 - scene.cover * (1 - left));
        cloudy.light(intercepted, overlap, background);
    }

    /** Gives the depth along the sun's beam without the forward peak of the scattering. */
    private void slantScaledDepth(int size, double[] depth, double[] albedo, double[] asymmetry, double[] result) {
        double secant = scene.secant;
        for (int i = 0; i < size; i++) {
            result[i] = secant * ((1 - albedo[i] * asymmetry[i] * asymmetry[i]) * depth[i]);
        }
    }
}
