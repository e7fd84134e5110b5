package io.actino.api.internal;

import io.actino.api.Check;
import io.actino.api.Columns;
import io.actino.api.Contract;
import io.actino.api.Preparation;
import io.actino.api.Quantity;
import io.actino.api.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** What every preparation must satisfy. */
public final class PreparationContract implements Contract<Preparation> {
    @Override
    public List<Check<Preparation>> checks() {
        return List.of(
                new Check<>(
                        "provides",
                        "The prepared columns hold all that the part says it provides, each value within its range",
                        PreparationContract::provides),
                new Check<>(
                        "keeps-the-rest",
                        "Whatever the part does not say it provides passes through it unchanged",
                        PreparationContract::keepsTheRest));
    }

    private static void provides(Trial<Preparation> trial) {
        Preparation part = trial.part();
        Columns prepared = part.prepare(trial.columns());
        for (Quantity provided : part.provides()) {
            trial.require(prepared.has(provided), "the prepared columns have no %s", provided);
            for (double[] row : prepared.get(provided)) {
                for (double value : row) {
                    trial.require(provided.range().contains(value), "%s is %s", provided, value);
                }
            }
        }
    }

    private static void keepsTheRest(Trial<Preparation> trial) {
        Preparation part = trial.part();
        Columns given = trial.columns();
        Columns.Builder expected = given.toBuilder();
        Columns.Builder actual = part.prepare(given).toBuilder();
        part.provides().forEach(expected::remove);
        part.provides().forEach(actual::remove);
        Columns before = expected.build();
        Columns after = actual.build();
        for (Set<Quantity> quantities : List.of(before.quantities(), after.quantities())) {
            for (Quantity quantity : quantities) {
                trial.require(
                        before.has(quantity)
                                && after.has(quantity)
                                && Arrays.deepEquals(before.get(quantity), after.get(quantity)),
                        "it changed %s, which is not among what it provides",
                        quantity);
            }
        }
    }
}
