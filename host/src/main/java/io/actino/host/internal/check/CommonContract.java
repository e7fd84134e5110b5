package io.actino.host.internal.check;

import io.actino.api.Check;
import io.actino.api.Columns;
import io.actino.api.Contract;
import io.actino.api.Fluxes;
import io.actino.api.Gas;
import io.actino.api.Part;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.api.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the host asks of a part of any kind, by running it in its scheme. */
final class CommonContract implements Contract<Part> {
    @Override
    public List<Check<Part>> checks() {
        return List.of(
                new Check<>(
                        "finite-fluxes",
                        "The scheme gives finite fluxes with this part, even in a single layer and with no gases",
                        CommonContract::finiteFluxes),
                new Check<>(
                        "independent-columns",
                        "A column's fluxes do not depend on its neighbours, on their order or on earlier calls",
                        CommonContract::independentColumns));
    }

    /** The engine refuses whatever is not finite. */
    private static void finiteFluxes(Trial<Part> trial) {
        Columns columns = trial.columns();
        trial.solve(columns);
        trial.solve(oneLayer(columns));
        Columns.Builder bare = columns.toBuilder();
        Gas.withMolarMass().forEach(gas -> bare.set(gas.massRatio(), 0));
        trial.solve(bare.build());
    }

    /** Returns the columns' lowest cloudy layer alone. */
    private static Columns oneLayer(Columns columns) {
        int layer = columns.layerCount() - 3;
        Columns.Builder builder = Columns.builder(columns.size(), 1);
        for (Quantity quantity : columns.quantities()) {
            int from = quantity.place() == Place.LAYER || quantity.place() == Place.INTERFACE ? layer : 0;
            builder.set(
                    quantity,
                    Stream.of(columns.get(quantity))
                            .map(row -> Arrays.copyOfRange(
                                    row, from, from + quantity.place().size(1, 1)))
                            .toArray(double[][]::new));
        }
        return builder.build();
    }

    private static void independentColumns(Trial<Part> trial) {
        Columns columns = trial.columns();
        int size = columns.size();
        Fluxes first = trial.solve(columns);
        int[] reversed = IntStream.range(0, size).map(i -> size - 1 - i).toArray();
        for (int[] order : List.of(reversed, new int[] {0}, new int[] {2, 2, 1})) {
            Fluxes again = trial.solve(columns.select(order));
            for (Quantity quantity : first.quantities()) {
                for (int i = 0; i < order.length; i++) {
                    double[] expected = first.get(quantity)[order[i]];
                    double[] actual = again.get(quantity)[i];
                    int place = Arrays.mismatch(expected, actual);
                    trial.require(
                            place < 0,
                            "%s of one column was %s, and then %s among other columns",
                            quantity,
                            String.valueOf(expected[Math.max(place, 0)]),
                            String.valueOf(actual[Math.max(place, 0)]));
                }
            }
            trial.solve(oneLayer(columns));
        }
    }
}
