package io.actino.physics.internal.thermaloptics;

import io.actino.api.OpticalProperties;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Spectrum;
import java.util.Arrays;
import java.util.List;

/** What the tables of this package share: they give pure absorption in Morcrette's (1991) six intervals. */
final class SixIntervals {
    static final Spectrum SPECTRUM = Spectrum.ofIntervals(
            Region.LONGWAVE,
            List.of(
                    List.of(new Range(0, 350), new Range(1450, 1880)),
                    List.of(new Range(500, 800)),
                    List.of(new Range(800, 970), new Range(1110, 1250)),
                    List.of(new Range(970, 1110)),
                    List.of(new Range(350, 500)),
                    List.of(new Range(1250, 1450), new Range(1880, 2820))));

    private SixIntervals() {}

    static void scatterNothing(int size, OpticalProperties result) {
        for (int band = 0; band < result.bands(); band++) {
            Arrays.fill(result.albedo(band), 0, size, 0);
            Arrays.fill(result.asymmetry(band), 0, size, 0);
        }
    }
}
