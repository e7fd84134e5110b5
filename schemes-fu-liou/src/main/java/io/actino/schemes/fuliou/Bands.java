package io.actino.schemes.fuliou;

import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Spectrum;
import java.util.List;
import java.util.stream.IntStream;

/** The scheme's bands in one region. Its tables number all 18 together, from the shortest wavelength. */
enum Bands {
    SOLAR(Region.SHORTWAVE, 0, 50_000, 14_500, 7700, 5250, 4000, 2850, 2500),

    /** The gap from 2500 to 2200 cm⁻¹ belongs to neither region. */
    THERMAL(Region.LONGWAVE, 6, 2200, 1900, 1700, 1400, 1250, 1100, 980, 800, 670, 540, 400, 280, 0);

    /** The place of the region's first band among all, from 0. */
    final int first;

    private final Region region;

    @SuppressWarnings("ImmutableEnumChecker") // It is an immutable list.
    private final List<Range> wavenumbers;

    Bands(Region region, int first, double... edges) {
        this.region = region;
        this.first = first;
        wavenumbers = IntStream.range(1, edges.length)
                .mapToObj(i -> new Range(edges[i], edges[i - 1]))
                .toList();
    }

    static Bands of(Region region) {
        return region == Region.SHORTWAVE ? SOLAR : THERMAL;
    }

    int size() {
        return wavenumbers.size();
    }

    /** Returns the edges, cm⁻¹, of a band that is counted from 0 within the region. */
    Range wavenumbers(int band) {
        return wavenumbers.get(band);
    }

    Spectrum spectrum() {
        return Spectrum.ofIntervals(region, wavenumbers.stream().map(List::of).toList());
    }
}
