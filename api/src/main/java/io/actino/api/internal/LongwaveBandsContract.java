package io.actino.api.internal;

import io.actino.api.Check;
import io.actino.api.Contract;
import io.actino.api.LongwaveBands;
import io.actino.api.LongwaveBands.Band;
import io.actino.api.Range;
import io.actino.api.Trial;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** What holds of any division of the thermal spectrum. */
public final class LongwaveBandsContract implements Contract<LongwaveBands> {
    @Override
    public List<Check<LongwaveBands>> checks() {
        return List.of(
                new Check<>(
                        "ordered-bands",
                        "The bands are numbered from 0, and do not overlap",
                        LongwaveBandsContract::orderedBands),
                new Check<>(
                        "black-body",
                        "Together the bands emit what Stefan and Boltzmann's law gives, to a hundredth",
                        LongwaveBandsContract::blackBody),
                new Check<>(
                        "rising-emission",
                        "In each band the emission is zero or more, and never falls as the temperature rises",
                        LongwaveBandsContract::risingEmission),
                Check.independentRows(trial -> {
                    LongwaveBands bands = trial.part();
                    return cases -> emission(trial, bands, Samples.temperatures(trial, bands, cases));
                }));
    }

    private static void orderedBands(Trial<LongwaveBands> trial) {
        List<Band> bands = trial.part().bands();
        for (int i = 0; i < bands.size(); i++) {
            trial.require(
                    bands.get(i).index() == i,
                    "the band at place %s has the index %s",
                    i,
                    bands.get(i).index());
        }
        double edge = 0;
        for (Range interval : bands.stream()
                .flatMap(band -> band.wavenumbers().stream())
                .sorted(Comparator.comparingDouble(Range::min))
                .toList()) {
            trial.require(interval.min() >= edge, "an interval starts at %s cm-1, before %s", interval.min(), edge);
            edge = interval.max();
        }
    }

    private static void blackBody(Trial<LongwaveBands> trial) {
        LongwaveBands bands = trial.part();
        double[] temperature = Samples.temperatures(trial, bands, Samples.all());
        double[][] emission = Samples.transposed(emission(trial, bands, temperature));
        for (int i = 0; i < temperature.length; i++) {
            Samples.requireBlackBody(
                    trial, temperature[i], Arrays.stream(emission[i]).sum());
        }
    }

    private static void risingEmission(Trial<LongwaveBands> trial) {
        LongwaveBands bands = trial.part();
        double[] temperature = Samples.temperatures(trial, bands, Samples.all());
        Samples.requireRising(trial, "band", temperature, emission(trial, bands, temperature));
    }

    private static double[][] emission(Trial<LongwaveBands> trial, LongwaveBands bands, double[] temperature) {
        List<Band> all = bands.bands();
        double[][] flux = trial.blank(all.size(), temperature.length);
        for (int i = 0; i < flux.length; i++) {
            bands.emission(all.get(i), temperature.length, temperature, flux[i]);
        }
        return flux;
    }
}
