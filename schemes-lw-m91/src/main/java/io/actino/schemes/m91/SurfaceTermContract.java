package io.actino.schemes.m91;

import io.actino.api.Check;
import io.actino.api.Contract;
import io.actino.api.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What holds of any way to share the surface's signal among the bands. */
final class SurfaceTermContract implements Contract<SurfaceTerm> {
    @Override
    public List<Check<SurfaceTerm>> checks() {
        return List.of(
                new Check<>("same-total", "Sharing the excess among the bands keeps its sum", trial -> {
                    SurfaceTerm term = trial.part();
                    for (double size : new double[] {-30, 1e-3, 12}) {
                        double[] excess = excess(trial, size);
                        double before = Arrays.stream(excess).sum();
                        double after =
                                Arrays.stream(shared(trial, term, excess)).sum();
                        trial.require(Math.abs(after - before) <= 1e-9, "%s W m-2 became %s", before, after);
                    }
                }),
                new Check<>(
                        "no-excess",
                        "A surface that is no different from the air sends no signal in any band",
                        trial -> {
                            for (double share : shared(trial, trial.part(), excess(trial, 0))) {
                                trial.require(Math.abs(share) <= 1e-9, "a band was given %s W m-2", share);
                            }
                        }));
    }

    private static double[] excess(Trial<SurfaceTerm> trial, double size) {
        return IntStream.range(0, trial.spectrum().size())
                .mapToDouble(band -> size * Math.cos(band))
                .toArray();
    }

    private static double[] shared(Trial<SurfaceTerm> trial, SurfaceTerm term, double[] excess) {
        int[] bands = IntStream.range(0, excess.length).toArray();
        term.share(excess, trial.row("the skin's emission", bands, band -> 120.0 / (band + 1)));
        return excess;
    }
}
