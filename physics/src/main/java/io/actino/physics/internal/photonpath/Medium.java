package io.actino.physics.internal.photonpath;

import io.actino.api.OpticalProperties;
import io.actino.kernels.KernelMath;
import io.actino.kernels.Kernels;
import io.actino.kernels.Lane;
import io.actino.physics.ColumnOverlap;
import java.util.Arrays;

/** One band of a column without its gases: the background, the two parts of the sky, and the direct beam. */
class Medium {
    final Background background;
    final Sky clear;
    final Sky cloudy;

    /** The share of the sun's beam that air and aerosol let through to each level. */
    final double[] beam;

    /** The share of that beam which the clouds let through, as a mean over the whole sky. */
    final double[] beamPastCloud;

    final SunlitColumn sunlit;

    private final ColumnOverlap overlap;
    private final double[] intercepted;
    private final double[] scratch;
    private final double[] zeros;

    Medium(SunlitColumn sunlit, ColumnOverlap overlap) {
        this.sunlit = sunlit;
        this.overlap = overlap;
        background = Kernels.create(Background.class, sunlit);
        clear = Kernels.create(Sky.class, sunlit);
        cloudy = Kernels.create(Sky.class, sunlit);
        beam = Rows.of(sunlit.levels);
        beamPastCloud = Rows.of(sunlit.levels);
        intercepted = Rows.of(sunlit.layers);
        zeros = Rows.of(sunlit.layers);
        scratch = Rows.of(sunlit.layers);
    }

    /** Lights the clear sky, once the background is set. */
    void lightClearSky() {
        intercept(intercepted.length, background.depth, background.albedo, background.asymmetry, intercepted);
        clear.light(intercepted, overlap, background);
        if (background.hazy) {
            // The beam that is reported does without the second δ-scaling.
            intercept(scratch.length, background.depth, zeros, zeros, scratch);
        }
        attenuate(background.hazy ? scratch : intercepted);
    }

    private void attenuate(double[] lost) {
        double left = 1;
        beam[0] = left;
        for (int k = 0; k < sunlit.layers; k++) {
            left *= 1 - lost[k];
            beam[k + 1] = left;
        }
    }

    /** Lights the cloudy sky, after the clear one, from the optical properties of the cloudy layers in a band. */
    void lightCloudySky(OpticalProperties cloud, int band) {
        intercept(sunlit.cloudCount, cloud.depth(band), cloud.albedo(band), cloud.asymmetry(band), scratch);
        double left = 1;
        int level = 0;
        for (int c = 0; c < sunlit.cloudCount; c++) {
            int k = sunlit.cloudLayer[c];
            double lost = sunlit.cloudShare[c] * scratch[c];
            intercepted[k] += (1 - intercepted[k]) * lost;
            Arrays.fill(beamPastCloud, level, k + 1, 1 - sunlit.cover * (1 - left));
            left *= 1 - lost;
            level = k + 1;
        }
        Arrays.fill(beamPastCloud, level, sunlit.levels, 1 - sunlit.cover * (1 - left));
        cloudy.light(intercepted, overlap, background);
    }

    /** Gives the share of the sun's beam that each layer intercepts, but for the forward peak of its scattering. */
    void intercept(int size, double[] depth, double[] albedo, double[] asymmetry, double[] result) {
        for (@Lane int i = 0; i < size; i++) {
            result[i] =
                    KernelMath.absorptance(sunlit.secant * ((1 - albedo[i] * asymmetry[i] * asymmetry[i]) * depth[i]));
        }
    }
}
