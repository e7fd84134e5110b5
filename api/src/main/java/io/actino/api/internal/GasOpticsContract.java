package io.actino.api.internal;

import io.actino.api.Check;
import io.actino.api.Contract;
import io.actino.api.GasOptics;
import io.actino.api.Layers;
import io.actino.api.Trial;
import java.util.List;

/** What holds of the absorption in any k-distribution. */
public final class GasOpticsContract implements Contract<GasOptics> {
    @Override
    public List<Check<GasOptics>> checks() {
        return List.of(
                new Check<>("possible-absorption", "Every g-point's optical depth is zero or more", trial -> {
                    GasOptics gases = trial.part();
                    for (int column = 0; column < trial.columns().size(); column++) {
                        Layers layers = trial.layers(trial.columns(), column);
                        Samples.requireAmounts(
                                trial, "an absorption optical depth", layers, absorption(trial, gases, layers));
                    }
                }),
                Check.independentRows(trial -> {
                    GasOptics gases = trial.part();
                    return cases -> absorption(trial, gases, trial.layers(trial.columns(), 0, cases));
                }));
    }

    /** Returns the optical depths as {@code [g-point][layer]}. */
    private static double[][] absorption(Trial<?> trial, GasOptics gases, Layers layers) {
        double[][] depth = trial.blank(layers.size(), gases.gPoints().size());
        gases.absorption(layers, depth);
        return Samples.transposed(depth);
    }
}
