package io.actino.api.internal;

import io.actino.api.AerosolOptics;
import io.actino.api.Check;
import io.actino.api.Columns;
import io.actino.api.Contract;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.OpticsModel;
import io.actino.api.Quantity;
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
                    Columns hazy = hazy(trial);
                    return cases -> trial.optics(model, cases.length, trial.layers(hazy, 0, cases));
                }));
    }

    /** Returns the sample columns with a little of every further aerosol that the part reads. */
    private static Columns hazy(Trial<AerosolOptics> trial) {
        Columns.Builder hazy = trial.columns().toBuilder();
        for (Quantity input : trial.part().inputs()) {
            if (input.group() == Quantity.Group.AEROSOL && !trial.columns().has(input)) {
                hazy.set(input, input.range().limit(input.unit().equals("1") ? 1e-3 : 1e-8));
            }
        }
        return hazy.build();
    }

    private static void possibleOptics(Trial<AerosolOptics> trial) {
        OpticsModel<Layers> model = trial.part().modelFor(trial.spectrum());
        Columns hazy = hazy(trial);
        for (int column = 0; column < hazy.size(); column++) {
            Layers layers = trial.layers(hazy, column);
            Samples.requirePossibleOptics(
                    trial, model.spectrum(), trial.optics(model, layers.size(), layers), "%s Pa", layers.pressure());
        }
    }

    private static void absentAerosol(Trial<AerosolOptics> trial) {
        AerosolOptics aerosol = trial.part();
        OpticsModel<Layers> model = aerosol.modelFor(trial.spectrum());
        Columns.Builder clean = trial.columns().toBuilder();
        Inputs.AEROSOLS.forEach(clean::remove);
        for (Columns columns : List.of(hazy(trial), trial.columns(), clean.build())) {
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
