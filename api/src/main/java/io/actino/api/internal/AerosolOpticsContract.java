package io.actino.api.internal;

import io.actino.api.AerosolOptics;
import io.actino.api.Check;
import io.actino.api.Columns;
import io.actino.api.Contract;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.OpticsModel;
import io.actino.api.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What holds of the optics of any aerosol. */
public final class AerosolOpticsContract implements Contract<AerosolOptics> {
    @Override
    public List<Check<AerosolOptics>> checks() {
        return List.of(
                new Check<>(
                        "possible-optics",
                        "The optical depth is zero or more, the single-scattering albedo from 0 to 1, and the asymmetry"
                                + " between -1 and 1",
                        AerosolOpticsContract::possibleOptics),
                new Check<>(
                        "absent-aerosol",
                        "Aerosol that the part calls absent, so that solvers skip it, has no optical depth",
                        AerosolOpticsContract::absentAerosol),
                Check.independentRows(trial -> {
                    OpticsModel<Layers> model = trial.part().modelFor(trial.spectrum());
                    return cases -> trial.optics(model, cases.length, trial.layers(trial.columns(), 0, cases));
                }));
    }

    private static void possibleOptics(Trial<AerosolOptics> trial) {
        OpticsModel<Layers> model = trial.part().modelFor(trial.spectrum());
        for (int column = 0; column < trial.columns().size(); column++) {
            Layers layers = trial.layers(trial.columns(), column);
            Samples.requirePossibleOptics(
                    trial, model.spectrum(), trial.optics(model, layers.size(), layers), "%s Pa", layers.pressure());
        }
    }

    private static void absentAerosol(Trial<AerosolOptics> trial) {
        AerosolOptics aerosol = trial.part();
        OpticsModel<Layers> model = aerosol.modelFor(trial.spectrum());
        Columns.Builder clean = trial.columns().toBuilder();
        Inputs.AEROSOLS.forEach(clean::remove);
        for (Columns columns : List.of(trial.columns(), clean.build())) {
            if (!aerosol.isPresentIn(columns)) {
                double depth = Stream.of(trial.optics(model, Trial.CASES, trial.layers(columns, 0)))
                        .limit(model.spectrum().size())
                        .flatMapToDouble(Arrays::stream)
                        .sum();
                trial.require(depth == 0, "isPresentIn is false for a column whose optical depths sum to %s", depth);
            }
        }
    }
}
