package io.actino.api.internal;

import io.actino.api.Check;
import io.actino.api.Contract;
import io.actino.api.Range;
import io.actino.api.ShortwaveBands;
import io.actino.api.ShortwaveBands.Band;
import io.actino.api.Trial;
import java.util.List;

/** What holds of any division of the sunlight. */
public final class ShortwaveBandsContract implements Contract<ShortwaveBands> {
    private static final Range SUNLIGHT = new Range(1e-8, 1e-3);

    @Override
    public List<Check<ShortwaveBands>> checks() {
        return List.of(
                new Check<>(
                        "ordered-bands",
                        "The bands are numbered from 0, in metres, shortest first, and do not overlap",
                        ShortwaveBandsContract::orderedBands),
                new Check<>(
                        "all-sunlight",
                        "Each band has a share of the sunlight, and the shares sum to 1",
                        ShortwaveBandsContract::allSunlight),
                new Check<>("rayleigh", "The air scatters in every band", ShortwaveBandsContract::rayleigh));
    }

    private static void orderedBands(Trial<ShortwaveBands> trial) {
        List<Band> bands = trial.part().bands();
        double edge = SUNLIGHT.min();
        for (int i = 0; i < bands.size(); i++) {
            Range wavelengths = bands.get(i).wavelengths();
            trial.require(
                    bands.get(i).index() == i && wavelengths.min() >= edge && SUNLIGHT.contains(wavelengths.max()),
                    "the band at place %s has the index %s and runs from %s to %s m",
                    i,
                    bands.get(i).index(),
                    wavelengths.min(),
                    wavelengths.max());
            edge = wavelengths.max();
        }
    }

    private static void allSunlight(Trial<ShortwaveBands> trial) {
        double sum = 0;
        for (Band band : trial.part().bands()) {
            trial.require(band.solarShare() >= 0, "band %s has a share of %s", band.index() + 1, band.solarShare());
            sum += band.solarShare();
        }
        trial.require(Math.abs(sum - 1) <= 1e-6, "the shares sum to %s", sum);
    }

    private static void rayleigh(Trial<ShortwaveBands> trial) {
        ShortwaveBands bands = trial.part();
        for (Band band : bands.bands()) {
            for (double cosZenith : new double[] {0.03, 0.2, 0.5, 1}) {
                double depth = bands.rayleighDepth(band, cosZenith);
                trial.require(
                        depth > 0 && Double.isFinite(depth),
                        "band %s has a Rayleigh optical depth of %s where the zenith angle's cosine is %s",
                        band.index() + 1,
                        depth,
                        cosZenith);
            }
        }
    }
}
