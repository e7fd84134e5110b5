package io.actino.physics.internal.thermaloptics;

import io.actino.api.LongwaveBands;
import io.actino.api.OpticalProperties;
import io.actino.api.Spectrum;
import io.actino.physics.MorcretteIntervals;
import java.util.Arrays;

/** What the tables of this package share: they give pure absorption in Morcrette's (1991) six intervals. */
final class SixIntervals {
    static final Spectrum SPECTRUM = LongwaveBands.spectrumOf(MorcretteIntervals.BANDS);

    private SixIntervals() {}

    static void scatterNothing(int size, OpticalProperties result) {
        for (int band = 0; band < result.bands(); band++) {
            Arrays.fill(result.albedo(band), 0, size, 0);
            Arrays.fill(result.asymmetry(band), 0, size, 0);
        }
    }
}
