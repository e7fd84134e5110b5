package io.actino.physics.internal.photonpath;

import io.actino.api.Range;
import io.actino.api.ShortwaveBands;
import io.actino.api.Table;
import io.actino.physics.internal.solaroptics.SolarTables;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Bands from one scheme's rows of {@code sw-intervals.csv}. It is immutable. */
final class TabulatedBands implements ShortwaveBands {
    private final List<Band> bands = new ArrayList<>();
    private final double[][] rayleigh;

    @Inject
    TabulatedBands(Table intervals) {
        List<Range> wavelengths = SolarTables.wavelengths(intervals);
        rayleigh = new double[wavelengths.size()][];
        for (int i = 0; i < rayleigh.length; i++) {
            Table.Row row = intervals.rows().get(i);
            boolean nearInfrared = switch (row.text("region")) {
                case "visible" -> false;
                case "near-infrared" -> true;
                default -> throw row.refusal("region", "visible or near-infrared");
            };
            Band band = new Band(i, wavelengths.get(i), row.number("solar_fraction"), nearInfrared);
            bands.add(band);
            rayleigh[i] = row.series("rayleigh_");
            for (int step = 1; step <= 35; step++) {
                if (rayleighDepth(band, step / 35.0) < 0) {
                    throw row.refusal("rayleigh_0", "a polynomial that is not negative for any height of the sun");
                }
            }
        }
    }

    @Override
    public List<Band> bands() {
        return Collections.unmodifiableList(bands);
    }

    @Override
    public double rayleighDepth(Band band, double cosZenith) {
        return SolarTables.polynomial(rayleigh[band.index()], band.nearInfrared() ? 1 - cosZenith : cosZenith);
    }
}
