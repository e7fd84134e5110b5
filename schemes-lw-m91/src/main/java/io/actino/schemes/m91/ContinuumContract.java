package io.actino.schemes.m91;

import io.actino.api.Check;
import io.actino.api.Columns;
import io.actino.api.Contract;
import io.actino.api.Gas;
import io.actino.api.Layers;
import io.actino.api.OpticsModel;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Spectrum;
import io.actino.api.Trial;
import java.util.Arrays;
import java.util.List;

/** What holds of any water-vapour continuum. */
final class ContinuumContract implements Contract<Continuum> {
    /** Wider than all measurements, but not so wide as the factor of ten between cm² g⁻¹ and m² kg⁻¹. */
    private static final Range LIKELY_WINDOW_DEPTH = new Range(0.1, 2.5);

    @Override
    public List<Check<Continuum>> checks() {
        return List.of(
                new Check<>(
                        "absorbs-only",
                        "The optical depth is zero or more, and nothing is scattered",
                        ContinuumContract::absorbsOnly),
                new Check<>(
                        "grows-with-vapour",
                        "Dry air has no continuum, and more vapour never absorbs less",
                        ContinuumContract::growsWithVapour),
                new Check<>(
                        "open-window",
                        "The absorption is in m2 kg-1: at 1000 cm-1 a moist column's optical depth is near 0.5, and"
                                + " from 0.1 to 2.5 unless it is zero",
                        ContinuumContract::openWindow),
                Check.independentRows(trial -> {
                    OpticsModel<Layers> model = trial.part().modelFor(trial.spectrum());
                    return cases -> trial.optics(model, cases.length, trial.layers(trial.columns(), 0, cases));
                }));
    }

    private static void absorbsOnly(Trial<Continuum> trial) {
        OpticsModel<Layers> model = trial.part().modelFor(trial.spectrum());
        int bands = model.spectrum().size();
        for (int column = 0; column < trial.columns().size(); column++) {
            Layers layers = trial.layers(trial.columns(), column);
            double[][] optics = trial.optics(model, layers.size(), layers);
            for (int band = 0; band < bands; band++) {
                for (int i = 0; i < layers.size(); i++) {
                    double depth = optics[band][i];
                    trial.require(
                            depth >= 0 && Double.isFinite(depth) && optics[bands + band][i] == 0,
                            "in band %s, at %s hPa and %s K, the optical depth is %s and the single-scattering albedo %s",
                            band + 1,
                            layers.pressure()[i] / 100,
                            layers.temperature()[i],
                            depth,
                            optics[bands + band][i]);
                }
            }
        }
    }

    private static void growsWithVapour(Trial<Continuum> trial) {
        OpticsModel<Layers> model = trial.part().modelFor(trial.spectrum());
        double[] before = new double[model.spectrum().size()];
        for (double humidity : new double[] {0, 1e-6, 1e-4, 1e-3, 1e-2, 4e-2}) {
            Columns columns = trial.columns().toBuilder()
                    .set(Gas.H2O.massRatio(), humidity)
                    .build();
            double[][] optics = trial.optics(model, 1, trial.layers(columns, 0, Trial.CASES - 1));
            for (int band = 0; band < before.length; band++) {
                double depth = optics[band][0];
                trial.require(
                        humidity > 0 ? depth >= before[band] : Math.abs(depth) <= 1e-9,
                        "in band %s the lowest layer's optical depth is %s at a humidity of %s kg kg-1; expected %s%s",
                        band + 1,
                        depth,
                        humidity,
                        humidity > 0 ? "at least " : "",
                        before[band]);
                before[band] = depth;
            }
        }
    }

    private static void openWindow(Trial<Continuum> trial) {
        Spectrum window = Spectrum.ofIntervals(Region.LONGWAVE, List.of(List.of(new Range(990, 1010))));
        OpticsModel<Layers> model = new OpticsModel<>(
                window, trial.part().modelFor(trial.spectrum()).in(window));
        double depth = Arrays.stream(trial.optics(model, Trial.CASES, trial.layers(trial.columns(), 0))[0])
                .sum();
        trial.require(depth == 0 || LIKELY_WINDOW_DEPTH.contains(depth), "the optical depth is %s", depth);
    }
}
