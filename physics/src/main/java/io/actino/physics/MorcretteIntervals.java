package io.actino.physics;

import io.actino.api.LongwaveBands.Band;
import io.actino.api.Range;
import java.util.List;

/** The six longwave intervals of Morcrette (1991), in which ECMWF's gases, clouds and aerosol were all tabulated. */
public final class MorcretteIntervals {
    /** The intervals in Morcrette's order, which is not that of the spectrum. */
    public static final List<Band> BANDS = List.of(
            new Band(0, List.of(new Range(0, 350), new Range(1450, 1880)), false),
            new Band(1, List.of(new Range(500, 800)), false),
            new Band(2, List.of(new Range(800, 970), new Range(1110, 1250)), true),
            new Band(3, List.of(new Range(970, 1110)), false),
            new Band(4, List.of(new Range(350, 500)), false),
            new Band(5, List.of(new Range(1250, 1450), new Range(1880, 2820)), false));

    private MorcretteIntervals() {}
}
