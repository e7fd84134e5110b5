package io.actino.api.internal;

import io.actino.api.Check;
import io.actino.api.Columns;
import io.actino.api.Contract;
import io.actino.api.Diagnostic;
import io.actino.api.Fluxes;
import io.actino.api.Quantity;
import io.actino.api.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What every diagnostic must satisfy. */
public final class DiagnosticContract implements Contract<Diagnostic> {
    @Override
    public List<Check<Diagnostic>> checks() {
        return List.of(new Check<>(
                "fills-outputs",
                "The part fills in each of its outputs, with values in the output's range",
                DiagnosticContract::fillsOutputs));
    }

    /** The fluxes are lent, so that the host sees a part that changes them. */
    private static void fillsOutputs(Trial<Diagnostic> trial) {
        Diagnostic part = trial.part();
        Columns columns = trial.columns();
        Fluxes fluxes = trial.solve(columns);
        trial.require(!part.outputs().isEmpty(), "it declares no output");
        for (Quantity quantity : List.copyOf(fluxes.quantities())) {
            if (part.outputs().contains(quantity)) {
                fluxes.add(quantity, 1);
            } else {
                Stream.of(fluxes.get(quantity)).forEach(row -> trial.lend("the output " + quantity, row));
            }
        }
        part.diagnose(columns, fluxes);
        for (Quantity output : part.outputs()) {
            double[] values = Stream.of(fluxes.get(output))
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
            trial.require(Arrays.stream(values).anyMatch(value -> value != 0), "%s stayed zero everywhere", output);
            for (double value : values) {
                trial.require(output.range().contains(value), "%s is %s", output, value);
            }
        }
    }
}
