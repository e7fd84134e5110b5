package io.actino.host.internal.scores;

import io.actino.api.Columns;
import io.actino.api.Inputs;
import io.actino.api.Quantity;
import io.actino.api.Tropopause;
import io.actino.host.internal.scores.result.HeatingMeasure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** What the statistics need to know of a block's columns. It is the same for every run. */
public final class ScoredColumns {
    private static final double SECONDS_PER_HOUR = 3600;

    /**
     * One column that counts.
     *
     * @param row its place in the block
     * @param number its place in the whole input, from 0
     * @param hours its time in hours since 1970, or NaN
     * @param pressure at the interfaces, Pa
     * @param tropopause the number of that interface
     * @param layerWeights {@code [heating measure][layer]}
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Column(
            int row,
            long number,
            double weight,
            int experiment,
            double hours,
            double[] pressure,
            int tropopause,
            double[][] layerWeights) {}

    private final List<Column> columns = new ArrayList<>();
    private final int skipped;
    private final boolean weighted;
    private final IntFunction<String> names;

    /**
     * Describes a block.
     *
     * @param block checked and completed
     * @param numbers the place of each of its columns in the whole input, from 0
     * @param skipped how many bad columns were taken out of it
     * @param names gives the name of the column in a row, or an empty string
     */
    public ScoredColumns(Columns block, long[] numbers, int skipped, IntFunction<String> names) {
        this.skipped = skipped;
        this.weighted = block.has(Inputs.WEIGHT);
        this.names = names;
        for (int row = 0; row < block.size(); row++) {
            double[] pressure = block.get(Inputs.PRESSURE)[row];
            double[] cubeRoot = Arrays.stream(pressure).map(StrictMath::cbrt).toArray();
            columns.add(new Column(
                    row,
                    numbers[row],
                    valueOr(1, block, Inputs.WEIGHT, row),
                    (int) valueOr(0, block, Inputs.EXPERIMENT, row),
                    valueOr(Double.NaN, block, Inputs.TIME, row) / SECONDS_PER_HOUR,
                    pressure,
                    Tropopause.find(pressure, block.get(Inputs.TEMPERATURE)[row]),
                    HeatingMeasure.ALL.stream()
                            .map(measure -> measure.layerWeights(pressure, cubeRoot))
                            .toArray(double[][]::new)));
        }
    }

    private static double valueOr(double absent, Columns block, Quantity quantity, int row) {
        return block.has(quantity) ? block.value(quantity, row) : absent;
    }

    List<Column> columns() {
        return columns;
    }

    int skipped() {
        return skipped;
    }

    boolean weighted() {
        return weighted;
    }

    String name(Column column) {
        return names.apply(column.row());
    }
}
